// The sample on show, and how far down it has been followed.
import type { Walk, WalkStep } from "../generated/hasse_lab.js";
import { askAbout, messageOf, wasCancelled } from "../workers/pool.ts";
import type { Lab } from "./lab.ts";
import { Queue } from "./queue.ts";

const SLOWEST_STEP_MS = 2000;
const FASTEST_STEP_MS = 25;

export class Stepper {
  walk: Walk | undefined;
  /** How many choices have been made. */
  depth = 0;
  /** The sample's number, from 0. */
  sample = 0;
  /** Why this method cannot sample this poset. */
  refusal: string | undefined;
  playing = false;
  /** From 0 to 1. */
  speed = 0.25;
  /** The random sample, as it was before the first choice by hand. */
  private untouched: Walk | undefined;
  private hasShares = false;
  private cancellation = new AbortController();
  private timer: number | undefined;
  private readonly queue = new Queue((error) => this.lab.report(error));

  constructor(private readonly lab: Lab) {}

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** The choice about to be made. */
  get upcoming(): WalkStep | undefined {
    return this.walk?.steps[this.depth];
  }

  /** The choices made so far. */
  get taken(): WalkStep[] {
    return this.walk?.steps.slice(0, this.depth) ?? [];
  }

  get path(): number[] {
    return this.taken.map((step) => step.chosen);
  }

  get complete(): boolean {
    return this.depth > 0 && !this.upcoming;
  }

  /** A path picked by hand is no random sample, and stays out of the statistics. */
  get byHand(): boolean {
    return this.untouched !== undefined;
  }

  get stepMilliseconds(): number {
    return SLOWEST_STEP_MS * (FASTEST_STEP_MS / SLOWEST_STEP_MS) ** this.speed;
  }

  /** Drops the sample on show, which no longer fits the poset, the method or the seed. */
  restart(): void {
    this.cancellation.abort();
    this.cancellation = new AbortController();
    [this.walk, this.untouched, this.refusal, this.depth] = [undefined, undefined, undefined, 0];
    // Until the new poset is known to be easy enough for them.
    this.hasShares &&= this.lab.sharesShown;
    void this.act(() => this.begin());
  }

  step(): Promise<void> {
    return this.act(async () => {
      const stale = this.depth === 0 && this.sample !== this.lab.run.next && !this.lab.run.running;
      const wasComplete = this.complete;
      if (wasComplete || stale) await this.begin();
      if (!this.walk || !this.upcoming || (wasComplete && !this.lab.stepsHidden)) return;
      this.depth = this.lab.stepsHidden ? this.walk.steps.length : this.depth + 1;
      if (this.complete && !this.byHand) await this.lab.run.include(this.sample);
    });
  }

  back(): Promise<void> {
    return this.act(() => {
      this.depth = Math.max(0, this.depth - 1);
      if (this.untouched && this.taken.every((step) => step.draw !== undefined)) {
        [this.walk, this.untouched] = [this.untouched, undefined];
        // The shares may have been switched since the walk was set aside.
        return this.reload();
      }
      return this.byHand ? this.reload() : undefined;
    });
  }

  /** Deletes a maximal element of the user's choice. */
  pick(element: number): Promise<void> {
    return this.act(() => {
      const step = this.upcoming;
      const offered =
        step && (step.unlisted > 0 || step.branches.some((branch) => branch.element === element));
      return offered ? this.force([...this.path, element]) : undefined;
    });
  }

  /** Goes to a node of the decision tree. */
  follow(path: number[]): Promise<void> {
    return this.act(() => this.force(path));
  }

  /** Fetches the same path again if the true shares were switched on or off. */
  matchShares(): void {
    if (this.hasShares === this.lab.sharesShown) return;
    this.hasShares = this.lab.sharesShown;
    void this.act(() => this.reload());
  }

  play(): void {
    this.playing = true;
    this.schedule(0);
  }

  pause(): void {
    this.playing = false;
    clearTimeout(this.timer);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      await this.lab.awake;
      if (this.playing) await this.step();
      // A finished sample stays up longer, so that its product can be read.
      if (this.playing) this.schedule(this.stepMilliseconds * (this.complete ? 2 : 1));
    }, delay);
  }

  /** An action is dropped if the sample that it was meant for is gone by its turn. */
  private act(action: () => void | Promise<void>): Promise<void> {
    const { signal } = this.cancellation;
    return this.queue.add(async () => {
      if (!signal.aborted) await action();
      this.lab.listener.redraw();
    });
  }

  private fetch(sample: number, forced: number[]): Promise<Walk> {
    const { drawing, method, seed } = this.lab;
    return askAbout(
      drawing.poset,
      "walk",
      [method, seed, sample, forced, this.hasShares],
      this.cancellation.signal,
    );
  }

  private async begin(): Promise<void> {
    const sample = this.lab.run.next;
    try {
      const walk = await this.fetch(sample, []);
      [this.walk, this.untouched, this.sample, this.depth] = [walk, undefined, sample, 0];
    } catch (error) {
      if (wasCancelled(error)) throw error;
      this.refusal = messageOf(error);
      this.pause();
    }
  }

  private async reload(): Promise<void> {
    if (!this.walk) return;
    const walk = await this.fetch(this.sample, this.byHand ? this.path : []);
    this.keepDraws(walk, this.depth);
    this.walk = walk;
  }

  private async force(path: number[]): Promise<void> {
    if (!this.walk) return;
    this.pause();
    const before = this.path;
    const shared = path.findIndex((element, index) => element !== before[index]);
    const walk = await this.fetch(this.sample, path);
    const kept = shared < 0 ? path.length : shared;
    this.keepDraws(walk, kept);
    this.untouched ??= this.walk;
    [this.walk, this.depth] = [walk, path.length];
    // Going back up the sampled path chooses nothing.
    if (this.taken.every((step) => step.draw !== undefined))
      [this.walk, this.untouched] = [this.untouched, undefined];
  }

  /** The engine sees the whole of a forced path as picked by hand, but some of it was drawn at random. */
  private keepDraws(walk: Walk, count: number): void {
    for (let index = 0; index < count; index++) walk.steps[index].draw = this.walk?.steps[index].draw;
  }
}
