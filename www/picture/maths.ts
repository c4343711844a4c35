// Mathematics as marks: names and numbers in the serif font, and stacked fractions.
import type { Point } from "../generated/hasse_lab.js";
import { isVariable } from "../ui/words.ts";
import { type Label, label, lines, type Mark, textWidth } from "./marks.ts";

type Style = Pick<Label, "size" | "fill" | "bold" | "tag">;

/** How far a numerator and a denominator stand from their bar, in ems. */
const STACKING = 0.62;

export function serifWidth(text: string, size: number): number {
  return 0.86 * textWidth(text, size);
}

export function faceOf(name: string): Label["face"] {
  return isVariable(name) ? "italic" : "serif";
}

function partsOf(number: string): string[] {
  return number.match(/^([\d,]+)\/([\d,]+)$/)?.slice(1) ?? [number];
}

export function isFraction(number: string): boolean {
  return partsOf(number).length > 1;
}

export function numberWidth(number: string, size: number): number {
  return Math.max(...partsOf(number).map((part) => serifWidth(part, size))) + 2;
}

/** A number about its centre, stacked if it is a fraction. The denominator's tag begins with "under". */
export function numberMarks(number: string, { x, y }: Point, style: Style): Mark[] {
  const [above, below] = partsOf(number);
  const serif = { ...style, face: "serif" } as const;
  if (!below) return [label(number, { x, y }, serif)];
  const half = numberWidth(number, style.size) / 2;
  const bar = [-half, half].map((offset) => ({ x: x + offset, y }));
  return [
    label(above, { x, y: y - STACKING * style.size }, serif),
    lines([bar], { stroke: style.fill, strokeWidth: style.size / (style.bold ? 14 : 19) }),
    label(below, { x, y: y + STACKING * style.size }, { ...serif, tag: style.tag && `under ${style.tag}` }),
  ];
}
