// In how many orders one element comes before another, and what making that a relation would do.
import type { TriedRelation } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { plural, roughlyText } from "../ui/words.ts";
import { CONCEALED, type Fact, type Finding, once } from "./fact.ts";
import { phrase } from "./phrase.ts";

export function pairFact(
  { state: { scene }, calculations }: Parts<"state" | "calculations">,
  name: "before" | "after",
  first: number,
  second: number,
): Fact {
  const upper = scene.from === "bottom" ? second : first;
  const lower = scene.from === "bottom" ? first : second;
  const title = phrase`${first} comes before ${second}`;
  const { trials, interval } = calculations.read("selectionFacts", [upper, lower]).value ?? {};
  if (interval) return { name, title, ...settled(interval, interval[0] === lower) };
  const counted = scene.conceal
    ? CONCEALED
    : once(calculations.read("pairCount", upper, lower), ({ ahead, total, share }) => ({
        value: [`in ${roughlyText(ahead)} of the ${roughlyText(total)} orders`],
        share,
      }));
  return { name, title, ...counted, ...(trials && tried(trials[0], upper, lower)) };
}

function tried(
  { uppers, lowers, newPairs, lostCovers }: TriedRelation,
  upper: number,
  lower: number,
): Partial<Finding> {
  const lost = lostCovers.length
    ? `, and the red ${lostCovers.length > 1 ? "lines" : "line"} would follow from the others`
    : "";
  return {
    hint: phrase`Try ${upper} > ${lower}`,
    caption: phrase`${upper} > ${lower} would leave just those orders. It would relate ${plural(newPairs, "more pair")}${lost}.`,
    relation: { upper, lower },
    highlight: {
      tints: [
        { elements: uppers, ink: "upper" },
        { elements: lowers, ink: "lower" },
        { elements: [upper], ink: "upper", solid: true },
        { elements: [lower], ink: "lower", solid: true },
      ],
      chains: [
        ...lostCovers.map((elements) => ({ elements, ink: "warning" as const })),
        { elements: [upper, lower], ink: "accent" },
      ],
    },
  };
}

function settled(interval: number[], isAhead: boolean): Finding {
  const ends = [interval[interval.length - 1], interval[0]];
  return {
    value: [isAhead ? "in every order" : "in no order"],
    share: Number(isAhead),
    caption: phrase`${ends[0]} is above ${ends[1]}, so every order lists them the same way round.`,
    highlight: {
      tints: [{ elements: ends, ink: "accent", solid: true }],
      chains: [{ elements: ends, ink: "accent" }],
    },
  };
}
