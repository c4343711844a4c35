// What the tree's three styles have in common: the path of one sample, the flow of many, and the whole tree.
import type { Point } from "../generated/hasse_lab.js";
import { label, type Mark, type Picture, pill } from "../picture/marks.ts";
import { faceOf, serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";

export interface Room {
  width: number;
  height: number;
}

/** A node that can be pointed at and chosen. */
export interface Target extends Point, Room {
  /** The elements on the way to it, itself included. */
  path(): number[];
  element: number;
  /** Of a leaf, its chance and its estimate. */
  leaf?: { chance: string; estimate: string };
}

export interface TreeFigure extends Picture {
  targets: Target[];
}

/** `taken` is on the path, and `open` may be chosen next. */
export type Standing = "taken" | "open" | "other";

function nameSize(name: string, diameter: number): number {
  return diameter * (name.length > 1 ? 0.48 : 0.58);
}

export function nodeWidth(name: string, diameter: number): number {
  return Math.max(diameter, serifWidth(name, nameSize(name, diameter)) + 0.36 * diameter);
}

export function nodeMarks(
  name: string,
  at: Point,
  { diameter, standing, ink, tag }: { diameter: number; standing: Standing; ink: Ink; tag?: string },
): Mark[] {
  const isTaken = standing === "taken";
  return [
    pill(at, nodeWidth(name, diameter), diameter, {
      fill: isTaken ? ink : "background",
      stroke: standing === "other" ? "line" : ink,
      strokeWidth: standing === "open" ? 2 : 1.1,
      tag,
    }),
    label(
      name,
      { x: at.x, y: at.y - 0.03 * diameter },
      { size: nameSize(name, diameter), fill: isTaken ? "background" : "text", face: faceOf(name) },
    ),
  ];
}

/** Only the marks near the root say which path they are on. */
export const DEEPEST_TAG = 8;

export function tagOf(kind: string, path: number[], names: string[]): string | undefined {
  const elements = path.slice(0, DEEPEST_TAG + 1).map((element) => clipped(names[element], LONGEST_NAME));
  return elements.length > DEEPEST_TAG ? undefined : `${kind} ${elements.join(" ")}`;
}
