// The drawings that Undo and Redo go back to.
import type { Drawing } from "../generated/hasse_lab.js";
import type { Choices } from "./choices.ts";
import { coverCount } from "./poset.ts";

const MOST_STEPS = 200;
/** The history also ends at this many covers in all, since one dense poset can have a million. */
const MOST_COVERS = 2_000_000;

export interface Snapshot {
  drawing: Drawing;
  /** Present if an import changed these too. */
  choices?: Partial<Choices>;
}

export class History {
  readonly past: Snapshot[] = [];
  readonly future: Snapshot[] = [];

  record(snapshot: Snapshot): void {
    const { past } = this;
    past.push(snapshot);
    this.future.length = 0;
    const covers = (): number => past.reduce((sum, { drawing }) => sum + coverCount(drawing.poset), 0);
    while (past.length > MOST_STEPS || (past.length > 1 && covers() > MOST_COVERS)) past.shift();
  }
}
