// Reading the covers of a packed poset, which take four bytes each.
import type { PackedPoset } from "../generated/hasse_lab.js";

export function coverCount({ covers }: PackedPoset): number {
  return covers.length / 4;
}

export function coverEnds({ covers }: PackedPoset, index: number): [upper: number, lower: number] {
  const element = (at: number): number => covers[at] + 256 * covers[at + 1];
  return [element(4 * index), element(4 * index + 2)];
}

const duals = new WeakMap<PackedPoset, PackedPoset>();

/** The poset upside down. It is the same object each time, since workers tell posets apart by identity. */
export function dualOf(poset: PackedPoset): PackedPoset {
  // Flipping the second bit of a byte's place swaps the two ends of its cover.
  const dual = duals.get(poset) ?? { ...poset, covers: poset.covers.map((_, at, all) => all[at ^ 2]) };
  duals.set(poset, dual);
  return dual;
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

/** Posets with one number are the same but for their names. */
export const shapeNumber = numbering(sameCovers);
export const posetNumber = numbering(samePoset);

/** A short key for a poset's content. Only the latest few are compared, so an equal one may still get a new number. */
function numbering(isEqual: typeof samePoset): (poset: PackedPoset) => number {
  const numbers = new WeakMap<PackedPoset, number>();
  let latest: PackedPoset[] = [];
  let count = 0;
  return (poset) => {
    if (!numbers.has(poset)) {
      const equal = latest.find((other) => isEqual(other, poset));
      numbers.set(poset, (equal && numbers.get(equal)) ?? ++count);
      latest = [poset, ...latest.filter((other) => other !== equal)].slice(0, 12);
    }
    return numbers.get(poset) ?? 0;
  };
}
