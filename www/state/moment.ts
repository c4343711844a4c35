// The moment on show, as a link gives it, and the way back to it.
import { type Beat, readPath } from "../generated/hasse_lab.js";
import type { Context } from "./context.ts";
import type { Run } from "./run.ts";
import { type Moment, pathText } from "./scene.ts";
import type { Stepper } from "./stepper.ts";

interface MomentContext extends Context {
  readonly names: string[];
  readonly run: Run;
  readonly stepper: Stepper;
}

/** Whatever is at its default is left out. */
export function momentOf({ run, stepper, names }: MomentContext): Moment {
  const { depth, beat, taken } = stepper;
  const samples = Number.isFinite(run.goal) ? Math.max(run.goal, run.next) : run.samples;
  const byHand = taken.slice(0, taken.findLastIndex((step) => step.draw === undefined) + 1);
  const usual = usualFor(samples, depth, byHand.length, names.length);
  return {
    samples: samples || undefined,
    sample: depth > 0 && stepper.sample !== usual.sample ? stepper.sample + 1 : undefined,
    step: depth === byHand.length ? undefined : depth,
    beat: beat === usual.beat ? undefined : beat,
    path: pathText(byHand.map((step) => names[step.chosen])),
  };
}

/** Shows the sample, and leaves the run to the caller. */
export function stepTo({ stepper, names }: MomentContext, moment: Moment): Promise<void> {
  const path = readPath(moment.path ?? "").map((name) => {
    if (!names.includes(name)) throw new Error(`The path names “${name}”, which is not an element.`);
    return names.indexOf(name);
  });
  const depth = Math.min(names.length, moment.step ?? path.length);
  const usual = usualFor(moment.samples ?? 0, depth, Math.min(depth, path.length), names.length);
  const sample = moment.sample === undefined ? usual.sample : moment.sample - 1;
  return stepper.goTo(sample, path.slice(0, depth), depth, moment.beat ?? usual.beat);
}

/** The sample on show is the next one, unless it is finished and so has been counted. */
function usualFor(
  samples: number,
  depth: number,
  byHand: number,
  size: number,
): { sample: number; beat: Beat } {
  return {
    sample: depth === size && byHand === 0 ? Math.max(0, samples - 1) : samples,
    beat: depth === byHand && (depth < size || size === 0) ? "weigh" : "delete",
  };
}
