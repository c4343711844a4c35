// A student answers a lecturer's set, and hands it in.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { course, unclaimedAnswers } from "../../practice/course.ts";
import { readHandIn, readSet } from "../../practice/state/homework.ts";
import { MOST_BYTES, unpacked } from "../../practice/state/packing.ts";
import { SetWork } from "../../practice/state/set-work.ts";
import { ExerciseView } from "../../practice/view.ts";
import { submitOnClick } from "../../ui/submit.ts";
import { clipped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { askForLastingStorage, howLongKept } from "./lasting.ts";
import { progressOf, type Receipt, receiptOf, receiptView, save, titleOf } from "./receipt.ts";
import { fileButton, type Page, type Screen } from "./screen.ts";

export class StudentSet implements Screen {
  private work: SetWork | undefined;
  private views: ExerciseView[] = [];
  private shown = 0;
  /** Present while the hand-in is on show. */
  private receipt: Receipt | undefined;
  /** Who has just made way, in case that was a slip. */
  private earlier = "";
  private isLasting = false;

  constructor(private readonly page: Page) {}

  async open(address: URLSearchParams): Promise<void> {
    const set = readSet(await unpacked(address.get("set") ?? ""));
    const work = new SetWork(set, { pool, course, browser: () => localStorage, tab: () => sessionStorage });
    try {
      await work.resume();
    } finally {
      this.work = work;
      this.follow(work);
    }
  }

  async catchUp(): Promise<void> {
    const { work, receipt } = this;
    await work?.catchUp();
    if (!work || !receipt) return;
    const newer = await receiptOf(work);
    const isChanged = JSON.stringify(newer.handIn.answers) !== JSON.stringify(receipt.handIn.answers);
    if (isChanged && this.receipt === receipt) this.receipt = newer;
  }

  leave(): void {
    this.work?.leave();
  }

  render(): TemplateResult {
    const { work, views, shown, receipt } = this;
    const title = html`<h1>${work?.set.title || "A set of exercises"}</h1>`;
    if (!work) return title;
    if (views.length === 0) return html`<div class="welcome">${title}${this.welcome(work)}</div>`;
    const show = (index: number): void => {
      this.shown = index;
      this.receipt = undefined;
      this.page.redraw();
    };
    const finish = (): Promise<void> =>
      this.page.act(async () => {
        this.receipt = await receiptOf(work);
      });
    const entry = ({ attempt }: ExerciseView, index: number): TemplateResult =>
      html`<button aria-pressed=${!receipt && index === shown} aria-label="Exercise ${index + 1}${attempt.sheet?.done ? ", done" : ""}" @click=${() => show(index)}>
        <span class="number">${index + 1}${attempt.sheet?.done ? " ✓" : ""}</span><span class="wide">${titleOf(attempt)}</span><span class="wide hint">${progressOf(attempt)}</span></button>`;
    const open = views.flatMap(({ attempt }, index) => (attempt.sheet?.done ? [] : [index]));
    const next = open.find((index) => index > shown) ?? open[0];
    const onward = html`<button type="button" class="primary" @click=${() => (next === undefined ? finish() : show(next))}>${next === undefined ? "Go on to hand in" : "Next exercise"}</button>`;
    const exercise = (): TemplateResult =>
      html`<div class="sheet-head"><h2>${shown + 1}. ${titleOf(views[shown].attempt)}</h2></div>
        ${keyed(views[shown], views[shown].render({ onward, notice: unclaimedAnswers() }))}`;
    return html`<div class="desk set">
      <div class="rail">${title}${this.who(work)}
        <div class="steps" role="group" aria-label="Exercises">${views.map(entry)}
          <button class="hand-in" aria-pressed=${Boolean(receipt)} @click=${finish}>Hand in</button></div>
      </div>
      <div class="sheet">${receipt ? receiptView(work, receipt, show, this.page) : exercise()}${this.keeping(work)}</div></div>`;
  }

  /** In a course, the student is whoever is signed in there. */
  private who(work: SetWork): TemplateResult {
    const makeWay = (): Promise<void> =>
      this.page.act(() => {
        this.earlier = work.student;
        work.makeWay();
        this.follow(work);
      });
    return html`<p class="who"><b>${clipped(work.student, 30)}</b>
      ${course.hasReplied ? nothing : html`<button class="quiet link" @click=${makeWay}>I am someone else</button>`}</p>`;
  }

  private keeping(work: SetWork): TemplateResult {
    if (course.keepsAnswers)
      return html`<p class="keeping hint">Your course keeps your answers and your score.</p>`;
    const isKept = work.attempts.every((attempt) => attempt.isKept);
    return html`<p class="keeping hint"><span>${isKept ? howLongKept("your answers", this.isLasting) : "This browser will not store your answers."}</span>
      <span class="row"><button class="quiet link" @click=${() => this.page.act(() => save(work))}>Save them to a file</button>${this.takingUp(work)}</span></p>`;
  }

  private takingUp(work: SetWork): TemplateResult {
    const takeUp = ([file]: File[]): Promise<void> =>
      this.page.act(async () => {
        await work.takeUp(readHandIn(await file.slice(0, MOST_BYTES).text()));
        this.follow(work);
      });
    return fileButton("Go on from a file", takeUp, { style: "quiet link" });
  }

  private welcome(work: SetWork): TemplateResult {
    const { variants, exercises } = work.set;
    const begin = (student: string): Promise<void> =>
      this.page.act(async () => {
        await work.begin(student);
        this.follow(work);
      });
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      void begin(String(new FormData(event.target as HTMLFormElement).get("student")).trim());
    };
    return html`<p>This set has ${plural(exercises.length, "exercise")}. Each answer is marked at once, and you can stop and go on later.</p>
      <form class="card" @submit=${submit} @click=${submitOnClick}>
        <label for="student">Your name or number</label>
        <div class="row"><input id="student" name="student" required pattern=".*\\S.*" maxlength="200" autocomplete="off"><button class="primary">Begin</button></div>
        <p class="hint">Write it as your course does, and the same way each time${variants ? ", since it chooses your own posets" : ""}.</p>
      </form>
      <p class="row hint">${this.takingUp(work)}
        ${this.earlier ? html`<button class="quiet link" @click=${() => begin(this.earlier)}>Back to ${clipped(this.earlier, 30)}</button>` : nothing}</p>`;
  }

  /** Shows the work of whoever is answering now, at their first unfinished exercise. */
  private follow({ attempts }: SetWork): void {
    this.views = attempts.map((attempt) => new ExerciseView(attempt, this.page.redraw));
    this.receipt = undefined;
    this.shown = Math.max(
      0,
      attempts.findIndex(({ sheet }) => !sheet?.done),
    );
    if (attempts.length === 0) return;
    void askForLastingStorage().then((isLasting) => {
      this.isLasting = isLasting;
      this.page.redraw();
    });
  }
}
