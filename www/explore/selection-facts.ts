// The facts about the selected elements.
import type { Highlight, Tint } from "../diagram/highlight.ts";
import type { Bounds } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { plural } from "../ui/words.ts";
import { type Fact, type Finding, noted, once } from "./fact.ts";
import { SIDES, whyNoBound } from "./lattice-facts.ts";
import { pairFact } from "./pair-facts.ts";
import { allOf, listOf, phrase, plain } from "./phrase.ts";

type FactParts = Parts<"state" | "calculations">;

/** A longer note would cover the neighbours. */
const LONGEST_NOTE = 9;

export function selectedTint(elements: number[]): Tint {
  return { elements, ink: "accent", solid: true };
}

function boundsLit(
  selected: number[],
  bounds: Bounds<number>,
  names: string[],
  ...kinds: (keyof typeof SIDES)[]
): Highlight {
  const tints = kinds.flatMap((kind): Tint[] => [
    { elements: bounds[SIDES[kind].bounds], ink: SIDES[kind].ink },
    { elements: closestOf(bounds, kind), ink: SIDES[kind].ink, solid: true },
  ]);
  const notes = kinds.flatMap((kind) => {
    const best = bounds[kind];
    const formula = plain(listOf(selected, ` ${SIDES[kind].sign} `, ` ${SIDES[kind].sign} `), names);
    const isWanted = best !== null && selected.length > 1;
    return noted(isWanted ? [best] : [], formula.length > LONGEST_NOTE ? kind : formula, SIDES[kind].ink);
  });
  return { tints: [...tints, selectedTint(selected)], notes };
}

function closestOf(bounds: Bounds<number>, kind: keyof typeof SIDES): number[] {
  return kind === "join" ? bounds.minimalUpper : bounds.maximalLower;
}

/** What the diagram shows while no fact is pointed at. */
export function selectionLit({ state, calculations }: FactParts, selected: number[]): Highlight {
  const found = selected.length ? calculations.read("selectionFacts", selected).value : undefined;
  return found
    ? boundsLit(selected, found.bounds, namesOf(state.scene), "join", "meet")
    : { tints: [selectedTint(selected)] };
}

export function selectionFacts(parts: FactParts, selected: number[]): Fact[] {
  const found = parts.calculations.read("selectionFacts", selected);
  const boundsFact = (kind: keyof typeof SIDES, title: string): Fact => {
    const side = SIDES[kind];
    const finding = ({ bounds }: NonNullable<typeof found.value>): Finding => {
      const best = bounds[kind];
      const meaning = phrase`The ${side.bounds} bounds are at or ${kind === "join" ? "above" : "below"} ${selected.length > 1 ? "each of " : ""}${allOf(selected)}.`;
      return {
        value: listOf(bounds[side.bounds]),
        hint: best === null ? [`no ${kind}`] : phrase`the ${kind} is ${best}`,
        caption:
          best === null
            ? phrase`Take ${allOf(selected)}. ${whyNoBound(kind, closestOf(bounds, kind))}`
            : phrase`${meaning} The ${side.best} of those bounds is the ${kind}, ${best}.`,
        highlight: boundsLit(selected, bounds, namesOf(parts.state.scene), kind),
      };
    };
    return { name: side.bounds, title: [title], ...once(found, finding) };
  };
  const facts = [boundsFact("join", "Upper bounds"), boundsFact("meet", "Lower bounds")];
  const { interval, trials } = found.value ?? {};
  const mobiusFact = (finding: Finding): Fact => ({
    name: "selected-mobius",
    title: ["Möbius function"],
    ...finding,
  });
  if (selected.length === 1) return [...facts, mobiusFact(mobius(parts, selected[0]))];
  if (trials) return [...facts, pairFact(parts, "before", selected[0], selected[1])];
  if (!interval) return facts;
  const lower = interval[0];
  const upper = interval[interval.length - 1];
  const intervalFact: Fact = {
    name: "interval",
    title: phrase`Interval [${lower}, ${upper}]`,
    value: listOf(interval),
    hint: [plural(interval.length, "element")],
    caption: phrase`The interval is all that lies at or above ${lower}, and at or below ${upper}.`,
    highlight: { tints: [{ elements: interval, ink: "upper" }, selectedTint(selected)] },
  };
  return [...facts, intervalFact, mobiusFact(mobius(parts, lower, upper, interval))];
}

/** From `lower` to `upper`, or else to everything above it. Only the elements `within` show their values. */
export function mobius(
  { calculations }: FactParts,
  lower: number,
  upper?: number,
  within?: number[],
): Finding {
  return once(calculations.read("mobius", lower), (all) => {
    const wanted = new Set(within);
    const values = within ? all.filter(([element]) => wanted.has(element)) : all;
    const value = new Map(values).get(upper ?? -1);
    return {
      value: upper === undefined ? phrase`μ(${lower}, ·)` : phrase`μ(${lower}, ${upper}) = ${value ?? "0"}`,
      hint: ["on every element"],
      caption: phrase`Beside each element is μ from ${lower} to it. It is 1 at ${lower}, and higher up it makes the sum over each interval from ${lower} come to 0.`,
      highlight: {
        tints: [
          { elements: values.map(([element]) => element), ink: "upper" },
          selectedTint([lower, upper ?? lower]),
        ],
        notes: values.map(([element, text]) => ({ element, text, ink: "upper" })),
      },
    };
  });
}
