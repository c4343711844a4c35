// The list of facts about the whole poset.
import type { Facts } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { clipped, roughlyText } from "../ui/words.ts";
import { CONCEALED, type Fact, type FactName, type Finding, once } from "./fact.ts";
import { complemented, distributive, lattice, modular } from "./lattice-facts.ts";
import { phrase } from "./phrase.ts";
import { mobius } from "./selection-facts.ts";
import * as shape from "./shape-facts.ts";

export type FactParts = Parts<"state" | "calculations" | "exact" | "stepper">;

export function posetFacts(parts: FactParts): Fact[] {
  const found = parts.calculations.read("facts");
  const names = namesOf(parts.state.scene);
  const fact = (name: FactName, title: string, find: (facts: Facts<number>) => Finding): Fact => ({
    name,
    title: [title],
    ...once(found, find),
  });
  return [
    fact("maximal", "Maximal", shape.maximalElements),
    fact("minimal", "Minimal", shape.minimalElements),
    fact("components", "Components", shape.components),
    fact("height", "Height", shape.height),
    fact("width", "Width", shape.width),
    fact("graded", "Graded", shape.graded),
    fact("series-parallel", "Series-parallel", shape.seriesParallel),
    fact("lattice", "Lattice", lattice),
    fact("modular", "Modular", modular),
    fact("distributive", "Distributive", distributive),
    fact("complemented", "Complemented", (facts) => complemented(facts, (other) => clipped(names[other], 7))),
    fact("mobius", "Möbius function", (facts) => endToEnd(parts, facts)),
    fact("downsets", "Down-sets", (facts) => downSets(parts, facts)),
    fact("orders", "Linear extensions", () => orders(parts)),
  ];
}

function endToEnd(parts: FactParts, { maximal, minimal }: Facts<number>): Finding {
  if (minimal.length === 1) return mobius(parts, minimal[0], maximal.length === 1 ? maximal[0] : undefined);
  return {
    value: ["Select where it starts"],
    caption: [
      "The Möbius function is worked out upward from one element, and this poset has no least element to start from.",
    ],
  };
}

function downSets({ calculations }: FactParts, { largestAntichain }: Facts<number>): Finding {
  const [top] = largestAntichain;
  const example = calculations.read("selectionFacts", [top]).value?.bounds.lower ?? [];
  return once(calculations.read("downSets"), (count) => ({
    value: [roughlyText(count)],
    hint: ["one of them"],
    caption: phrase`With each of its elements, a down-set holds all that is below it. This one is ${top} and all below. The empty set counts too.`,
    highlight: { tints: [{ elements: example, ink: "lower", solid: true }] },
  }));
}

function orders({ state: { scene }, exact, stepper }: FactParts): Finding {
  if (scene.conceal) return CONCEALED;
  const rule = scene.from === "bottom" ? "below" : "above";
  const seen = {
    hint: ["one of them"],
    caption: [
      `A linear extension, or order, lists each element after all that is ${rule} it. The numbers show one.`,
    ],
    highlight: { tints: [], listed: stepper.walk?.order },
  };
  const range = exact.shownRange?.figure;
  if (range) return { ...seen, value: [`${roughlyText(range)}, with 95% confidence`] };
  return once(exact.count, ({ figure }) => ({ ...seen, value: [roughlyText(figure)] }));
}
