// Marking what a student answers.
import { isAnswer } from "../../../generated/hasse_lab.js";
import type { Marker } from "./chapter.ts";

/** Gives the reply whose value was typed: `right`, or a foreseen slip. Any other number is `wrong`. */
export function byNumber(values: { right: number } & Record<string, number>): Marker {
  return (answer) => Object.keys(values).find((reply) => isAnswer(answer, values[reply])) ?? "wrong";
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
