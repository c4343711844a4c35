// What an experiment on many walks must give the panel that shows it.
import type { Lens } from "../diagram/lens.ts";
import type { Table } from "../estimates/tables.ts";
import type { Method } from "../generated/hasse_lab.js";
import type { Mark } from "../picture/marks.ts";
import type { Parts } from "../state/model.ts";
import type { Scene } from "../state/scene.ts";

export type ExperimentParts = Parts<
  "state" | "calculations" | "exact" | "editor" | "chooser" | "stepper" | "activity" | "redraw"
>;

export interface Outcome {
  /** What has been found so far, or why nothing can be. */
  sentence: string;
  /** How to read the picture. */
  key?: string;
  draw?(width: number, height: number): Mark[];
  table?(): Table;
  /** From 0 to 1, while there is more to work out. */
  progress?: number;
}

export interface Experiment {
  readonly title: string;
  /** A poset and a function on which there is much to see. */
  readonly example: { poset: string; importance: string };
  /** For the keys that step, if it goes on a frame at a time. */
  readonly frames?: { forward(): void; back(): void };
  /** While it is stopped, it asks the engine for nothing new. */
  outcome(isStopped: boolean): Outcome;
  controls(): unknown;
  /** Stands under the picture. */
  foot?(): unknown;
  lens?(): Lens;
}

/** The experiments are all about Algorithm 1. */
export function methodIn({ importance }: Scene): Method {
  return { importance };
}

/** For an experiment that measures its errors against the exact count. */
export function withCount({ exact }: ExperimentParts, measure: (log10Count: number) => Outcome): Outcome {
  const { value, refusal } = exact.count;
  if (value) return measure(value.log10);
  return {
    sentence: refusal ? `This experiment needs the exact count. ${refusal}` : "Working out the exact count…",
  };
}
