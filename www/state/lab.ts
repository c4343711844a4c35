// Everything that one element shows. Views read it, and change it only through its methods.
import type { Count, Drawing, Method, Progress, Variance } from "../generated/hasse_lab.js";
import { messageOf, Refusal, wasCancelled } from "../workers/errors.ts";
import { type Answer, Answers } from "./answers.ts";
import { type Choices, Chooser, DEFAULT_CHOICES } from "./choices.ts";
import type { Context, Listener, Notice } from "./context.ts";
import { Editor } from "./editor.ts";
import type { Engine } from "./engine.ts";
import { faultIn } from "./fault.ts";
import type { Family } from "./functions.ts";
import { keepsElements, sameCovers } from "./poset.ts";
import { Rest } from "./rest.ts";
import { Run, type Track } from "./run.ts";
import { Stepper } from "./stepper.ts";
import { Typing } from "./typing.ts";

export class Lab {
  choices = DEFAULT_CHOICES;
  readonly chooser = new Chooser(this);
  readonly editor: Editor = new Editor(this);
  readonly typing: Typing = new Typing(this);
  readonly stepper = new Stepper(this);
  readonly rest = new Rest();
  run: Run;
  answers: Answers;
  notice: Notice | undefined;
  /** The element under the pointer, in either panel. */
  pointed: number | undefined;
  /** What the user has asked to see besides the usual. */
  extras: Readonly<{ shares: boolean; forest: boolean }> = { shares: false, forest: false };
  /** Counts the drawings that should be fitted to the panel afresh. */
  fits = 0;

  constructor(
    readonly engine: Engine,
    public drawing: Drawing,
    readonly listener: Listener,
  ) {
    this.answers = this.newAnswers();
    this.run = this.newRun();
  }

  readonly ask: Context["ask"] = (...call) => this.engine.pool.askAbout(this.drawing.poset, ...call);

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

  get family(): Family {
    return this.engine.functions.familyOf(this.importance);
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
    return this.answers.variance(importance, this.recursive);
  }

  requestExactValues(): void {
    for (const { importance } of this.run.tracks) this.answers.requestVariance(importance, this.recursive);
  }

  progress(track: Track): Progress | undefined {
    return track.progress(this.exactVariance(track.importance)?.value);
  }

  /** Moving or renaming an element keeps the run. Changing the relations starts a new one. */
  show(drawing: Drawing, refit: boolean): void {
    const before = this.drawing.poset;
    const sameShape = sameCovers(before, drawing.poset);
    const same = sameShape && keepsElements(before, drawing.poset);
    // Workers tell posets apart by identity.
    if (same) drawing.poset = before;
    [this.drawing, this.notice, this.pointed] = [drawing, undefined, undefined];
    this.fits += Number(refit);
    this.answers.poset = drawing.poset;
    if (!sameShape) {
      this.forgetAnswers();
      this.startOver();
    }
    this.listener.changed(!same);
  }

  async check(importance: string): Promise<unknown> {
    await this.editor.settled;
    return this.ask("walk", [{ ...this.method, importance }, this.seed, 0, [], false], this.answers.signal);
  }

  /** For the chooser. Another importance function keeps the run. One that was not running catches up. */
  adopt(choices: Choices): void {
    const before = this.choices;
    this.choices = { ...choices, importance: this.engine.functions.tidied(choices.importance) };
    const sameSamples = this.recursive === before.recursive && this.seed === before.seed;
    if (sameSamples && this.importance === before.importance) return;
    // A run with no samples may be one whose own function this poset refuses.
    const keepsRun = sameSamples && this.run.samples > 0 && this.track.importance === this.importance;
    if (keepsRun) this.stepper.restart();
    else this.startOver(sameSamples);
    this.listener.changed(true);
  }

  showExtras(changes: Partial<Lab["extras"]>): void {
    this.extras = { ...this.extras, ...changes };
    this.stepper.matchShares();
    this.listener.redraw();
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

  /** Tells why a text or file was refused. */
  refuse(input: string | Blob, error: unknown, preface = ""): void {
    const fault = typeof input === "string" && error instanceof Refusal ? faultIn(input, error) : undefined;
    this.notify({ text: preface + messageOf(error), tone: "problem", fault });
  }

  /** Cancels the exact answers under way. The views will request them again. */
  forgetAnswers(): void {
    this.answers.cancel();
    this.answers = this.newAnswers();
  }

  private newAnswers(): Answers {
    return new Answers(this.engine, this.drawing.poset, () => {
      this.stepper.matchShares();
      this.listener.redraw();
    });
  }

  private newRun(): Run {
    return new Run(this, [...new Set([...this.engine.functions.inPaper, this.importance])]);
  }

  private startOver(catchUp = false): void {
    const { samples, goal } = this.run;
    this.run.discard();
    this.run = this.newRun();
    this.stepper.restart();
    if (goal === Number.POSITIVE_INFINITY) this.run.start(catchUp ? samples : 0);
    else if (catchUp && goal > 0) this.run.start(goal, goal);
  }
}
