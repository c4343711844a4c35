// The sample on show, which follows from the scene, and the commands that step through it.
import { computed, signal } from "@preact/signals-core";
import { readPath, type Walk, type WalkStep } from "../generated/hasse_lab.js";
import type { Activity } from "./activity.ts";
import { BEATS, type Instant, isForced } from "./beat.ts";
import { type Calculation, type Calculations, isDone, lingering } from "./calculations.ts";
import { asShown } from "./concealing.ts";
import type { Exact } from "./exact.ts";
import type { Messages } from "./messages.ts";
import {
  beforeNextSample,
  chosenByHand,
  heldAt,
  type Moment,
  momentOf,
  stepped,
  steppedBack,
} from "./moment.ts";
import { posetNumber } from "./poset.ts";
import { Queue } from "./queue.ts";
import { stillAbove, whyNotNext } from "./sayings.ts";
import { type Beat, choicesOf, methodOf, sampledPoset } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { derived, until, whenever } from "./signals.ts";
import type { Staging } from "./stage.ts";

const SLOWEST_STEP_MS = 2000;
const FASTEST_STEP_MS = 25;
const BEAT_MS = 320;
/** A beat that would be shorter than this is skipped. */
const SHORTEST_BEAT_MS = 100;

export class Stepper {
  /** From 0 to 1. */
  readonly speed = signal(0.15);
  /** With no panel to show a step in, a step is a whole sample. */
  stepsHidden = false;
  /** The beat of the last choice that is on show on the way to its rest. */
  private readonly passing = signal<Beat | undefined>(undefined);
  private beatTimer: number | undefined;
  private readonly asked = computed(() => momentOf(this.state.scene));
  private readonly sampled = derived(
    () => [this.walkAlong([]), this.walkAlong(this.moment.path), this.moment.path.length] as const,
    ([random, forced, length]): Calculation<Walk> =>
      random.value && forced.value
        ? { value: withDraws(forced.value, random.value, length) }
        : random.value
          ? forced
          : random,
  );
  private readonly linger = lingering<Instant>();
  private readonly queue: Queue;

  constructor(
    private readonly state: SceneState,
    private readonly calculations: Calculations,
    private readonly exact: Exact,
    private readonly activity: Activity,
    private readonly staging: Staging,
    private readonly messages: Messages,
  ) {
    this.queue = new Queue(messages.report);
    whenever(
      () => [this.walk, this.depth, this.moment.beat],
      () => this.rest(),
    );
    whenever(
      () => this.pathRefusal,
      (refusal) => {
        if (!refusal) return;
        state.apply(beforeNextSample);
        messages.report(refusal);
      },
    );
    whenever(
      () => this.playing && this.speed.value,
      (speed) => speed !== false && this.play(),
    );
  }

  /** Resolves once the commands so far are done, and the sample is on show. */
  get settled(): Promise<void> {
    return this.queue.done.then(() => until(() => isDone(this.sampled.value)));
  }

  get moment(): Moment {
    return this.asked.value;
  }

  get depth(): number {
    return this.moment.depth;
  }

  get walk(): Walk | undefined {
    return this.sampled.value.value;
  }

  /** Why this method cannot sample this poset. */
  get refusal(): string | undefined {
    return this.walkAlong([]).refusal;
  }

  /** What every panel is to show. */
  get instant(): Instant | undefined {
    const { value: walk, refusal } = this.sampled.value;
    const beat = this.passing.value ?? this.moment.beat;
    const index = this.depth - Number(!this.resting || beat !== "weigh");
    return this.linger(sampledPoset(this.state.scene), { value: walk && { walk, beat, index }, refusal });
  }

  get resting(): boolean {
    return this.passing.value === undefined;
  }

  get playing(): boolean {
    return this.activity.motion.value === "playing";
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
    return this.depth > 0 && this.depth === this.walk?.steps.length;
  }

  /** A path picked by hand is no random sample, and stays out of the statistics. */
  get byHand(): boolean {
    return this.moment.path.length > 0;
  }

  get stepMilliseconds(): number {
    return SLOWEST_STEP_MS * (FASTEST_STEP_MS / SLOWEST_STEP_MS) ** this.speed.value;
  }

  step(): Promise<void> {
    return this.command(() => this.advance());
  }

  back(): Promise<void> {
    return this.command(() => this.state.apply(steppedBack, this.depth - 1, this.drawn));
  }

  /** With no beat, it goes on to the next. */
  hold(beat?: Beat): Promise<void> {
    return this.command(() => {
      const next = BEATS[(BEATS.indexOf(this.moment.beat) + 1) % BEATS.length];
      this.state.apply(heldAt, beat ?? next, this.stepsHidden, this.drawn);
    });
  }

