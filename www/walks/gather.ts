// Many runs, each a calculation of its own, so that they can be watched as they come in and stopped.
import type { Calculation } from "../state/calculations.ts";

/** Enough to keep every worker busy. */
const AHEAD = 4;

export interface Gathered<T> {
  /** The first runs, with none left out. */
  runs: T[];
  refusal?: string;
  progress?: number;
}

export class Gatherer {
  private reached = 0;

  /** While it is stopped, it reads only the runs that it had. */
  gather<T>(count: number, read: (run: number) => Calculation<T>, isStopped: boolean): Gathered<T> {
    const runs: T[] = [];
    while (runs.length < (isStopped ? Math.min(count, this.reached) : count)) {
      const { value, refusal } = read(runs.length);
      if (refusal) return { runs, refusal };
      if (value === undefined) break;
      runs.push(value);
    }
    this.reached = runs.length;
    for (let run = runs.length; !isStopped && run < Math.min(count, runs.length + AHEAD); run++) read(run);
    return { runs, progress: runs.length < count ? runs.length / count : undefined };
  }
}
