// The sample on show, and how far down it has been followed.
import type { Walk, WalkStep } from "../generated/hasse_lab.js";
import { messageOf, wasCancelled } from "../workers/errors.ts";
import type { Context } from "./context.ts";
import { Latest } from "./latest.ts";
import { Queue } from "./queue.ts";
import type { Run } from "./run.ts";

const SLOWEST_STEP_MS = 2000;
const FASTEST_STEP_MS = 25;

interface StepperContext extends Context {
  readonly run: Run;
  readonly sharesShown: boolean;
}

export class Stepper {
  walk: Walk | undefined;
  /** How many choices have been made. */
  depth = 0;
  /** The sample's number, from 0. */
  sample = 0;
  /** Why this method cannot sample this poset. */
  refusal: string | undefined;
  playing = false;
  /** With no panel to show a step in, a step is a whole sample. */
  stepsHidden = false;
  /** From 0 to 1. */
  speed = 0.25;
  /** The random sample, as it was before the first choice by hand. */
  private untouched: Walk | undefined;
  private hasShares = false;
  private readonly onShow = new Latest();
  private timer: number | undefined;
  private readonly queue = new Queue((error) => this.lab.report(error));

  constructor(private readonly lab: StepperContext) {}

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
    this.onShow.renew();
    [this.walk, this.untouched, this.refusal, this.depth] = [undefined, undefined, undefined, 0];
    this.hasShares = this.lab.sharesShown;
    void this.act(() => this.begin());
  }

  step(): Promise<void> {
    return this.act(async () => {
      const stale = this.depth === 0 && this.sample !== this.lab.run.next && !this.lab.run.running;
      const wasComplete = this.complete;
      if (wasComplete || stale) await this.begin();
      if (!this.walk || !this.upcoming || (wasComplete && !this.stepsHidden)) return;
      this.depth = this.stepsHidden ? this.walk.steps.length : this.depth + 1;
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
    const offered = (): boolean | undefined =>
      this.upcoming &&
      (this.upcoming.unlisted > 0 || this.upcoming.branches.some((branch) => branch.element === element));
    // Now, since by its turn the user may have pressed Play again.
    if (offered()) this.pause();
    return this.act(() => (offered() ? this.force([...this.path, element]) : undefined));
  }

  /** Goes to a node of the decision tree. */
  follow(path: number[]): Promise<void> {
    this.pause();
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
      await this.lab.rest.over;
      if (this.playing) await this.step();
      // A finished sample stays up longer, so that its product can be read.
      if (this.playing) this.schedule(this.stepMilliseconds * (this.complete ? 2 : 1));
    }, delay);
  }

  /** An action is dropped if the sample that it was meant for is gone by its turn. */
  private act(action: () => void | Promise<void>): Promise<void> {
    const { signal } = this.onShow;
    return this.queue.add(async () => {
      if (!signal.aborted) await action();
      this.lab.listener.redraw();
    });
  }

  private fetch(sample: number, forced: number[]): Promise<Walk> {
    const { seed, ...method } = this.lab.choices;
    return this.lab.ask("walk", [method, seed, sample, forced, this.hasShares], this.onShow.signal);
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
