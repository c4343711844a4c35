// The step on show, in a sentence and as a product.
import type { Figure, Walk, WalkStep } from "../generated/hasse_lab.js";
import { hasReached, type Instant, isFinished, isForced, stepsPast } from "../state/beat.ts";
import type { Lab } from "../state/lab.ts";
import { clipped, equalsText, grouped, listed, plural, roughlyText } from "../ui/words.ts";

const MOST_FACTORS = 7;

export function sentence(lab: Lab): string {
  const [{ instant, refusal, depth }, { run }] = [lab.stepper, lab];
  if (refusal) return refusal;
  if (!instant) return "Working out the weights…";
  const { walk, index, beat } = instant;
  if (walk.steps.length === 0) return "There are no elements yet. The empty poset has exactly one order.";
  if (run.endless)
    return `Drawing samples at speed.${lab.rain.instant ? " A few of them fall through the tree." : ""}`;
  if (run.running && depth === 0) return `Drawing the ${plural(run.goal, "sample")} again from the seed…`;
  if (isFinished(instant)) return ending(lab, walk);
  const [step, before] = [walk.steps[index], walk.steps[index - 1]];
  if (beat !== "weigh") return choice(lab, step, instant);
  if (depth === 0)
    return `${opening(lab)} ${step.split ? splitting(step, "The poset") : lab.engine.functions.describe(lab.family)}`;
  const byHand = before && before.draw === undefined && lab.stepper.resting;
  const next = step.split ? splitting(step, "What is left") : weighing(lab, step);
  return byHand ? `${choice(lab, before, { index, beat: "multiply" })} ${next}` : next;
}

function opening({ stepper, run }: Lab): string {
  if (stepper.sample !== run.next) return "Step follows the next sample down the tree.";
  return run.samples === 0
    ? "Press Step to pick a maximal element at random."
    : `Sample ${grouped(stepper.sample + 1)} begins.`;
}

function splitting({ split }: WalkStep, subject: string): string {
  return `${subject} falls into ${plural(split?.components.length ?? 1, "part")}, which interleave in ${split?.factor} ways.`;
}

function weighing({ names }: Lab, step: WalkStep): string {
  const { branches, unlisted, total } = step;
  if (isForced(step)) return `Now only ${clipped(names[branches[0].element], 30)} is maximal.`;
  return `Now ${plural(branches.length + unlisted, "element")} are maximal, and their weights add up to ${total}.`;
}

function choice({ names }: Lab, step: WalkStep, instant: Omit<Instant, "walk">): string {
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

function ending(lab: Lab, walk: Walk): string {
  const { stepper, names } = lab;
  const order = listed(
    walk.order.map((element) => clipped(names[element], 24)),
    mostNames(names),
  );
  const interleaved = walk.steps.some((step) => step.split);
  const chance = interleaved ? "with the parts interleaved at random" : `whose chance is ${walk.chance}`;
  const fate = stepper.byHand
    ? `You chose the order ${order}, ${chance}. A path chosen by hand stays out of the statistics.`
    : `Sample ${grouped(stepper.sample + 1)} drew the order ${order}, ${chance}.`;
  return lab.shows("forest")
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
export function product({ stepper: { instant }, names }: Lab): Product | undefined {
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
