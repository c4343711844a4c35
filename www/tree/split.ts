// Algorithm 2's row in a path: the parts that what is left has fallen into, and the ways to interleave them.
import type { WalkSplit } from "../generated/hasse_lab.js";
import { label, type Mark, pill } from "../picture/marks.ts";
import { serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped, plural } from "../ui/words.ts";
import { MARGIN, type PlacedPath, type Row } from "./rows.ts";

export function partsText({ components }: WalkSplit, names: string[]): string {
  const set = (members: number[]): string =>
    members.length > 5
      ? `{${members.length} elements}`
      : `{${members.map((member) => clipped(names[member], 6)).join(", ")}}`;
  return components.length > 4 ? plural(components.length, "part") : components.map(set).join(" ");
}

export function splitMarks(
  split: WalkSplit,
  { y }: Row,
  placed: PlacedPath,
  names: string[],
  ink: Ink,
): Mark[] {
  const size = 0.92 * placed.size;
  const room = placed.treeRight - MARGIN - 20;
  const count = plural(split.components.length, "part");
  const ways = `interleave in ${split.formula} ways`;
  const parts = partsText(split, names);
  const texts = [`${parts} ${ways}`, `${parts}: ${split.formula}`, `${count}: ${split.formula}`];
  const text = texts.find((candidate) => serifWidth(candidate, size) <= room) ?? count;
  const at = { x: (MARGIN + placed.treeRight) / 2, y };
  return [
    pill(at, serifWidth(text, size) + 20, 0.72 * placed.diameter, {
      radius: 6,
      fill: ink,
      pale: true,
      stroke: ink,
    }),
    label(text, at, { size, fill: "text", face: "serif", tag: "split" }),
  ];
}
