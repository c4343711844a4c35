// One run of the experiment: it keeps the workers busy until every size has all its posets.
import { least, sum } from "d3-array";
import { experimentSizes, fitPowerLaw } from "../../generated/hasse_lab.js";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Design } from "./design.ts";
import { FUNCTIONS, type Importance, type Mean, SizeSeries, type VarianceKind } from "./series.ts";

const LANDMARK_SPACING = 4;

export class ExperimentRun {
  readonly series: SizeSeries[];
  readonly functions: Importance[];
  /** Why it stopped of its own accord. */
  failure: string | undefined;
  /** Present while it runs. */
  private cancellation: AbortController | undefined;

  /** Throws, with a message for the user, if the design makes no sense. */
  constructor(
    readonly design: Design,
    private readonly onProgress: () => void,
  ) {
    const sizes = [...experimentSizes(design.p, design.smallest, design.largest, design.step, design.seed)];
    if (!Number.isInteger(design.posets) || design.posets < 0)
      throw new Error("The number of posets must be a whole number, or 0 for n².");
    if (design.race !== 0 && design.race !== 1) throw new Error("The setting “race” must be 0 or 1.");
    this.functions = FUNCTIONS.filter((name) => name !== "race" || design.race === 1);
    this.series = sizes.map(
      (size, index) =>
        new SizeSeries(
          size,
          Math.min(size ** 2, design.posets || size ** 2),
          (sizes.length - 1 - index) % LANDMARK_SPACING === 0,
        ),
    );
  }

  get posets(): number {
    return sum(this.series, ({ posets }) => posets);
  }

  get target(): number {
    return sum(this.series, ({ target }) => target);
  }

  get state(): "Running" | "Paused" | "Finished" {
    if (this.posets === this.target) return "Finished";
    return this.cancellation ? "Running" : "Paused";
  }

  /** One for each size that has such a mean. */
  means(importance: Importance, recursive: boolean, kind: VarianceKind): Mean[] {
    return this.series.flatMap((series) => series.mean(importance, recursive, kind) ?? []);
  }

  /** The line through the sampled means, in base-10 logarithms. */
  fit(importance: Importance, recursive: boolean): { slope: number; intercept: number } | undefined {
    const means = this.means(importance, recursive, "sampled");
    const line = fitPowerLaw(
      Float64Array.from(means, ({ size }) => size),
      Float64Array.from(means, ({ value }) => value),
    );
    return line && { slope: line[0], intercept: line[1] };
  }

  start(): void {
    if (this.cancellation) return;
    this.failure = undefined;
    this.cancellation = new AbortController();
    for (let batch = 0; batch < pool.samplingPlan.batches; batch++)
      void this.keepMeasuring(this.cancellation.signal);
  }

  pause(): void {
    this.cancellation?.abort();
    this.cancellation = undefined;
    for (const series of this.series) series.rewind();
  }

  discard(): void {
    this.pause();
    for (const series of this.series) series.free();
  }

  private async keepMeasuring(signal: AbortSignal): Promise<void> {
    const { p, seed } = this.design;
    while (!signal.aborted) {
      const series = least(this.series, ({ workAskedFor }) => workAskedFor);
      if (!series || !Number.isFinite(series.workAskedFor)) return;
      const measure = (from: number, to: number): Promise<Float64Array> =>
        pool.ask(
          "trials",
          [p, series.size, seed, from, to, !series.pastBudget, this.functions.length],
          signal,
        );
      try {
        await series.extend(measure, signal);
      } catch (error) {
        if (signal.aborted) return;
        this.pause();
        this.failure = messageOf(error);
      }
      this.onProgress();
    }
  }
}
