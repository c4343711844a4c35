// The sample on show, and how far down it has been followed.
import type { Beat, Walk, WalkStep } from "../generated/hasse_lab.js";
import { messageOf, wasCancelled } from "../workers/errors.ts";
import { BEATS, type Instant, isForced } from "./beat.ts";
import type { Context } from "./context.ts";
import { Latest } from "./latest.ts";
import { Queue } from "./queue.ts";
import type { Run } from "./run.ts";

const SLOWEST_STEP_MS = 2000;
const FASTEST_STEP_MS = 25;
/** A beat that would be shorter than the least is skipped. */
const [BEAT_MS, SHORTEST_BEAT_MS] = [320, 100];

interface StepperContext extends Context {
  readonly run: Run;
  readonly sharesShown: boolean;
}

export class Stepper {
  walk: Walk | undefined;
  /** How many choices have been made. */
  depth = 0;
  /** The beat that it rests on. The weighing is that of the next choice, and the others are of the last. */
  beat: Beat = "weigh";
  /** Whether a step passes through its beats, or goes straight to the last. */
  animated = false;
  /** The sample's number, from 0. */
  sample = 0;
  /** Why this method cannot sample this poset. */
  refusal: string | undefined;
  playing = false;
  /** With no panel to show a step in, a step is a whole sample. */
  stepsHidden = false;
  /** From 0 to 1. */
  speed = 0.15;
  /** The random sample, as it was before the first choice by hand. */
  private untouched: Walk | undefined;
  /** The beat of the last choice that is on show on the way to its rest. */
  private passing: Beat | undefined;
  private beatTimer: number | undefined;
  /** What stays on show for the moment that it takes to weigh the same poset afresh. */
  private lingering: Walk | undefined;
  private hasShares = false;
  private readonly onShow = new Latest();
  private timer: number | undefined;
  private readonly queue = new Queue((error) => this.lab.report(error));

  constructor(private readonly lab: StepperContext) {}

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** What every panel is to show. */
  get instant(): Instant | undefined {
    const [walk, beat] = [this.walk ?? this.lingering, this.passing ?? this.beat];
    return walk && { walk, beat, index: this.depth - Number(Boolean(this.passing) || beat !== "weigh") };
  }

