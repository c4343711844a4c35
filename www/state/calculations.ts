// What the engine has worked out about the poset on show. Each calculation is found by all that it depends on, so
// none can be stale. It starts when something watches it, and is cancelled when nothing does.
import { type ReadonlySignal, type Signal, signal } from "@preact/signals-core";
import type { PackedPoset } from "../generated/hasse_lab.js";
import type { PosetCalls } from "../workers/calls.ts";
import { messageOf } from "../workers/errors.ts";
import type { Pool } from "../workers/pool.ts";
import { posetNumber, shapeNumber } from "./poset.ts";
import { sampledPoset } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";

/** Both are absent while it is being worked out. */
export interface Calculation<T> {
  value?: T;
  refusal?: string;
}

type CallName = keyof PosetCalls;

/** Besides those that are watched. Older ones are dropped, so memory stays flat. */
const MOST_SPARE = 32;
/** These never see a name, and so outlast a rename. */
const OF_THE_SHAPE: CallName[] = ["count", "orders", "marginals", "meanRanks", "sampledMarginals"];
/** These are about the sampled poset, and all others about the one drawn. */
const OF_THE_SAMPLED: CallName[] = [
  "count",
  "orders",
  "marginals",
  "meanRanks",
  "sampledMarginals",
  "uniformOrder",
  "uniformEstimates",
  "walk",
  "tree",
  "treetop",
  "why",
  "measure",
  "remedy",
  "descent",
  "errorsOfThreeMethods",
  "bothBars",
  "runningRatios",
  "divergence",
  "threeShares",
  "mostMisjudgedPair",
  "swaps",
  "variances",
  "distribution",
];
/** A drawing this large has the processor to itself for its first frames, which would else be dropped. */
const LARGE = 60;
const FIRST_FRAMES_MS = 150;

export function isDone({ value, refusal }: Calculation<unknown>): boolean {
  return value !== undefined || refusal !== undefined;
}

export class Calculations {
  private readonly known = new Map<string, ReadonlySignal<Calculation<unknown>>>();
  /** The keys that nothing watches, the oldest first. */
  private readonly spare = new Set<string>();

  constructor(
    private readonly pool: Pool,
    private readonly state: SceneState,
  ) {}

  read<Name extends CallName>(
    name: Name,
    ...args: Parameters<PosetCalls[Name]>
  ): Calculation<ReturnType<PosetCalls[Name]>> {
    const poset = this.posetFor(name);
    const key = JSON.stringify([
      (OF_THE_SHAPE.includes(name) ? shapeNumber : posetNumber)(poset),
      name,
      args,
    ]);
    const ask = async (cancelled: AbortSignal): Promise<unknown> => {
      if (name === "count" && poset.elements.length > LARGE)
        await new Promise((resolve) => setTimeout(resolve, FIRST_FRAMES_MS));
      return this.pool.askAbout(poset, name, args, cancelled);
    };
    return (this.known.get(key) ?? this.add(key, ask)).value as Calculation<ReturnType<PosetCalls[Name]>>;
  }

  /** Asks once, and keeps nothing. */
  ask<Name extends CallName>(
    name: Name,
    ...args: Parameters<PosetCalls[Name]>
  ): Promise<ReturnType<PosetCalls[Name]>> {
    return this.pool.askAbout(this.posetFor(name), name, args);
  }

  private posetFor(name: CallName): PackedPoset {
    const { scene } = this.state;
    return OF_THE_SAMPLED.includes(name) ? sampledPoset(scene) : scene.drawing.poset;
  }

  private add(key: string, ask: (cancelled: AbortSignal) => Promise<unknown>): Signal<Calculation<unknown>> {
    let call: AbortController | undefined;
    let cancellation: number | undefined;
    const watched = async (): Promise<void> => {
      this.spare.delete(key);
      clearTimeout(cancellation);
      if (call || isDone(calculation.peek())) return;
      call = new AbortController();
      const cancelled = call.signal;
      const outcome = await ask(cancelled).then(
        (value) => ({ value }),
        (error) => ({ refusal: messageOf(error) }),
      );
      if (!cancelled.aborted) calculation.value = outcome;
    };
    const cancel = (): void => {
      call?.abort();
      call = undefined;
      this.setAside(key);
    };
    const unwatched = (): void => {
      // Not at once, since a view lets go of all that it watches for the moment that it takes to redraw.
      cancellation = setTimeout(cancel);
    };
    const calculation: Signal<Calculation<unknown>> = signal({}, { watched, unwatched });
    this.known.set(key, calculation);
    this.setAside(key);
    return calculation;
  }

  private setAside(key: string): void {
    this.spare.add(key);
    for (const oldest of [...this.spare].slice(0, -MOST_SPARE)) {
      this.spare.delete(oldest);
      this.known.delete(oldest);
    }
  }
}

/** Keeps a value on show for the moment that it takes to weigh a poset afresh, but never for another poset. */
export function lingering<T>(): (poset: PackedPoset, next: Calculation<T>) => T | undefined {
  let last: { shape: number; value: T | undefined } | undefined;
  return (poset, next) => {
    const shape = shapeNumber(poset);
    if (isDone(next) || last?.shape !== shape) last = { shape, value: next.value };
    return last.value;
  };
}
