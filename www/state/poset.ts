// Reading the covers of a packed poset, which take four bytes each.
import type { PackedPoset } from "../generated/hasse_lab.js";

export function coverCount({ covers }: PackedPoset): number {
  return covers.length / 4;
}

export function coverEnds({ covers }: PackedPoset, index: number): [upper: number, lower: number] {
  const element = (at: number): number => covers[at] + 256 * covers[at + 1];
  return [element(4 * index), element(4 * index + 2)];
}

/** Whether the two are the same but for their names. */
export function sameCovers(a: PackedPoset, b: PackedPoset): boolean {
  if (a.elements.length !== b.elements.length || a.covers.length !== b.covers.length) return false;
  for (let at = 0; at < a.covers.length; at++) if (a.covers[at] !== b.covers[at]) return false;
  return true;
}

/** Whether every element of `before` has the same name and number in `after`. */
export function keepsElements(before: PackedPoset, after: PackedPoset): boolean {
  return before.elements.every((name, index) => name === after.elements[index]);
}

export function samePoset(a: PackedPoset, b: PackedPoset): boolean {
  return sameCovers(a, b) && keepsElements(a, b);
}
