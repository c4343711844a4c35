// The trials of one size: which to ask for next, and their means so far.
import { Averages } from "../../generated/hasse_lab.js";

/** The functions that a trial can measure. It takes as many as it is asked for, from the first. */
export const FUNCTIONS = ["uniform", "descendants", "spaces", "shared", "race"] as const;
export type Importance = (typeof FUNCTIONS)[number];
export const VARIANCE_KINDS = ["sampled", "exact"] as const;
export type VarianceKind = (typeof VARIANCE_KINDS)[number];

/** A trial takes about n³ steps for each method. A batch holds this many, or a single trial. */
const BATCH_STEPS = 100_000;

export interface Mean {
  size: number;
  value: number;
  /** Absent for a single poset. */
  standardError: number | undefined;
  /** How much of the sum comes from one poset. */
  largestShare: number;
}

export class SizeSeries {
  /** Posets 0 to `posets − 1` are in the means. */
  posets = 0;
  /** The first poset that has not been asked for. */
  private next = 0;
  private batchesAdded: Promise<void> = Promise.resolve();
  private readonly averages = new Averages();

  /** The landmarks are measured first, to give the curves their shape. */
  constructor(
    readonly size: number,
    /** How many posets it is to have. */
    readonly target: number,
    private readonly landmark: boolean,
  ) {}

  get pastBudget(): boolean {
    return this.posets > 0 && !this.mean("uniform", false, "exact");
  }

  /** The size with the least goes next, so that all get the same time after an early first poset. */
  get workAskedFor(): number {
    if (this.next === this.target) return Number.POSITIVE_INFINITY;
    return this.size ** 3 * (this.next || (this.landmark ? 0 : 1 / 8));
  }

  mean(importance: Importance, recursive: boolean, kind: VarianceKind): Mean | undefined {
    const numbers = this.averages.of(importance, recursive, kind === "exact");
    if (!numbers) return undefined;
    const [value, error, largestShare] = numbers;
    return { size: this.size, value, standardError: Number.isNaN(error) ? undefined : error, largestShare };
  }

  /** Batches are added in order, whichever comes back first. */
  extend(measure: (from: number, to: number) => Promise<Float64Array>, signal: AbortSignal): Promise<void> {
    const from = this.next;
    const to = Math.min(this.target, from + Math.ceil(BATCH_STEPS / this.size ** 3));
    this.next = to;
    this.batchesAdded = Promise.all([measure(from, to), this.batchesAdded]).then(([trials]) => {
      signal.throwIfAborted();
      this.averages.add(trials);
      this.posets = to;
    });
    return this.batchesAdded;
  }

  /** Forgets the batches that were cancelled, so that they are asked for again. */
  rewind(): void {
    this.next = this.posets;
    this.batchesAdded = Promise.resolve();
  }

  free(): void {
    this.averages.free();
  }
}
