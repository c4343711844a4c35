// A step is told in four beats, and every panel shows the same one.
import type { Figure, Walk } from "../generated/hasse_lab.js";
import type { Beat } from "./scene.ts";

export const BEATS: Beat[] = ["weigh", "draw", "multiply", "delete"];

/** One beat of the step at `index`. */
export interface Instant {
  walk: Walk;
  index: number;
  beat: Beat;
}

/** How many steps have come as far as `beat`. */
export function stepsPast({ index, beat: now }: Omit<Instant, "walk">, beat: Beat): number {
  return index + Number(BEATS.indexOf(now) >= BEATS.indexOf(beat));
}

export function hasReached(instant: Omit<Instant, "walk">, beat: Beat): boolean {
  return stepsPast(instant, beat) > instant.index;
}

export function isFinished(instant: Instant): boolean {
  return stepsPast(instant, "delete") === instant.walk.steps.length;
}

/** Whether there is only one maximal element, so that nothing is left to chance. */
export function isForced({ branches, unlisted }: Walk["steps"][number]): boolean {
  return branches.length + unlisted === 1;
}

/** The product of the factors so far. A split's factor counts from the start of its step. */
export function productAt(instant: Instant): Figure | undefined {
  const { steps } = instant.walk;
  const step = steps[instant.index];
  return hasReached(instant, "multiply") ? step?.product : (step?.split ?? steps[instant.index - 1])?.product;
}

/** The elements that have been drawn, top first. */
export function drawnBy(instant: Instant | undefined): number[] {
  return instant?.walk.steps.slice(0, stepsPast(instant, "draw")).map((step) => step.chosen) ?? [];
}
