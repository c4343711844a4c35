// The step on show, in a sentence and as a product.

import type { Figure, Walk, WalkStep } from "../generated/hasse_lab.js";
import { hasReached, type Instant, isFinished, isForced, stepsPast } from "../state/beat.ts";
import { familyOf, functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf, type Scene, shows } from "../state/scene.ts";
import type { Stepper } from "../state/stepper.ts";
import { clipped, equalsText, grouped, listed, plural, roughlyText } from "../ui/words.ts";

const MOST_FACTORS = 7;

export function sentence({
  state: { scene },
  stepper,
  runner,
  falling,
}: Parts<"state" | "stepper" | "runner" | "falling">): string {
  const { instant, refusal, depth } = stepper;
  const names = namesOf(scene);
  if (refusal) return refusal;
  if (!instant) return "Working out the weights…";
  const { walk, index, beat } = instant;
  if (walk.steps.length === 0) return "There are no elements yet. The empty poset has exactly one order.";
  if (runner.endless)
    return `Drawing samples at speed.${falling.instant.value ? " A few of them fall through the tree." : ""}`;
  const { samples = 0 } = scene;
  if (runner.running && depth === 0) return `Drawing the ${plural(samples, "sample")} again from the seed…`;
  if (runner.goal < samples && depth === 0)
    return `Paused at ${grouped(runner.samples)} of the ${plural(samples, "sample")}. Run draws the rest.`;
  if (isFinished(instant)) return ending(scene, stepper, walk);
  const step = walk.steps[index];
  const before = walk.steps[index - 1];
  if (beat !== "weigh") return choice(names, step, instant);
  if (depth === 0)
    return `${opening(samples)} ${step.split ? splitting(step, "The poset") : functions().describe(familyOf(scene))}`;
  const byHand = before && before.draw === undefined && stepper.resting;
  const next = step.split ? splitting(step, "What is left") : weighing(names, step);
  return byHand ? `${choice(names, before, { index, beat: "multiply" })} ${next}` : next;
}

function opening(samples: number): string {
  return samples === 0
    ? "Press Step to pick a maximal element at random."
    : `Sample ${grouped(samples + 1)} begins.`;
}

function splitting({ split }: WalkStep, subject: string): string {
  return `${subject} falls into ${plural(split?.components.length ?? 1, "part")}, which interleave in ${split?.factor} ways.`;
}

function weighing(names: string[], step: WalkStep): string {
  const { branches, unlisted, total } = step;
  if (isForced(step)) return `Now only ${clipped(names[branches[0].element], 30)} is maximal.`;
  return `Now ${plural(branches.length + unlisted, "element")} are maximal, and their weights add up to ${total}.`;
}

function choice(names: string[], step: WalkStep, instant: Omit<Instant, "walk">): string {
  const { branches, chosen, draw, factor, split } = step;
  const name = clipped(names[chosen], 30);
  const parted =
    split && instant.beat === "delete" ? `The split multiplied the estimate by ${split.factor}. ` : "";
  if (isForced(step)) return `${parted}Only ${name} could go next, so nothing is drawn and the factor is 1.`;
  const chance = branches.find((branch) => branch.element === chosen)?.chance;
  const drew =
    draw === undefined
      ? `You chose ${name}, which has probability ${chance}`
      : `Chose ${name} with probability ${chance}`;
  if (!hasReached(instant, "multiply")) return `${drew}.`;
  const deleted = hasReached(instant, "delete") ? ` Then ${name} is deleted.` : "";
  return `${parted}${drew}, so the estimate is multiplied by ${factor}.${deleted}`;
}

function mostNames(names: string[]): number {
  return names.some((name) => name.length > 6) ? 3 : 10;
}

function ending(scene: Scene, stepper: Stepper, walk: Walk): string {
  const names = namesOf(scene);
  const order = listed(
    walk.order.map((element) => clipped(names[element], 24)),
    mostNames(names),
  );
  const interleaved = walk.steps.some((step) => step.split);
  const chance = interleaved ? "with the parts interleaved at random" : `whose chance is ${walk.chance}`;
  const fate = stepper.byHand
    ? `You chose the order ${order}, ${chance}. A path chosen by hand stays out of the statistics.`
    : `Sample ${grouped(stepper.moment.sample + 1)} drew the order ${order}, ${chance}.`;
  return shows(scene, "forest")
    ? `${fate} Its forest bounds the count from above by ${roughlyText(walk.forestBound.figure)}.`
    : fate;
}

export interface Product {
  factors: string;
  result: string;
  /** Whether some factors, or some of the order, are left out for lack of room. */
  isCut: boolean;
}

/** "2·2·2·1 = 8", or nothing before the first factor. */
export function product(instant: Instant | undefined, names: string[]): Product | undefined {
  if (!instant) return undefined;
  const taken = instant.walk.steps.slice(0, stepsPast(instant, "multiply"));
  const split = hasReached(instant, "multiply") ? undefined : instant.walk.steps[instant.index]?.split;
  const all = taken.flatMap(({ split, factor }) => (split ? [split.factor, factor] : [factor]));
  if (split) all.push(split.factor);
  const finished = isFinished(instant);
  // A finished estimate reads just as it does at its leaf.
  const total: Figure | undefined = finished
    ? instant.walk.estimate.figure
    : (split?.product ?? taken.at(-1)?.product);
  if (!total || all.length === 0) return undefined;
  const shown = all.slice(all.some((factor) => factor.length > 5) ? -4 : -MOST_FACTORS);
  const dot = shown.every((factor) => /^\d+$/.test(factor)) ? "·" : " · ";
  const factors = (shown.length < all.length ? ["…", ...shown] : shown).join(dot);
  // Rounded factors multiply to the result only roughly, whatever the result is.
  const result = factors.includes("≈") ? equalsText({ ...total, exact: false }) : equalsText(total);
  const isCut = shown.length < all.length || (finished && names.length > mostNames(names));
  return all.length === 1 && (!total.exact || result === `= ${factors}`)
    ? { factors: "", result: roughlyText(total), isCut }
    : { factors: factors.replaceAll("≈", ""), result, isCut };
}
