// The first samples of one poset, algorithm and seed, under several importance functions in step.
import { batch, signal } from "@preact/signals-core";
import { type PackedPoset, type Progress, Series } from "../generated/hasse_lab.js";
import type { Pool } from "../workers/pool.ts";
import { shapeNumber } from "./poset.ts";
import { namesOf, type Scene, sampledPoset } from "./scene.ts";
import { weightsOf } from "./weights.ts";

/** At first the samples grow tenfold in this time, slowly enough to watch the lines settle. */
const TENFOLD_MS = 1100;
/** How often the totals are brought up to date: while they grow fast, and once a logarithmic axis hardly moves. */
const BRISK_UPDATE_MS = 40;
const STEADY_UPDATE_MS = 300;

type Batch = [tallies: Uint8Array, openings: number[][]][];

/** One importance function's part of a run. */
export class Track {
  /** The first deletions of the first samples, for thickening the branches. */
  openings: number[][] = [];
  readonly series = new Series();
  private latest: { exactVariance: number | undefined; progress: Progress | undefined } | undefined;

  constructor(readonly importance: string) {}

  add([tallies, openings]: Batch[number]): void {
    this.series.add(tallies);
    if (openings.length) this.openings = [...this.openings, ...openings];
    this.latest = undefined;
  }

  progress(exactVariance: number | undefined): Progress | undefined {
    if (!this.latest || this.latest.exactVariance !== exactVariance)
      this.latest = { exactVariance, progress: this.series.progress(exactVariance) };
    return this.latest.progress;
  }
}

/** All that a track's samples depend on. Weights go by the elements' numbers, since names may change places. */
export function trackKey(scene: Scene, importance: string): string {
  const weighing = importance.includes("=") ? weightsOf(importance, namesOf(scene)) : importance;
  return JSON.stringify([shapeNumber(sampledPoset(scene)), scene.recursive, scene.seed, weighing]);
}

export interface Order {
  /** The keys of the tracks to go on with. The others are dropped. */
  keys: string[];
  /** It goes at full speed as far as this sample. */
  head: number;
  goal: number;
  stopped: AbortSignal;
  untilOnScreen(): Promise<void>;
  /** Called in one batch with each change to the totals. */
  added(samples: number): void;
}

export class Run {
  /** The totals always hold samples 0 to n − 1, so every point on a chart can be reproduced. */
  readonly samples = signal(0);
  readonly tracks: Map<string, Track>;
  private readonly poset: PackedPoset;
  private readonly recursive: boolean;
  private readonly seed: number;
  private batchSize = 1;

  constructor(scene: Scene, importances: string[]) {
    this.tracks = new Map(importances.map((text) => [trackKey(scene, text), new Track(text)]));
    this.poset = sampledPoset(scene);
    this.recursive = scene.recursive;
    this.seed = scene.seed;
  }

  /** Once it is stopped, it adds nothing more, not even the batches that are on their way. */
  async draw(pool: Pool, { keys, head, goal, stopped, untilOnScreen, added }: Order): Promise<void> {
    for (const key of this.tracks.keys()) if (!keys.includes(key)) this.tracks.delete(key);
    const tracks = [...this.tracks.values()];
    const methods = tracks.map(({ importance }) => ({ importance, recursive: this.recursive }));
    const began = performance.now();
    /** By their first sample. They may come back out of turn. */
    const arrived = new Map<number, { to: number; parts: Batch }>();
    let next = this.samples.peek();
    let timer: number | undefined;

    const addArrived = (): void => {
      timer = undefined;
      let samples = this.samples.peek();
      if (stopped.aborted) return;
      for (let ready = arrived.get(samples); ready; ready = arrived.get(samples)) {
        for (const [index, part] of ready.parts.entries()) tracks[index].add(part);
        arrived.delete(samples);
        samples = ready.to;
      }
      batch(() => {
        this.samples.value = samples;
        added(samples);
      });
    };
    const drawBatch = async (size: number): Promise<void> => {
      const from = next;
      next += size;
      const [parts, spent] = await pool.askAbout(
        this.poset,
        "run",
        [methods, this.seed, from, next],
        stopped,
      );
      const fitting = (size * pool.samplingPlan.milliseconds) / (spent + 1);
      if (size >= this.batchSize / 2) this.batchSize = Math.ceil(Math.min(2 * size, fitting));
      arrived.set(from, { to: from + size, parts });
      const isSteady = performance.now() - began > 6 * TENFOLD_MS;
      timer ??= setTimeout(addArrived, isSteady ? STEADY_UPDATE_MS : BRISK_UPDATE_MS);
    };
    const keepSampling = async (): Promise<void> => {
      while (next < goal && !stopped.aborted) {
        if (goal - next > 1) await untilOnScreen();
        const due = Math.floor(Math.max(1, head) * 10 ** ((performance.now() - began) / TENFOLD_MS));
        const size = Math.min(due - next, goal - next, this.batchSize);
        if (size > 0) await drawBatch(size);
        else if (next < goal) await new Promise((resolve) => setTimeout(resolve, 25));
      }
    };
    await Promise.all(Array.from({ length: pool.samplingPlan.batches }, keepSampling));
    clearTimeout(timer);
    addArrived();
  }
}
