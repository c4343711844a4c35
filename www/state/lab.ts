// Everything that one element shows. Views read it, and change it only through its methods.
import type {
  Beat,
  Count,
  Drawing,
  Extra,
  Method,
  Progress,
  ProvenRange,
  Settings,
  Variance,
} from "../generated/hasse_lab.js";
import { messageOf, Refusal, wasCancelled } from "../workers/errors.ts";
import { type Answer, Answers } from "./answers.ts";
import { type Choices, Chooser, DEFAULT_CHOICES } from "./choices.ts";
import type { Context, Listener, Notice } from "./context.ts";
import { Editor } from "./editor.ts";
import type { Engine } from "./engine.ts";
import { faultIn } from "./fault.ts";
import type { Family } from "./functions.ts";
import type { Sampling } from "./history.ts";
import { momentOf, stepTo } from "./moment.ts";
import { keepsElements, sameCovers } from "./poset.ts";
import { Proof } from "./proof.ts";
import { Rain } from "./rain.ts";
import { Rest } from "./rest.ts";
import { Run, type Track } from "./run.ts";
import { resultText, stillAbove, whyNotNext } from "./sayings.ts";
import type { Moment, Title, View } from "./scene.ts";
import { Stepper } from "./stepper.ts";
import { Typing } from "./typing.ts";
import { carriedOver } from "./weights.ts";

export class Lab {
  choices = DEFAULT_CHOICES;
  readonly chooser = new Chooser(this);
  readonly editor: Editor = new Editor(this);
  readonly typing: Typing = new Typing(this);
  readonly stepper = new Stepper(this);
  readonly rain = new Rain(this);
  readonly rest = new Rest();
  title: Title = {};
  view: Readonly<View> = {};
  run: Run;
  answers: Answers;
  proof = new Proof(this);
  notice: Notice | undefined;
  /** The element under the pointer, in either panel. */
  pointed: number | undefined;
  /** Counts the drawings that should be fitted to the panel afresh. */
  fits = 0;
  /** The moment that has been asked for, until it is on show. */
  private destination: Moment | undefined;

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

  get hasWeights(): boolean {
    return this.family === "weights";
  }

  get moment(): Moment {
    return this.destination ?? momentOf(this);
  }

  get sampling(): Sampling {
    return { run: this.run, moment: this.moment };
  }

  /** The scene, apart from the drawing. */
  get settings(): Settings {
    return { ...this.choices, ...this.view, ...this.moment, name: this.title.name };
  }

  /** The chosen importance function's part of the run. */
  get track(): Track {
    return this.run.tracks.find((track) => track.importance === this.importance) ?? this.run.tracks[0];
  }

  get count(): Answer<Count> {
    return this.answers.get("count");
  }

  /** The count, unless it is concealed. */
  get shownCount(): Count | undefined {
    return this.view.conceal ? undefined : this.count.value;
  }

  /** Whether the poset is too hard to count. A concealed count does not even say that. */
  get isHard(): boolean {
    return !this.view.conceal && this.count.refusal !== undefined;
  }

  /** The proven range, once it is narrow enough to show, and unless it is concealed. */
  get shownRange(): ProvenRange | undefined {
    return this.view.conceal || !this.proof.range?.figure ? undefined : this.proof.range;
  }

  shows(extra: Extra): boolean {
    return this.view.show?.includes(extra) ?? false;
  }

  /** The shares take the same counts as the variance, so they are safe to ask for once that is known. */
  get sharesShown(): boolean {
    return this.shows("shares") && this.exactVariance("uniform") !== undefined;
  }

  /** Absent while it is concealed, too. */
  exactVariance(importance: string): Variance | undefined {
    return this.view.conceal ? undefined : this.answers.variance(importance, this.recursive);
  }

  requestExactValues(): void {
    for (const { importance } of this.run.tracks) this.answers.requestVariance(importance, this.recursive);
    if (this.progress(this.track)?.doubt) this.answers.request("remedy");
    if (this.count.refusal && this.proof.state === "unasked") this.proof.start();
  }

