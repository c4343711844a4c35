// Everything that one element shows. Views read it, and change it only through its methods.
import type { Count, Drawing, Method, PackedPoset, Progress, Variance } from "../generated/hasse_lab.js";
import { askAbout, messageOf, wasCancelled } from "../workers/pool.ts";
import { type Answer, Answers } from "./answers.ts";
import { Editor } from "./editor.ts";
import { type Choices, DEFAULT_CHOICES, PAPER_FUNCTIONS, tidied } from "./methods.ts";
import { Run, type Track } from "./run.ts";
import { Stepper } from "./stepper.ts";

export interface Notice {
  text: string;
  tone: "info" | "problem";
  notes?: string[];
  /** Elements to mark on the diagram, top first. */
  chain?: number[];
  actions?: { label: string; act(): void }[];
}

export interface Listener {
  redraw(): void;
  /** The drawing or a choice has changed. `meaning` is false if elements only moved. */
  changed(meaning: boolean): void;
  sampled(): void;
  /** Tells a screen reader. */
  announce(text: string): void;
}

export class Lab {
  choices = DEFAULT_CHOICES;
  readonly editor = new Editor(this);
  readonly stepper = new Stepper(this);
  run: Run;
  answers: Answers;
  notice: Notice | undefined;
  /** The element under the pointer, in either panel. */
  pointed: number | undefined;
  /** What the user has asked to see besides the usual. */
  extras = { shares: false, forest: false };
  /** With no panel to show a step in, a step is a whole sample. */
  stepsHidden = false;
  /** Counts the drawings that should be fitted to the panel afresh. */
  fits = 0;
  /** Resolves when the element is on screen. */
  awake: Promise<void> = Promise.resolve();
  private wake: (() => void) | undefined;

  constructor(
    public drawing: Drawing,
    readonly listener: Listener,
  ) {
    this.answers = new Answers(drawing.poset, listener.redraw);
    this.run = new Run(this, this.functions);
  }

  get importance(): string {
    return this.choices.importance;
  }

  get recursive(): boolean {
    return this.choices.recursive;
  }

  get seed(): number {
    return this.choices.seed;
  }

  get method(): Method {
    return { importance: this.importance, recursive: this.recursive };
  }

  get names(): string[] {
    return this.drawing.poset.elements;
  }

  get resting(): boolean {
    return this.wake !== undefined;
  }

  /** The chosen importance function's part of the run. */
  get track(): Track {
    return this.run.tracks.find((track) => track.importance === this.importance) ?? this.run.tracks[0];
  }

  get count(): Answer<Count> {
    return this.answers.get("count");
  }

  /** The shares take the same counts as the variance, so they are safe to ask for once that is known. */
  get sharesShown(): boolean {
    return this.extras.shares && this.exactVariance("uniform") !== undefined;
  }

  exactVariance(importance: string): Variance | undefined {
    const functions = PAPER_FUNCTIONS.some((name) => name === importance)
      ? [...PAPER_FUNCTIONS]
      : [importance];
    const methods = functions.map((name) => ({ importance: name, recursive: this.recursive }));
    return this.count.value && this.answers.get("variances", methods).value?.[functions.indexOf(importance)];
  }

  progress(track: Track): Progress | undefined {
    return track.progress(this.exactVariance(track.importance)?.value);
  }

  /** Moving or renaming an element keeps the run. Changing the order starts a new one. */
  show(drawing: Drawing, refit: boolean): void {
    const before = this.drawing.poset;
    const sameShape = sameCovers(before, drawing.poset);
    const same = sameShape && before.elements.every((name, index) => name === drawing.poset.elements[index]);
    // Workers tell orders apart by identity.
    if (same) drawing.poset = before;
    [this.drawing, this.notice, this.pointed] = [drawing, undefined, undefined];
    this.fits += Number(refit);
    this.answers.order = drawing.poset;
    if (!sameShape) {
      this.forgetAnswers();
      this.startOver();
    }
    this.listener.changed(!same);
  }

  /** Another importance function keeps the run. If it was not running beside the rest, it catches up. */
  choose(changes: Partial<Choices>): void {
    const before = this.choices;
    const { importance = before.importance, recursive = before.recursive, seed = before.seed } = changes;
    this.choices = { importance: tidied(importance), recursive, seed };
    const sameSamples = recursive === before.recursive && seed === before.seed;
    if (sameSamples && this.importance === before.importance) return;
    // A run with no samples may be one whose own function this poset refuses.
    const keepsRun = sameSamples && this.run.samples > 0 && this.track.importance === this.importance;
    if (keepsRun) this.stepper.restart();
    else this.startOver(sameSamples);
    this.listener.changed(true);
  }

  /** Chooses an importance function once it is known to work here. If not, it rejects and nothing changes. */
  async tryImportance(importance: string): Promise<void> {
    const method = { importance, recursive: this.recursive };
    try {
      await askAbout(this.drawing.poset, "walk", [method, this.seed, 0, [], false], this.answers.signal);
    } catch (error) {
      throw wasCancelled(error)
        ? error
        : new Error(`${messageOf(error)} The importance function is still ${this.importance}.`);
    }
    this.choose({ importance });
  }

  step(): void {
    this.halt();
    void this.stepper.step();
  }

  back(): void {
    this.halt();
    void this.stepper.back();
  }

  reset(): void {
    this.halt();
    this.startOver();
    this.listener.sampled();
  }

  togglePlay(): void {
    const wasPlaying = this.stepper.playing;
    this.halt();
    if (!wasPlaying) this.stepper.play();
  }

  toggleRun(): void {
    const wasRunning = this.run.running;
    this.halt();
    if (!wasRunning && !this.stepper.refusal) this.run.start();
  }

  halt(): void {
    this.stepper.pause();
    this.run.stop();
    this.listener.redraw();
  }

  point(element: number | undefined): void {
    if (element === this.pointed) return;
    this.pointed = element;
    this.listener.redraw();
  }

  notify(notice: Notice | undefined): void {
    this.notice = notice;
    if (notice) this.listener.announce([notice.text, ...(notice.notes ?? [])].join(" "));
    this.listener.redraw();
  }

  report(error: unknown): void {
    if (!wasCancelled(error)) this.notify({ text: messageOf(error), tone: "problem" });
  }

  /** Play and Run wait while the element rests. */
  rest(resting: boolean): void {
    if (resting === this.resting) return;
    this.wake?.();
    this.wake = undefined;
    if (resting) this.awake = new Promise((resolve) => Object.assign(this, { wake: resolve }));
    else this.listener.redraw();
  }

  /** Cancels the exact answers under way. They are asked for again when a view wants them. */
  forgetAnswers(): void {
    this.answers.cancel();
    this.answers = new Answers(this.drawing.poset, this.listener.redraw);
  }

  private get functions(): string[] {
    return [...new Set([...PAPER_FUNCTIONS, this.importance])];
  }

  private startOver(catchUp = false): void {
    const { samples, goal } = this.run;
    this.run.discard();
    this.run = new Run(this, this.functions);
    this.stepper.restart();
    if (goal === Number.POSITIVE_INFINITY) this.run.start(catchUp ? samples : 0);
    else if (catchUp && goal > 0) this.run.start(goal, goal);
  }
}

function sameCovers(a: PackedPoset, b: PackedPoset): boolean {
  const sameSize = a.elements.length === b.elements.length && a.covers.length === b.covers.length;
  return sameSize && a.covers.every((element, index) => element === b.covers[index]);
}
