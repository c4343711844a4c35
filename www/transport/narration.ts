// What has just happened, in a sentence and as a product.

import { html } from "lit";
import { comparison } from "../estimates/comparison.ts";
import { findingsOf } from "../estimates/findings.ts";
import type { Walk, WalkStep } from "../generated/hasse_lab.js";
import { hasReached, type Instant, isFinished, isForced, productAt, stepsPast } from "../state/beat.ts";
import { givesCountAway } from "../state/concealing.ts";
import type { Parts } from "../state/model.ts";
import { questionOn } from "../state/sayings.ts";
import { namesOf, type Scene, shows } from "../state/scene.ts";
import type { Stepper } from "../state/stepper.ts";
import { worded } from "../ui/ends.ts";
import { named, numeral } from "../ui/maths.ts";
import { clipped, equalsText, grouped, listed, plural, roughlyText } from "../ui/words.ts";

const MOST_FACTORS = 7;
/** In characters, so that the sentence keeps to its room. */
const LONGEST_NAME = 20;
const LONGEST_ORDER = 30;

/** With `asks`, the opening sentence is the lab's question. */
export function sentence(
  parts: Parts<"state" | "stepper" | "runner" | "exact" | "staging">,
  asks: boolean,
): unknown {
  const { stepper, runner, staging } = parts;
  const { scene } = parts.state;
  const { instant, refusal, depth } = stepper;
  const names = namesOf(scene);
  if (refusal) return refusal;
  if (!instant) return "Working out the weights…";
  const { walk, index, beat } = instant;
  if (walk.steps.length === 0) return "There are no elements yet. The empty poset has exactly one order.";
  const { samples = 0 } = scene;
  if (runner.endless) return comparison(findingsOf(parts)) ?? "Drawing samples at speed.";
  if (runner.running && depth === 0) return `Drawing the ${plural(samples, "sample")} again from the seed…`;
  if (runner.goal < samples && depth === 0)
    return `Paused at ${grouped(runner.samples)} of the ${plural(samples, "sample")}. Run draws the rest.`;
  if (staging.stage === "many" && depth === 0)
    return comparison(findingsOf(parts)) ?? `Press Run to draw ${samples ? "more" : "many"} samples.`;
  if (isFinished(instant)) return ending(scene, stepper, walk);
  const step = walk.steps[index];
  const before = walk.steps[index - 1];
  if (beat !== "weigh") return choice(names, step, instant);
  if (depth === 0) return opening(scene, step, asks);
  if (before && before.draw === undefined && stepper.resting)
    return choice(names, before, { index, beat: "multiply" });
  return step.split ? splitting(step, "What is left") : weighing(scene, step);
}

function opening(scene: Scene, step: WalkStep, asks: boolean): unknown {
  const { samples = 0, from } = scene;
  if (step.split) return splitting(step, "The poset");
  if (samples > 0) return `Sample ${grouped(samples + 1)} begins from the ${worded(from, "top")}.`;
  return asks
    ? `${questionOn(scene)} Press Step.`
    : html`Press Step to draw a ${worded(from, "maximal")} element, by its weight <var>r</var>.`;
}

function splitting({ split }: WalkStep, subject: string): string {
  return `${subject} falls into ${plural(split?.components.length ?? 1, "part")}, which interleave in ${split?.factor} ways.`;
}

function weighing(scene: Scene, step: WalkStep): unknown {
  const names = namesOf(scene);
  const maximal = worded(scene.from, "maximal");
  const { branches, unlisted, total } = step;
  if (isForced(step)) return html`Now only ${named(names[branches[0].element], LONGEST_NAME)} is ${maximal}.`;
  return html`Now ${plural(branches.length + unlisted, "element")} are ${maximal}, and their weights add up to ${numeral(total)}.`;
}

