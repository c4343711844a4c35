// One exercise: its diagram, the question that is open, the feedback and the working so far.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { picture } from "../diagram/picture.ts";
import type { Feedback, Question, Sheet, Working } from "../generated/hasse_lab.js";
import type { Attempt } from "../state/attempt.ts";
import { gauges } from "../ui/gauges.ts";
import { focusWhileTooWide } from "../ui/sideways.ts";
import { submitOnClick } from "../ui/submit.ts";
import { clipped } from "../ui/words.ts";
import { Board } from "./board.ts";

export interface Framing {
  /** In the lesson, this stands in for the task and the question, and there is no score. */
  prompt?: Node;
  /** How many orders there are to find, if the student is told. */
  slots?: number;
  /** What is offered once it is done. */
  onward?: unknown;
}

export function percent(score: number): string {
  return `${Math.floor(100 * score + 1e-9)}%`;
}

export class ExerciseView {
  /** The elements that have been pressed for the answer in hand. */
  private picked: number[] = [];
  private board: Board | undefined;
  /** Each question has its own, and so gets empty boxes. */
  private turn = Symbol();

  constructor(
    readonly attempt: Attempt,
    private readonly redraw: () => void,
  ) {
    attempt.listeners.add((cause) => {
      if (cause === "restore" || (cause === "answer" && attempt.answers.length === 0))
        [this.board, this.picked, this.turn] = [undefined, [], Symbol()];
      if (attempt.sheet?.question?.input === "lines") this.board ??= new Board(attempt, redraw);
      redraw();
    });
  }

  render(framing: Framing = {}): TemplateResult {
    const { sheet, refusal, isKept } = this.attempt;
    if (!sheet)
      return html`<p class="exercise ${refusal ? "problem" : "hint"}" role=${refusal ? "alert" : "status"}>${refusal ?? "Setting the exercise…"}</p>`;
    const { question, feedback, done, score } = sheet;
    return html`<form class="exercise ink-accent" tabindex="-1" @submit=${this.submitted} @click=${clicked} @keydown=${onlyOnce}>
      <div class="task">${framing.prompt ?? sheet.task}</div>
      <div class="shown ${question?.input === "lines" ? "board" : ""}">${this.diagram(question)}</div>
      <div class="asking">
        <div role="status">${feedback ? told(feedback, Boolean(framing.prompt)) : nothing}
          ${done && !framing.prompt ? html`<div class="entry"><p class="ask">Finished. Your score is ${percent(score)}.</p>${framing.onward}</div>` : nothing}
          ${question && (!framing.prompt || question.gauges.length) ? html`<p class=${question.gauges.length ? "" : "ask"}>${question.prompt}</p>` : nothing}</div>
        ${question ? this.entry(question, framing) : nothing}
        ${refusal ? html`<p class="problem" role="alert">${refusal}</p>` : nothing}
        ${isKept ? nothing : html`<p class="hint">This browser will not store your answers. Unless your course keeps them, they last only until you leave this page.</p>`}
        ${workingOf(sheet.working, framing.slots)}
      </div>
    </form>`;
  }

  private get names(): string[] {
    return this.attempt.exercise.drawing.poset.elements;
  }

  private diagram(question: Question | undefined): unknown {
    const [{ drawing }, { picked }] = [this.attempt.exercise, this];
    if (question?.input === "lines") return this.board?.picture();
    if (question?.input === "order")
      return picture(drawing, { deleted: picked }, { press: (element) => this.extend(element) });
    if (question?.input !== "elements")
      return picture(drawing, { deleted: question?.deleted, marked: question?.marked });
    const press = (element: number): void => {
      this.picked = this.picked.includes(element)
        ? this.picked.filter((other) => other !== element)
        : [...this.picked, element];
      this.redraw();
    };
    return picture(drawing, { deleted: question.deleted, marked: picked }, { press, pressed: picked });
  }