  get resting(): boolean {
    return this.passing === undefined;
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
  restart(samePoset = false): void {
    this.drop(samePoset);
    void this.act(() => this.begin());
  }

  /** Shows `depth` choices of a sample, of which those in `path` are made by hand. */
  goTo(sample: number, path: number[], depth: number, beat: Beat): Promise<void> {
    this.drop(true);
    return this.act(async () => {
      await this.begin(sample);
      if (!this.walk) return;
      // As far as the path agrees with the random numbers, it is taken to have been drawn.
      const drawn = this.walk.steps.slice(0, Math.max(0, path.length - 1)).map((step) => step.chosen);
      if (path.length) await this.force(path, drawn);
      this.depth = depth;
      this.restOn(beat);
      await this.countIfComplete();
    });
  }

  step(): Promise<void> {
    return this.act(async () => {
      if (this.beat === "draw" || this.beat === "multiply") return this.restOn("delete");
      const wasWeighed = this.beat === "weigh";
      if (!(await this.advance())) return;
      if (!this.stepsHidden && !isForced(this.taken[this.depth - 1]))
        this.pass(wasWeighed ? "draw" : "weigh");
      await this.countIfComplete();
    });
  }

  /** Rests on one beat of the step on show or, after its last beat, on the weighing of the next. */
  hold(beat: Beat): Promise<void> {
    return this.act(async () => {
      if (beat !== "weigh") {
        if (this.beat === "weigh" && !(await this.advance())) return;
      } else if (this.complete && this.beat === "delete") await this.begin();
      else if (this.beat === "draw" || this.beat === "multiply") await this.retreat();
      this.restOn(beat);
      await this.countIfComplete();
    });
  }

  nextBeat(): Promise<void> {
    return this.hold(BEATS[(BEATS.indexOf(this.beat) + 1) % BEATS.length]);
  }

  back(): Promise<void> {
    return this.act(() => this.retreat());
  }

  /** Deletes a maximal element of the user's choice. */
  pick(element: number): Promise<void> {
    // Now, since by its turn the user may have pressed Play again.
    if (this.offers(element)) this.pause();
    return this.act(() => (this.offers(element) ? this.force([...this.path, element]) : undefined));
  }

  /** Whether the element may be the next choice. Of a very wide step, only the engine can be sure. */
  offers(element: number): boolean {
    const { branches = [], unlisted = 0 } = this.upcoming ?? {};
    return unlisted > 0 || branches.some((branch) => branch.element === element);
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

  /** Ends any movement, for a picture of what is on show. */
  holdStill(): void {
    this.pause();
    this.restOn(this.beat);
  }

  private drop(samePoset: boolean): void {
    this.onShow.renew();
    this.lingering = samePoset ? (this.walk ?? this.lingering) : undefined;
    [this.walk, this.untouched, this.refusal, this.depth] = [undefined, undefined, undefined, 0];
    this.restOn("weigh");
    this.hasShares = this.lab.sharesShown;
  }

  /** Makes the next choice, and says whether there was one. After a finished sample, it only begins the next. */
  private async advance(): Promise<boolean> {
    const stale = this.depth === 0 && this.sample !== this.lab.run.next && !this.lab.run.running;
    const wasComplete = this.complete;
    if (wasComplete || stale) await this.begin();
    if (!this.walk || !this.upcoming || (wasComplete && !this.stepsHidden)) return false;
    this.depth = this.stepsHidden ? this.walk.steps.length : this.depth + 1;
    this.restOn("delete");
    return true;
  }

  private async retreat(): Promise<void> {
    this.depth = Math.max(0, this.depth - 1);
    const isLastDrawn = this.taken.at(-1)?.draw !== undefined;
    this.restOn(isLastDrawn ? "delete" : "weigh");
    if (!this.untouched) return;
    if (this.taken.every((step) => step.draw !== undefined))
      [this.walk, this.untouched] = [this.untouched, undefined];
    // The shares may have been switched since the walk was set aside.
    await this.reload();
  }

  private async countIfComplete(): Promise<void> {
    if (this.complete && !this.byHand) await this.lab.run.include(this.sample);
  }

  private restOn(beat: Beat): void {
    clearTimeout(this.beatTimer);
    this.passing = undefined;
    this.beat = this.depth === 0 ? "weigh" : this.complete && beat === "weigh" ? "delete" : beat;
  }

  /** Shows the beats of the last choice in turn, from `beat` on. */
  private pass(beat: Beat): void {
    const milliseconds = this.playing ? this.stepMilliseconds / 5 : BEAT_MS;
    const passes = this.animated && milliseconds >= SHORTEST_BEAT_MS && beat !== "delete";
    this.passing = passes ? beat : undefined;
    if (passes) this.beatTimer = setTimeout(() => this.pass(BEATS[BEATS.indexOf(beat) + 1]), milliseconds);
    this.lab.listener.redraw();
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

  private async begin(sample = this.lab.run.next): Promise<void> {
    try {
      const walk = await this.fetch(sample, []);
      [this.walk, this.untouched, this.sample, this.depth] = [walk, undefined, sample, 0];
      this.restOn("weigh");
    } catch (error) {
      if (wasCancelled(error)) throw error;
      this.refusal = messageOf(error);
      this.pause();
    }
    this.lingering = undefined;
  }

  private async reload(): Promise<void> {
    if (!this.walk) return;
    const walk = await this.fetch(this.sample, this.byHand ? this.path : []);
    this.keepDraws(walk, this.depth);
    this.walk = walk;
  }

  /** A choice by hand has no random number to dwell on, so it rests on the weighing of the next. */
  private async force(path: number[], before = this.path): Promise<void> {
    if (!this.walk) return;
    const shared = path.findIndex((element, index) => element !== before[index]);
    const walk = await this.fetch(this.sample, path);
    const kept = shared < 0 ? path.length : shared;
    this.keepDraws(walk, kept);
    this.untouched ??= this.walk;
    [this.walk, this.depth] = [walk, path.length];
    this.restOn("weigh");
    // Going back up the sampled path chooses nothing.
    if (this.taken.every((step) => step.draw !== undefined))
      [this.walk, this.untouched] = [this.untouched, undefined];
  }

  /** The engine sees the whole of a forced path as picked by hand, but some of it was drawn at random. */
  private keepDraws(walk: Walk, count: number): void {
    for (let index = 0; index < count; index++) walk.steps[index].draw = this.walk?.steps[index].draw;
  }
}
