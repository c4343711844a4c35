import type { Drawing } from "../generated/hasse_lab.js";
import type { PosetCalls } from "../workers/calls.ts";
import type { Choices } from "./choices.ts";
import type { Engine } from "./engine.ts";
import type { Fault } from "./fault.ts";
import type { Rest } from "./rest.ts";

export interface Notice {
  text: string;
  tone: "info" | "problem";
  notes?: string[];
  /** Elements to mark on the diagram, top first. */
  chain?: number[];
  /** The text that was refused, if that is what this tells of. */
  fault?: Fault;
  actions?: { label: string; act(): void }[];
}

/** How the state tells of itself. */
export interface Listener {
  redraw(): void;
  /** The drawing or a choice has changed. `meaning` is false if elements only moved. */
  changed(meaning: boolean): void;
  sampled(): void;
  /** Tells a screen reader. */
  announce(text: string): void;
}

/** What the editor, the stepper and the run may all see of the lab that they are part of. */
export interface Context {
  readonly engine: Engine;
  readonly listener: Listener;
  readonly drawing: Drawing;
  readonly choices: Choices;
  readonly rest: Rest;
  /** Asks the engine about the poset on show. */
  ask<Name extends keyof PosetCalls>(
    name: Name,
    args: Parameters<PosetCalls[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<PosetCalls[Name]>>;
  report(error: unknown): void;
}
