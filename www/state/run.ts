// The samples of one poset and seed, under several importance functions in step.
import type { Bar, Estimate, Mass, Progress, Series } from "../generated/hasse_lab.js";
import type { Choices } from "./choices.ts";
import type { Context } from "./context.ts";
import { Latest } from "./latest.ts";

/** At first the samples grow tenfold in this time, slowly enough to watch the lines settle. */
const TENFOLD_MS = 1100;

/** It had `samples` at the time `since`, and stops at `until`. */
interface Pace {
  samples: number;
  since: number;
  until: number;
}

type Batch = [tallies: Uint8Array, openings: number[][]][];

/** One importance function's part of a run. */
export class Track {
  #latest: { exactVariance: number | undefined; progress: Progress | undefined } | undefined;
  /** The first deletions of the first samples, for thickening the branches. */
  openings: number[][] = [];

  constructor(
    readonly importance: string,
    private readonly series: Series,
  ) {}

  add([tallies, openings]: Batch[number]): void {
    this.series.add(tallies);
    if (openings.length) this.openings = [...this.openings, ...openings];
    this.#latest = undefined;
  }

  progress(exactVariance: number | undefined): Progress | undefined {
    if (!this.#latest || this.#latest.exactVariance !== exactVariance) {
      this.#latest = { exactVariance, progress: this.series.progress(exactVariance) };
    }
    return this.#latest.progress;
  }

  estimate(): Estimate {
    return this.series.estimate();
  }

  histogram(exact: Mass[], uniform: Mass[]): Bar[] {
    return this.series.histogram(exact, uniform);
  }
}

export class Run {
  readonly tracks: Track[];
  /** How many samples are in the totals. */
  samples = 0;
  /** The first sample that has not been asked for. */
  next = 0;
  private batchSize = 1;
  /** Batches that came back before an earlier one, by their first sample. */
  private readonly early = new Map<number, { to: number; batch: Batch }>();
  private readonly batches = new Latest();
  private readonly choices: Choices;
  /** Called once no batch is on its way. */
  private waiting: (() => void)[] = [];
  /** Present while it runs. */
  private pace: Pace | undefined;

  constructor(
    private readonly lab: Context,
    functions: string[],
  ) {
    this.choices = lab.choices;
    this.tracks = functions.map((importance) => new Track(importance, lab.engine.newSeries()));
  }

  get running(): boolean {
    return this.pace !== undefined;
  }

  /** Whether it is running with no end, and not only catching up. */
  get endless(): boolean {
    return this.goal === Number.POSITIVE_INFINITY;
  }

  /** Resolves once it has stopped, and all that it asked for has come in. */
  get settled(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.tellIfSettled();
    });
  }

  /** Whether these choices would draw the very samples that it holds. */
  suits({ importance, recursive, seed }: Choices): boolean {
    const isAlike = recursive === this.choices.recursive && seed === this.choices.seed;
    return isAlike && this.tracks.some((track) => track.importance === importance);
  }

  /** Whether it has run for so long that its curves barely move. */
  get steady(): boolean {
    return this.pace !== undefined && performance.now() - this.pace.since > 6 * TENFOLD_MS;
  }

  /** The sample that it will stop at: infinite under Run, and finite while it only catches up. */
  get goal(): number {
    return this.pace?.until ?? this.samples;
  }

  /** It goes at full speed until it has `head` samples. */
  start(head = 0, until = Number.POSITIVE_INFINITY): void {
    const pace = { samples: Math.max(1, this.next, head), since: performance.now(), until };
    this.pace = pace;
    const { batches } = this.lab.engine.pool.samplingPlan;
    for (let batch = 0; batch < batches; batch++) void this.keepSampling(pace);
  }

  stop(): void {
    this.pace = undefined;
    this.tellIfSettled();
  }

  /** Adds a sample that was stepped through, unless it is in already. */
  async include(sample: number): Promise<void> {
    if (sample === this.next && !this.running) await this.draw(1);
  }

  /** Drops the batches on their way. The totals stay, since Undo may bring the run back. */
  setAside(): void {
    this.batches.renew();
    this.early.clear();
    this.next = this.samples;
    this.stop();
  }

  private tellIfSettled(): void {
    if (!this.running && this.next === this.samples) for (const resolve of this.waiting.splice(0)) resolve();
  }

  private async keepSampling(pace: Pace): Promise<void> {
    while (this.pace === pace) {
      const due =
        Math.floor(pace.samples * 10 ** ((performance.now() - pace.since) / TENFOLD_MS)) - this.next;
      if (this.next >= pace.until) this.stop();
      else if (this.lab.rest.resting) await this.lab.rest.over;
      else if (due < 1) await new Promise((resolve) => setTimeout(resolve, 25));
      else await this.draw(Math.min(due, this.batchSize, pace.until - this.next));
    }
  }

  private async draw(size: number): Promise<void> {
    const [{ lab }, { signal }, { recursive, seed }] = [this, this.batches, this.choices];
    const [from, to] = [this.next, this.next + size];
    const methods = this.tracks.map(({ importance }) => ({ importance, recursive }));
    this.next = to;
    try {
      const [batch, milliseconds] = await lab.ask("run", [methods, seed, from, to], signal);
      const fitting = (size * lab.engine.pool.samplingPlan.milliseconds) / (milliseconds + 1);
      if (size >= this.batchSize / 2) this.batchSize = Math.ceil(Math.min(2 * size, fitting));
      this.early.set(from, { to, batch });
      this.addInOrder();
    } catch (error) {
      if (signal.aborted) return;
      this.next = Math.min(this.next, from);
      this.stop();
      this.lab.report(error);
    }
  }

  /** The totals always hold samples 0 to n − 1, so every point on a chart can be reproduced. */
  private addInOrder(): void {
    for (let ready = this.early.get(this.samples); ready; ready = this.early.get(this.samples)) {
      const { to, batch } = ready;
      this.early.delete(this.samples);
      for (const [index, track] of this.tracks.entries()) track.add(batch[index]);
      this.samples = to;
    }
    this.next = Math.max(this.next, this.samples);
    this.lab.listener.sampled();
    this.tellIfSettled();
  }
}
