// What the tree's three styles have in common: the path of one sample, the flow of many, and the whole tree.
import { least } from "d3-array";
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

/** A name on one line if it has at most `most` characters. Otherwise it is broken at its most even space, and cut short. */
export function fitted(name: string, most: number): string {
  const text = clipped(name, 3 * most).replace(/\s+/g, " ");
  const breaks = [...text.matchAll(/ /g)].map(({ index }) => index);
  const at = least(breaks, (index) => Math.abs(2 * index - text.length));
  if (text.length <= most || at === undefined) return clipped(text, most);
  return `${clipped(text.slice(0, at), most)}\n${clipped(text.slice(at + 1), most)}`;
}

function nameSize(name: string, diameter: number): number {
  return diameter * (name.includes("\n") ? 0.39 : name.length > 3 ? 0.44 : name.length > 1 ? 0.48 : 0.58);
}

export function nodeWidth(name: string, diameter: number): number {
  const widths = name.split("\n").map((line) => serifWidth(line, nameSize(name, diameter)));
  return Math.max(diameter, Math.max(...widths) + 0.3 * diameter);
}

export function nodeMarks(
  name: string,
  at: Point,
  { diameter, standing, ink, tag }: { diameter: number; standing: Standing; ink: Ink; tag?: string },
): Mark[] {
  const isTaken = standing === "taken";
  const rows = name.split("\n");
  return [
    pill(at, nodeWidth(name, diameter), diameter, {
      radius: diameter * (rows.length > 1 ? 0.3 : 0.5),
      fill: isTaken ? ink : "background",
      stroke: standing === "other" ? "line" : ink,
      strokeWidth: standing === "open" ? 2 : 1.1,
      tag,
    }),
    ...rows.map((row, index) =>
      label(
        row,
        { x: at.x, y: at.y + diameter * (0.38 * (index - (rows.length - 1) / 2) - 0.03) },
        { size: nameSize(name, diameter), fill: isTaken ? "background" : "text", face: faceOf(name) },
      ),
    ),
  ];
}

/** Only the marks near the root say which path they are on. */
export const DEEPEST_TAG = 8;

export function tagOf(kind: string, path: number[], names: string[]): string | undefined {
  const elements = path.slice(0, DEEPEST_TAG + 1).map((element) => clipped(names[element], LONGEST_NAME));
  return elements.length > DEEPEST_TAG ? undefined : `${kind} ${elements.join(" ")}`;
}
