// The drawings that Undo and Redo go back to.
import type { Drawing } from "../generated/hasse_lab.js";
import type { Choices } from "./choices.ts";
import { coverCount } from "./poset.ts";
import type { Run } from "./run.ts";
import type { Moment, Title } from "./scene.ts";
import type { Source } from "./source.ts";

const MOST_STEPS = 200;
/** The history also ends at this many covers in all, since one dense poset can have a million. */
const MOST_COVERS = 2_000_000;
/** And at this many bytes or characters of the files and texts that the posets were read from. */
const MOST_INPUT = 64 << 20;

export interface Snapshot {
  drawing: Drawing;
  /** Present while the poset is just as it was read. */
  source?: Source;
  /** Present if an import changed these too. */
  choices?: Partial<Choices>;
  /** Absent if it is still the same scene. */
  title?: Title;
}

export interface Sampling {
  run: Run;
  moment: Moment;
}

export interface Entry extends Snapshot {
  sampling: Sampling;
  /** True if all that the change did was to end the run. */
  endedRun?: boolean;
}

export class History {
  readonly past: Entry[] = [];
  readonly future: Entry[] = [];

  record(snapshot: Entry): void {
    const { past } = this;
    past.push(snapshot);
    this.future.length = 0;
    const covers = (): number => past.reduce((sum, { drawing }) => sum + coverCount(drawing.poset), 0);
    const input = (): number =>
      [...new Set(past.map(({ source }) => source?.input))].reduce(
        (sum, held) => sum + (held?.length ?? 0),
        0,
      );
    const isTooLarge = (): boolean => covers() > MOST_COVERS || input() > MOST_INPUT;
    while (past.length > MOST_STEPS || (past.length > 1 && isTooLarge())) past.shift();
  }
}