function choice(names: string[], step: WalkStep, instant: Omit<Instant, "walk">): unknown {
  const { branches, chosen, draw, factor } = step;
  const name = named(names[chosen], LONGEST_NAME);
  if (isForced(step)) return html`Only ${name} could go next, so nothing is drawn and the factor is 1.`;
  const chance = numeral(branches.find((branch) => branch.element === chosen)?.chance ?? "");
  const drew =
    draw === undefined
      ? html`You chose ${name}, which has chance ${chance}`
      : html`Chose ${name} with chance ${chance}`;
  if (!hasReached(instant, "multiply")) return html`${drew}.`;
  return html`${drew}, so the estimate is multiplied by ${numeral(factor)}${hasReached(instant, "delete") ? html` and ${name} is deleted` : ""}.`;
}

/** How many names of an order have room. */
function mostNames(names: string[]): number {
  const longest = names.reduce((most, { length }) => Math.max(most, Math.min(length, LONGEST_NAME)), 1);
  return Math.floor(LONGEST_ORDER / (longest + 2));
}

function ending(scene: Scene, stepper: Stepper, walk: Walk): string {
  const names = namesOf(scene);
  if (shows(scene, "forest") && !scene.conceal)
    return `This sample’s spanning forest bounds the count from above by ${roughlyText(walk.forestBound.figure)}.`;
  const order = listed(
    walk.order.map((element) => clipped(names[element], LONGEST_NAME)),
    mostNames(names),
  );
  if (stepper.byHand)
    return `You chose the order ${order}, which is not random and so stays out of the statistics.`;
  if (givesCountAway(scene)) return `Sample ${grouped(stepper.moment.sample + 1)} drew the order ${order}.`;
  const interleaved = walk.steps.some((step) => step.split);
  const chance = interleaved ? "with the parts interleaved at random" : `whose chance is ${walk.chance}`;
  return `Sample ${grouped(stepper.moment.sample + 1)} drew the order ${order}, ${chance}, so it estimates ${roughlyText(walk.estimate.figure)}.`;
}

/** The roulette of the step on show, in words. */
export function chancesText(instant: Instant | undefined, names: string[]): string {
  const step = instant?.walk.steps[instant.index];
  if (!instant || !step || isForced(step)) return "";
  const chances = step.branches.map(
    ({ element, chance }) => `${clipped(names[element], LONGEST_NAME)}: ${chance}`,
  );
  const draw = hasReached(instant, "draw") ? step.draw : undefined;
  const drew =
    draw === undefined ? "" : ` The random number is ${(Math.floor(draw * 100) / 100).toFixed(2)}.`;
  return `The chances are ${listed(chances, 12)}.${drew}`;
}

export interface Product {
  caption: string;
  factors: string;
  result: string;
  /** Whether some factors, or some of the order, are left out for lack of room. */
  isCut: boolean;
}

/** "2·2·2·1 = 8", or nothing before the first factor. */
export function product(instant: Instant | undefined, names: string[]): Product | undefined {
  const total = instant && productAt(instant);
  if (!instant || !total) return undefined;
  const taken = instant.walk.steps.slice(0, stepsPast(instant, "multiply"));
  const split = hasReached(instant, "multiply") ? undefined : instant.walk.steps[instant.index]?.split;
  const all = taken.flatMap(({ split, factor }) => (split ? [split.factor, factor] : [factor]));
  if (split) all.push(split.factor);
  const finished = isFinished(instant);
  const caption = finished ? "Its estimate" : "Estimate so far";
  const shown = all.slice(all.some((factor) => factor.length > 5) ? -4 : -MOST_FACTORS);
  const dot = shown.every((factor) => /^\d+$/.test(factor)) ? "·" : " · ";
  const factors = (shown.length < all.length ? ["…", ...shown] : shown).join(dot);
  // Rounded factors multiply to the result only roughly, whatever the result is.
  const result = factors.includes("≈") ? equalsText({ ...total, exact: false }) : equalsText(total);
  const isCut = shown.length < all.length || (finished && names.length > mostNames(names));
  return all.length === 1 && (!total.exact || result === `= ${factors}`)
    ? { caption, factors: "", result: roughlyText(total), isCut }
    : { caption, factors: factors.replaceAll("≈", ""), result, isCut };
}
