// How far the sampling has gone, and the actions that take it forward and back.
import { readPath, spellName } from "../generated/hasse_lab.js";
import { type Beat, namesOf, type Scene } from "./scene.ts";

/** A scene's `samples`, `sample`, `step`, `beat` and `path`, with what they leave out filled in. */
export interface Moment {
  samples: number;
  /** The number of the sample on show, from 0. */
  sample: number;
  /** How many choices have been made in it. */
  depth: number;
  /** The beat that it rests on. The weighing is that of the next choice, and the others are of the last. */
  beat: Beat;
  /** The choices up to the last that was made by hand. A name that is no element's gives −1. */
  path: number[];
}

export function momentOf(scene: Scene): Moment {
  const names = namesOf(scene);
  const numbers = new Map(scene.path ? names.map((name, element) => [name, element]) : []);
  const named = scene.path ? readPath(scene.path) : [];
  const samples = scene.samples ?? 0;
  const depth = Math.min(names.length, scene.step ?? named.length);
  const path = named.slice(0, depth).map((name) => numbers.get(name) ?? -1);
  const usual = usualFor({ samples, depth, path }, names.length);
  const sample = scene.sample && depth > 0 ? scene.sample - 1 : usual.sample;
  return { samples, sample, depth, path, beat: scene.beat ?? usual.beat };
}

/** Whatever is at its default is left out of the scene, so that one moment has one link. */
export function withMoment(scene: Scene, changes: Partial<Moment>): Scene {
  const names = namesOf(scene);
  const moment = { ...momentOf(scene), ...changes };
  const { sample, depth, path } = moment;
  const isComplete = depth > 0 && depth === names.length;
  // A random sample joins the run as it is finished. One with a choice by hand stays out of the statistics.
  const samples = moment.samples + Number(isComplete && path.length === 0 && sample === moment.samples);
  const beat = depth === 0 ? "weigh" : isComplete && moment.beat === "weigh" ? "delete" : moment.beat;
  const usual = usualFor({ samples, depth, path }, names.length);
  return {
    ...scene,
    samples: samples || undefined,
    sample: depth > 0 && sample !== usual.sample ? sample + 1 : undefined,
    step: depth === path.length ? undefined : depth,
    beat: beat === usual.beat ? undefined : beat,
    // A path with a wrong name stays as it was given, for the stepper to explain.
    path: path.includes(-1) ? scene.path : path.map((at) => spellName(names[at])).join(",") || undefined,
  };
}

/** The sample on show is the next one, unless it is finished and so has been counted. */
function usualFor(
  { samples, depth, path }: Omit<Moment, "sample" | "beat">,
  size: number,
): Pick<Moment, "sample" | "beat"> {
  return {
    sample: depth > 0 && depth === size && path.length === 0 ? Math.max(0, samples - 1) : samples,
    beat: depth === path.length && (depth < size || size === 0) ? "weigh" : "delete",
  };
}

/** At the top of the next sample, after a run of `samples`. */
export function beforeNextSample(scene: Scene, samples = scene.samples ?? 0): Scene {
  return withMoment(scene, { samples, depth: 0, path: [] });
}

/** After a finished sample, a step only begins the next. `whole` makes a step of a whole sample. */
export function stepped(scene: Scene, whole: boolean): Scene {
  const { depth, beat } = momentOf(scene);
  const size = namesOf(scene).length;
  if (beat === "draw" || beat === "multiply") return withMoment(scene, { beat: "delete" });
  if (depth < size) return withMoment(scene, { depth: whole ? size : depth + 1, beat: "delete" });
  const next = beforeNextSample(scene);
  return whole && size > 0 ? stepped(next, whole) : next;
}

/** Back to an earlier depth. The first `drawn` choices of the sample are those of its random numbers. */
export function steppedBack(scene: Scene, to: number, drawn: number): Scene {
  const depth = Math.max(0, to);
  const path = depth <= drawn ? [] : momentOf(scene).path.slice(0, depth);
  // A choice by hand has no random number to dwell on, so it rests on the weighing of the next.
  return withMoment(scene, { depth, path, beat: depth === path.length ? "weigh" : "delete" });
}

export function chosenByHand(scene: Scene, path: number[]): Scene {
  return withMoment(scene, { path, depth: path.length, beat: "weigh" });
}

/** At one beat of the step on show or, after its last beat, at the weighing of the next. */
export function heldAt(scene: Scene, beat: Beat, whole: boolean, drawn: number): Scene {
  const now = momentOf(scene);
  if (beat !== "weigh") return withMoment(now.beat === "weigh" ? stepped(scene, whole) : scene, { beat });
  if (now.beat === "draw" || now.beat === "multiply")
    return withMoment(steppedBack(scene, now.depth - 1, drawn), { beat });
  return now.depth === namesOf(scene).length ? beforeNextSample(scene) : withMoment(scene, { beat });
}