  /** Deletes an element of the user's choice, or says why it cannot go next. */
  pick(element: number): Promise<void> {
    return this.command(() => {
      const { path, messages } = this;
      const { scene } = this.state;
      if (
        path.includes(element) ||
        stillAbove(sampledPoset(scene), path, element).length ||
        !this.offers(element)
      )
        return messages.notify({ text: whyNotNext(scene, path, element), tone: "info" });
      if (messages.notice?.tone === "info" && !messages.notice.actions) messages.notify(undefined);
      this.state.apply(chosenByHand, [...path, element]);
    });
  }

  /** Goes to a node of the decision tree. Going back up the path on show chooses nothing. */
  follow(path: number[]): Promise<void> {
    return this.command(() => {
      const taken = this.path;
      if (path.every((element, index) => element === taken[index]))
        this.state.apply(steppedBack, path.length, this.drawn);
      else this.state.apply(chosenByHand, path);
    });
  }

  /** Whether the element may be the next choice. Of a very wide step, only the engine can be sure. */
  offers(element: number): boolean {
    const { branches = [], unlisted = 0 } = this.upcoming ?? {};
    return unlisted > 0 || branches.some((branch) => branch.element === element);
  }

  togglePlay(): void {
    this.activity.motion.value = this.playing ? "still" : "playing";
    if (this.playing) this.staging.turnTo("one");
  }

  /** Ends the passing of the beats. */
  rest(): void {
    clearTimeout(this.beatTimer);
    this.passing.value = undefined;
  }

  private walkAlong(path: number[]): Calculation<Walk> {
    const { scene } = this.state;
    const stranger = path.includes(-1) && readPath(scene.path ?? "")[path.indexOf(-1)];
    if (stranger !== false) return { refusal: `The path names “${stranger}”, which is not an element.` };
    // A run has no sample on show, and the top of the tree is the same in every sample.
    const sample = this.activity.motion.value === "running" ? 0 : this.moment.sample;
    const found = this.calculations.read(
      "walk",
      methodOf(scene),
      scene.seed,
      sample,
      path,
      this.exact.sharesShown,
    );
    const walk = found.value && asShown(found.value, scene);
    return walk === found.value ? found : { value: walk };
  }

  private get pathRefusal(): string | undefined {
    return this.refusal ? undefined : this.sampled.value.refusal;
  }

  /** How many of the sample's first choices its random numbers made. */
  private get drawn(): number {
    return this.byHand ? this.taken.findIndex((step) => step.draw === undefined) : this.depth;
  }

  private command(act: () => void): Promise<void> {
    this.activity.halt();
    this.staging.turnTo("one");
    return this.inTurn(act);
  }

  /** It waits for the sample, and is dropped if another poset or method is on show by then. */
  private inTurn(act: () => void): Promise<void> {
    const subject = (): string => {
      const { scene, jumps } = this.state;
      return JSON.stringify([posetNumber(scene.drawing.poset), choicesOf(scene), jumps.value]);
    };
    const meantFor = subject();
    return this.queue.add(async () => {
      await until(() => isDone(this.sampled.value));
      if (!this.walk || subject() !== meantFor) return;
      this.rest();
      act();
    });
  }

  private advance(): void {
    const { depth, beat } = this.moment;
    const { upcoming } = this;
    this.state.apply(stepped, this.stepsHidden);
    if (upcoming && this.depth > depth && !this.stepsHidden && !isForced(upcoming))
      this.pass(beat === "weigh" ? "draw" : "weigh");
  }

  /** Shows the beats of the last choice in turn, from `beat` on. */
  private pass(beat: Beat): void {
    const milliseconds = this.playing ? this.stepMilliseconds / 5 : BEAT_MS;
    const passes = this.activity.animated && milliseconds >= SHORTEST_BEAT_MS && beat !== "delete";
    this.passing.value = passes ? beat : undefined;
    if (passes) this.beatTimer = setTimeout(() => this.pass(BEATS[BEATS.indexOf(beat) + 1]), milliseconds);
  }

  /** Returns the way to stop it. */
  private play(): () => void {
    let isStopped = false;
    const next = async (): Promise<void> => {
      await this.activity.untilOnScreen();
      await this.inTurn(() => isStopped || this.advance());
      if (isStopped) return;
      if (this.refusal) return this.activity.halt();
      // A finished sample stays up longer, so that its product can be read.
      timer = setTimeout(next, this.stepMilliseconds * (this.complete ? 2 : 1));
    };
    let timer = setTimeout(next);
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }
}

/** The engine sees a whole path as picked by hand. As far as it agrees with the random numbers, it was drawn. */
function withDraws(forced: Walk, random: Walk, length: number): Walk {
  if (length === 0) return random;
  const parting = forced.steps.findIndex(
    (step, at) => at === length - 1 || step.chosen !== random.steps[at].chosen,
  );
  return { ...forced, steps: [...random.steps.slice(0, parting), ...forced.steps.slice(parting)] };
}