  progress(track: Track): Progress | undefined {
    return track.progress(this.answers.variance(track.importance, this.recursive)?.value);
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
    const importance = this.hasWeights
      ? carriedOver(this.importance, before.elements, this.names, sameShape)
      : this.importance;
    const isReweighed = importance !== this.importance;
    if (isReweighed) this.choices = { ...this.choices, importance };
    if (!sameShape) this.forgetAnswers();
    if (!sameShape || isReweighed) this.startOver(sameShape, sameShape);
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
    if (keepsRun) this.stepper.restart(true);
    else this.startOver(true, sameSamples);
    this.listener.changed(true);
  }

  /** The user's own choice of a seed or an algorithm, which ends the run. */
  choose(changes: Partial<Choices>): void {
    if (!this.run.suits({ ...this.choices, ...changes })) this.editor.rememberRun();
    this.chooser.choose(changes);
  }

  look(changes: View): void {
    this.view = { ...this.view, ...changes };
    this.stepper.matchShares();
    this.listener.redraw();
  }

  showExtras(changes: Partial<Record<Extra, boolean>>): void {
    const all = new Set([...(this.view.show ?? []), ...(Object.keys(changes) as Extra[])]);
    const show = [...all].filter((extra) => changes[extra] ?? true).sort();
    this.look({ show: show.length ? show : undefined });
  }

  /** Draws the moment's samples again, unless the run has them, and shows its step. */
  async goTo(moment: Moment): Promise<void> {
    const samples = moment.samples ?? 0;
    this.halt();
    if (samples < this.run.next) this.startOver(true);
    if (samples > this.run.next) this.run.start(samples, samples);
    this.destination = moment;
    this.listener.sampled();
    try {
      await stepTo(this, moment);
    } catch (error) {
      this.report(error);
    }
    if (this.destination === moment) this.destination = undefined;
    this.listener.redraw();
  }

  resume({ run, moment }: Sampling): void {
    const suits = run.suits(this.choices);
    this.run.setAside();
    if (suits) this.run = run;
    void this.goTo(suits ? { ...moment, samples: run.samples } : moment);
  }

  /** Deletes an element of the user's choice, or says why it cannot go next. */
  async pick(element: number): Promise<void> {
    const { stepper, drawing } = this;
    this.halt();
    await stepper.settled;
    if (!stepper.walk || drawing.poset !== this.drawing.poset) return;
    const isBlocked =
      stepper.path.includes(element) || stillAbove(drawing.poset, stepper.path, element).length > 0;
    if (isBlocked || !stepper.offers(element))
      return this.notify({ text: whyNotNext(drawing.poset, stepper.path, element), tone: "info" });
    if (this.notice?.tone === "info" && !this.notice.actions) this.notify(undefined);
    await stepper.pick(element);
  }

  /** With no beat, it goes on to the next. */
  hold(beat?: Beat): void {
    this.halt();
    void (beat ? this.stepper.hold(beat) : this.stepper.nextBeat());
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
    this.editor.rememberRun();
    this.startOver(true);
    this.listener.sampled();
  }

  togglePlay(): void {
    const wasPlaying = this.stepper.playing;
    this.halt();
    if (!wasPlaying) this.stepper.play();
  }

  toggleRun(): void {
    const { run } = this;
    const wasRunning = run.running;
    this.halt();
    if (wasRunning) {
      void run.settled.then(() => {
        if (run === this.run) this.listener.announce(`Paused. ${resultText(this.progress(this.track))}`);
      });
    } else if (!this.stepper.refusal) {
      run.start();
      this.stepper.restart(true);
    }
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
    this.proof.stop();
    [this.answers, this.proof] = [this.newAnswers(), new Proof(this)];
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

  private startOver(samePoset: boolean, catchUp = false): void {
    const { samples, goal } = this.run;
    this.run.setAside();
    [this.run, this.destination] = [this.newRun(), undefined];
    this.stepper.restart(samePoset);
    if (goal === Number.POSITIVE_INFINITY) this.run.start(catchUp ? samples : 0);
    else if (catchUp && goal > 0) this.run.start(goal, goal);
  }
}