  private entry({ input, marked, gauges: choices }: Question, { slots }: Framing): unknown {
    const box = (label: string, kind: string): TemplateResult =>
      html`<input name="answer" class=${kind} aria-label=${label} maxlength="500" autocomplete="off" autocapitalize="off" spellcheck="false">`;
    const check = html`<button class="primary">Check</button>`;
    const clear = ({ target }: Event): void => {
      (target as HTMLButtonElement).form?.focus({ preventScroll: true });
      this.picked = [];
      this.redraw();
    };
    const controls = {
      lines: () => check,
      elements: () => check,
      order: () => {
        if (this.picked.length)
          return html`<button type="button" @click=${clear}>Restart this order</button>`;
        return slots || !this.attempt.sheet?.working.rows.length
          ? nothing
          : html`<button class="primary">That is all of them</button>`;
      },
      number: () => html`${box("Your answer", "")}${check}`,
      weights: () =>
        html`${marked.map((element) => html`<label>${clipped(this.names[element], 20)} ${box(`Weight of ${this.names[element]}`, "short")}</label>`)}${check}`,
      function: () => html`${box("Your formula or weights", "formula")}${check}`,
    };
    return html`${choices.length ? gauges(choices, this.names, "Next") : nothing}${input === "lines" ? this.board?.list() : nothing}
      ${keyed(this.turn, html`<div class="entry">${controls[input]()}</div>`)}
      ${input === "function" ? html`<p class="hint">Type weights such as ${clipped(this.names[marked[0] ?? 0], 12)}=2, or a formula of d (descendants), i (elements left), c (elements covered) and h (longest chain down), with + − * / and ^.</p>` : nothing}`;
  }

  /** Each press is judged at once. A refused one is not part of the order. */
  private extend(element: number): void {
    const then = ({ feedback }: Sheet): void => {
      const isNew = !this.picked.includes(element);
      if (feedback?.tone === "note" && isNew) this.picked = [...this.picked, element];
      else if (isNew && (feedback?.isWorked || this.picked.length + 1 === this.names.length))
        this.picked = [];
    };
    void this.attempt.submit(() => [...this.picked, element].join(" "), then);
  }

  private readonly submitted = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const [form, before] = [event.currentTarget as HTMLFormElement, this.attempt.sheet?.question];
    const typed = new FormData(form).getAll("answer").join(";");
    const given =
      { lines: await this.board?.answer(), elements: this.picked.join(" "), order: "end" }[
        before?.input as string
      ] ?? typed;
    // A second press of Enter must not answer the next question too.
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    await this.attempt.submit(
      () => given,
      ({ question }) => {
        if (question?.input === "function" || JSON.stringify(question) === JSON.stringify(before)) return;
        [this.picked, this.turn] = [[], Symbol()];
        // The control that had the focus is about to vanish.
        setTimeout(() => (form.querySelector<HTMLElement>("input") ?? form).focus({ preventScroll: true }));
      },
    );
    form.ariaBusy = "false";
  };
}

/** A double click or a held key must not spend a second try. */
function onlyOnce(event: MouseEvent | KeyboardEvent): void {
  const isAgain = "key" in event ? event.repeat && event.key === "Enter" : event.detail > 1;
  if (isAgain && (event.target as Element).matches("input, button")) event.preventDefault();
}

function clicked(event: MouseEvent): void {
  onlyOnce(event);
  submitOnClick(event);
}

function told({ tone, text, help, isWorked }: Feedback, isFree: boolean): TemplateResult {
  const opening = { right: "✓ Right.", wrong: isFree && !isWorked ? "Not yet." : "✗ Not quite.", note: "" }[
    tone
  ];
  return html`<p class="told ${tone}"><b>${opening}</b> ${text}${help ? html`<br>${help}` : nothing}</p>`;
}

function workingOf({ headings, rows }: Working, slots = 0): unknown {
  if (headings.length === 0) {
    const empty = Array.from({ length: slots - rows.length }, () => html`<li class="empty">?</li>`);
    return rows.length + slots
      ? html`<ol class="chips found" aria-label="Orders found">${rows.map((row) => html`<li>${row}</li>`)}${empty}</ol>`
      : nothing;
  }
  return rows.length
    ? html`<div class="sideways" ${ref(focusWhileTooWide)}><table class="working"><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${clipped(cell, 80)}</td>`)}</tr>`)}</tbody></table></div>`
    : nothing;
}
