// What has just happened, in a sentence and as a product.
import type { Walk, WalkStep } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { clipped, equalsText, grouped, listed, plural, roughlyText } from "../ui/words.ts";

const MOST_FACTORS = 7;

export function sentence(lab: Lab): string {
  const { walk, refusal, taken, upcoming, complete } = lab.stepper;
  if (refusal) return refusal;
  if (!walk) return "Working out the weights…";
  if (walk.steps.length === 0) return "There are no elements yet. The empty poset has exactly one order.";
  const last = taken.at(-1);
  const sentences = [last ? choice(lab, last) : opening(lab)];
  if (upcoming?.split) {
    const { components, factor } = upcoming.split;
    const parts = `${last ? "What is left" : "The poset"} falls into ${plural(components.length, "part")}`;
    sentences.push(`${parts}, which interleave in ${factor} ways.`);
  } else if (!last) sentences.push(lab.engine.functions.describe(lab.family));
  if (complete) sentences.push(ending(lab, walk));
  return sentences.join(" ");
}

function opening({ stepper, run }: Lab): string {
  if (run.running || stepper.sample !== run.next) return "Step follows the next sample down the tree.";
  return run.samples === 0
    ? "Press Step to delete a maximal element at random."
    : `Sample ${grouped(stepper.sample + 1)} begins.`;
}

function choice({ names }: Lab, { branches, chosen, unlisted, draw, factor }: WalkStep): string {
  const name = clipped(names[chosen], 30);
  if (branches.length + unlisted === 1) return `Only ${name} could go next, so the factor is 1.`;
  const chance = branches.find((branch) => branch.element === chosen)?.chance;
  const how =
    draw === undefined ? `You chose ${name}, which has probability` : `Chose ${name} with probability`;
  return `${how} ${chance}, so the estimate is multiplied by ${factor}.`;
}

function ending({ stepper, extras, names }: Lab, walk: Walk): string {
  const order = listed(
    walk.order.map((element) => clipped(names[element], 24)),
    names.some((name) => name.length > 6) ? 3 : 10,
  );
  const fate = stepper.byHand
    ? "A path chosen by hand stays out of the statistics."
    : `Sample ${grouped(stepper.sample + 1)} drew the order ${order}${walk.steps.some((step) => step.split) ? ", with the parts interleaved at random" : ""}.`;
  return extras.forest
    ? `${fate} Its forest bounds the count from above by ${roughlyText(walk.forestBound.figure)}.`
    : fate;
}

/** "2·2·2·1 = 8", or nothing before the first factor. */
export function product({ stepper }: Lab): { factors: string; result: string } | undefined {
  const { taken, upcoming } = stepper;
  const all = taken.flatMap(({ split, factor }) => (split ? [split.factor, factor] : [factor]));
  if (upcoming?.split) all.push(upcoming.split.factor);
  const total = upcoming?.split?.product ?? taken.at(-1)?.product;
  if (!total) return undefined;
  const shown = all.slice(all.some((factor) => factor.length > 5) ? -4 : -MOST_FACTORS);
  const dot = shown.every((factor) => /^\d+$/.test(factor)) ? "·" : " · ";
  const factors = (shown.length < all.length ? ["…", ...shown] : shown).join(dot);
  // Rounded factors multiply to the result only roughly, whatever the result is.
  const result = factors.includes("≈") ? equalsText({ ...total, exact: false }) : equalsText(total);
  return all.length === 1 && (!total.exact || result === `= ${factors}`)
    ? { factors: "", result: roughlyText(total) }
    : { factors: factors.replaceAll("≈", ""), result };
}
