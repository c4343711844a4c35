// Reading and marking what a student answers.
import type { Marker } from "./chapter.ts";

const DECIMAL = String.raw`(-?(?:\d+\.?\d*|\.\d+))`;
const NUMBER = new RegExp(String.raw`^${DECIMAL}\s*(?:/\s*${DECIMAL}|(%))?$`);
/** A fraction may be given to two decimal places. */
const TOLERANCE = 0.00501;

/** Reads a whole number, a decimal, a fraction or a percentage. */
export function numberIn(text: string): number {
  const [, above, below, percent] = NUMBER.exec(text) ?? [];
  const value = Number(above) / (percent ? 100 : Number(below ?? 1));
  if (!Number.isFinite(value)) throw new Error("Type one number, such as 7, 0.25 or 1/4.");
  return value;
}

/** Gives the reply whose value was typed: `right`, or a foreseen slip. Any other number is `wrong`. */
export function byNumber(values: { right: number } & Record<string, number>): Marker {
  return (answer) => {
    const given = numberIn(answer);
    return Object.keys(values).find((reply) => Math.abs(values[reply] - given) <= TOLERANCE) ?? "wrong";
  };
}

/** For choices whose values are ranges, "FROM TO". */
export function byRange(truth: () => number | Promise<number>): Marker {
  return async (answer) => {
    if (!answer) throw new Error("Pick one of the answers first.");
    const [from, to] = answer.split(" ").map(Number);
    const value = await truth();
    return from <= value && value < to ? "right" : "wrong";
  };
}
