// A student answers a lecturer's set, and hands it in.
import { mean } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { course } from "../../practice/course.ts";
import { Attempt } from "../../practice/state/attempt.ts";
import {
  codeOf,
  type ExerciseSet,
  exercisesOf,
  readSet,
  studentKey,
  written,
} from "../../practice/state/homework.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { packed, unpacked } from "../../practice/state/packing.ts";
import { ExerciseView, percent } from "../../practice/view.ts";
import { download, fileStem } from "../../ui/download.ts";
import { submitOnClick } from "../../ui/submit.ts";
import { clipped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { linkBox, linkTo, type Page, type Screen } from "./screen.ts";

const students = new ListStore(() => localStorage, "student:");

export class StudentSet implements Screen {
  private set: ExerciseSet | undefined;
  private student = "";
  private views: ExerciseView[] = [];
  private shown = 0;
  /** Present while the hand-in is on show. */
  private handIn: { text: string; link: string } | undefined;
  private leaveCourse: (() => void)[] = [];

  constructor(private readonly page: Page) {}

  async open(address: URLSearchParams): Promise<void> {
    const set = readSet(await unpacked(address.get("set") ?? ""));
    this.set = set;
    const [known] = students.get(codeOf(set));
    if (known) await this.begin(set, known);
    void course.state.then(({ student }) => {
      if (typeof student === "string" && !this.student) void this.page.act(() => this.begin(set, student));
    });
  }

  leave(): void {
    for (const leave of this.leaveCourse.splice(0)) leave();
  }

  render(): TemplateResult {
    const { set, views, shown, handIn } = this;
    const title = html`<h1>${set?.title || "A set of exercises"}</h1>`;
    if (!set || views.length === 0) return html`${title}${set ? this.welcome(set) : nothing}`;
    const show = (index: number) => (): void => {
      this.shown = index;
      this.handIn = undefined;
      this.page.redraw();
    };
    const tab = ({ attempt: { sheet } }: ExerciseView, index: number): TemplateResult =>
      html`<button aria-pressed=${!handIn && index === shown} aria-label="Exercise ${index + 1}${sheet?.done ? ", done" : ""}" @click=${show(index)}>${index + 1}${sheet?.done ? " ✓" : ""}</button>`;
    const finish = (): Promise<void> => this.page.act(() => this.finish(set));
    const next = views.findIndex(({ attempt }) => !attempt.sheet?.done);
    const onward = html`<button type="button" class="primary" @click=${next < 0 ? finish : show(next)}>${next < 0 ? "Go on to hand in" : "Next exercise"}</button>`;
    return html`<div class="chooser row">${title}<span class="hint">${clipped(this.student, 30)}</span><div class="row">${views.map(tab)}<button aria-pressed=${Boolean(handIn)} @click=${finish}>Hand in</button></div></div>
      ${handIn ? this.receipt(set, handIn) : keyed(shown, views[shown].render({ onward }))}`;
  }

  private welcome(set: ExerciseSet): TemplateResult {
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      const student = String(new FormData(event.target as HTMLFormElement).get("student")).trim();
      void this.page.act(() => this.begin(set, student));
    };
    return html`<p>Your answers stay in this browser until you hand them in.
        ${set.variants ? "Your name chooses your own posets, so write it the same way each time." : nothing}</p>
      <form class="row" @submit=${submit} @click=${submitOnClick}><label>Your name or number <input name="student" required pattern=".*\\S.*" maxlength="200"></label>
        <button class="primary">Begin</button></form>`;
  }

  private receipt(set: ExerciseSet, { text, link }: { text: string; link: string }): TemplateResult {
    const sheets = this.views.map(({ attempt }) => attempt.sheet);
    const open = sheets.filter((sheet) => !sheet?.done).length;
    const other = (): void => {
      this.leave();
      this.views = [];
      this.handIn = undefined;
      this.page.redraw();
    };
    return html`<p><b>${this.student}</b>, your score is <b>${percent(mean(sheets, (sheet) => sheet?.score ?? 0) ?? 0)}</b>.
        ${open ? `You have finished ${sheets.length - open} of ${plural(sheets.length, "exercise")}.` : nothing}
        Nothing has been sent. Give your lecturer either the file or the link.</p>
      <div class="row"><button class="primary" @click=${() => download(`${fileStem(`${set.title} ${this.student}`)}.json`, text, "application/json")}>Download my answers</button>
        <button class="quiet" @click=${other}>I am someone else</button></div>
      ${linkBox("Link to my answers", link)}`;
  }

  private async begin(set: ExerciseSet, student: string): Promise<void> {
    const exercises = await exercisesOf(pool, set, student);
    const scope = `${codeOf(set)}:${studentKey(student)}:`;
    const attempts = exercises.map(
      (exercise) => new Attempt(pool, exercise, new ListStore(() => localStorage, scope)),
    );
    this.leave();
    students.set(codeOf(set), [student]);
    this.student = student;
    course.student = student;
    this.leaveCourse = attempts.map((attempt) => course.join(attempt));
    this.views = attempts.map((attempt) => new ExerciseView(attempt, this.page.redraw));
    await Promise.all(attempts.map(({ settled }) => settled));
    this.shown = Math.max(
      0,
      attempts.findIndex(({ sheet }) => !sheet?.done),
    );
  }

  private async finish(set: ExerciseSet): Promise<void> {
    await Promise.all(this.views.map(({ attempt }) => attempt.settled));
    const text = written({
      ...set,
      student: this.student,
      answers: this.views.map(({ attempt }) => attempt.answers),
    });
    this.handIn = { text, link: linkTo(`handin=${await packed(text)}`) };
  }
}
