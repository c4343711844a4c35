// Whether a poset is a lattice, and of which kinds.
import type { Facts, MissingBound } from "../generated/hasse_lab.js";
import { chainsLit, type Finding, noted } from "./fact.ts";
import { allOf, type Phrase, phrase } from "./phrase.ts";

export const SIDES = {
  join: { ink: "upper", bounds: "upper", best: "least", closest: "minimal", sign: "∨" },
  meet: { ink: "lower", bounds: "lower", best: "greatest", closest: "maximal", sign: "∧" },
} as const;

/** Why some elements lack a join or a meet, given their closest bounds. */
export function whyNoBound(lacks: keyof typeof SIDES, closest: number[]): Phrase {
  const side = SIDES[lacks];
  return closest.length
    ? phrase`Their ${side.closest} ${side.bounds} bounds are ${allOf(closest)}, so none is the ${side.best}, and there is no ${lacks}.`
    : phrase`They have no ${side.bounds} bound at all, and so no ${lacks}.`;
}

function noLattice({ pair, lacks, closest }: MissingBound<number>): Finding {
  const { ink } = SIDES[lacks];
  return {
    value: phrase`No: ${allOf(pair)} have no ${lacks}`,
    hint: ["why"],
    caption: phrase`Take ${allOf(pair)}. ${whyNoBound(lacks, closest)}`,
    highlight: {
      tints: [
        { elements: pair, ink: "accent", solid: true },
        { elements: closest, ink, solid: true },
      ],
      chains: closest.flatMap((bound) => pair.map((element) => ({ elements: [bound, element], ink }))),
    },
  };
}

/** For a property that only a lattice can have. */
function needsLattice(missing: MissingBound<number>): Finding {
  return { ...noLattice(missing), value: ["No: it is not a lattice"] };
}

/** A "yes" that rests on every pair or triple has no one witness, so all is lit. */
function holds({ components }: Facts<number>, caption: string): Finding {
  return {
    value: ["Yes"],
    caption: [caption],
    highlight: { tints: [{ elements: components.flat(), ink: "upper" }] },
  };
}

export function lattice(facts: Facts<number>): Finding {
  if (facts.missingBound) return noLattice(facts.missingBound);
  return holds(facts, "Every two elements have a join and a meet. Select two to see theirs.");
}

export function modular(facts: Facts<number>): Finding {
  if (facts.missingBound) return needsLattice(facts.missingBound);
  if (!facts.pentagon) return holds(facts, "No sublattice is a pentagon.");
  const [top, upper, lower, side, bottom] = facts.pentagon;
  return {
    value: ["No: it holds a pentagon"],
    hint: ["the pentagon"],
    caption: phrase`${upper} is above ${lower}, yet with ${side} both have the join ${top} and the meet ${bottom}. These five are a pentagon, which breaks the modular law.`,
    highlight: chainsLit("upper", [top, upper, lower, bottom], [bottom, side, top]),
  };
}

export function distributive(facts: Facts<number>): Finding {
  if (!facts.modular) return modular(facts);
  if (!facts.diamond) return holds(facts, "No sublattice is a pentagon or a diamond.");
  const [top, a, b, c, bottom] = facts.diamond;
  return {
    value: ["No: it holds a diamond"],
    hint: ["the diamond"],
    caption: phrase`These five are a diamond: ${a} ∧ (${b} ∨ ${c}) is ${a}, but (${a} ∧ ${b}) ∨ (${a} ∧ ${c}) is ${bottom}.`,
    highlight: chainsLit("upper", ...[a, b, c].map((middle) => [top, middle, bottom])),
  };
}

export function complemented(facts: Facts<number>, noteOf: (element: number) => string): Finding {
  const { missingBound, uncomplemented, complements, maximal, minimal } = facts;
  if (missingBound) return needsLattice(missingBound);
  const meaning = phrase`Two elements are complements if their join is ${maximal[0]} and their meet is ${minimal[0]}.`;
  const notes = complements.flatMap(([element, other]) => noted([element], noteOf(other), "upper"));
  const highlight = { tints: [{ elements: uncomplemented, ink: "lower", solid: true } as const], notes };
  if (uncomplemented.length === 0)
    return {
      value: ["Yes"],
      hint: ["the complements"],
      caption: phrase`${meaning} Beside each element is one of its own.`,
      highlight,
    };
  return {
    value: phrase`No: ${uncomplemented[0]} has no complement`,
    hint: ["why"],
    caption: phrase`${meaning} The filled elements have none, and beside each of the others is one.`,
    highlight,
  };
}
