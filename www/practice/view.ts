// One exercise: its diagram, the question that is open, the feedback and the working so far.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { picture } from "../diagram/still.ts";
import type { Feedback, Question, Sheet } from "../generated/hasse_lab.js";
import { gauges } from "../ui/gauges.ts";
import { submitOnClick } from "../ui/submit.ts";
import { INPUTS } from "./inputs/all.ts";
import type { AnswerInput } from "./inputs/input.ts";
import type { Attempt, Cause } from "./state/attempt.ts";
import { percent } from "./state/score.ts";
import { workingOf } from "./working.ts";

export interface ExerciseOptions {
  /** In the lesson, this stands in for the task and the question, and there is no score. */
  prompt?: Node;
  /** How many orders there are to find, if the student is told. */
  slots?: number;
  /** What is offered once it is done. */
  onward?: unknown;
  /** What the student should know before they answer. */
  notice?: unknown;
}

export class ExerciseView {
  /** Present while a question is open. */
  private input: AnswerInput | undefined;

  constructor(
    readonly attempt: Attempt,
    redraw: () => void,
  ) {
    const follow = (cause: Cause): void => {
      const question = attempt.sheet?.question;
      const isFreshStart = cause === "answer" ? attempt.answers.length === 0 : cause !== "note";
      if (isFreshStart || !question) this.input = undefined;
      if (question) this.input ??= INPUTS[question.input](attempt, redraw);
    };
    follow("restore");
    attempt.listeners.add(follow).add(() => redraw());
  }

  render(options: ExerciseOptions = {}): TemplateResult {
    const { sheet, refusal, isKept } = this.attempt;
    if (!sheet)
      return html`<p class="exercise ${refusal ? "problem" : "hint"}" role=${refusal ? "alert" : "status"}>${refusal ?? "Setting the exercise…"}</p>`;
    const { question, feedback, done, score } = sheet;
    return html`<form class="exercise ink-accent" tabindex="-1" @submit=${this.submitted} @click=${clicked} @keydown=${onlyOnce} @input=${this.typed}>
      <div class="task">${options.prompt ?? sheet.task}</div>
      <div class="shown ${question?.input === "lines" ? "board" : ""}">${this.diagram(question)}</div>
      <div class="asking">${options.notice}
        <div role="status">${feedback ? feedbackText(feedback, Boolean(options.prompt)) : nothing}
          ${done && !options.prompt ? html`<div class="entry"><p class="ask">Finished. Your score is ${percent(score)}.</p>${options.onward}</div>` : nothing}
          ${question && (!options.prompt || question.gauges.length) ? html`<p class=${question.gauges.length ? "" : "ask"}>${question.prompt}</p>` : nothing}</div>
        ${question ? this.controls(question, options) : nothing}
        ${refusal ? html`<p class="problem" role="alert">${refusal}</p>` : nothing}
        ${isKept ? nothing : html`<p class="hint">This browser will not store your answers, so they last only until you leave this page.</p>`}
        ${workingOf(sheet.working, options.slots)}
      </div>
    </form>`;
  }

  private diagram(question: Question | undefined): unknown {
    if (question && this.input?.diagram) return this.input.diagram(question);
    const { drawing, method } = this.attempt.exercise;
    return picture(drawing, { deleted: question?.deleted, marked: question?.marked, from: method.from });
  }

  private controls(question: Question, { slots }: ExerciseOptions): unknown {
    const names = this.attempt.exercise.drawing.poset.elements;
    // They are keyed, so that a new question gets empty boxes.
    return html`${question.gauges.length ? gauges(question.gauges, names, "Next") : nothing}
      ${keyed(this.input, html`<div class="controls" ${ref(this.fillBoxes)}>${this.input?.controls(question, Boolean(slots))}</div>`)}`;
  }

  private readonly typed = ({ currentTarget }: Event): void => {
    const texts = boxesIn(currentTarget as Element).map(({ value }) => value);
    this.attempt.draft = texts.some(Boolean) ? texts : [];
  };

  /** The boxes are drawn just after the element that holds them. */
  private readonly fillBoxes = (controls?: Element): void =>
    queueMicrotask(() => {
      for (const [index, box] of (controls ? boxesIn(controls) : []).entries())
        box.value ||= this.attempt.draft[index] ?? "";
    });

  private readonly submitted = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const asked = this.attempt.sheet?.question;
    const { input } = this;
    // A second press of Enter must not answer the next question too.
    if (!input || form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    const answer = await input.answer(form);
    const moveOn = ({ question }: Sheet): void => {
      if (input.carriesOver && question?.input === asked?.input) return;
      if (JSON.stringify(question) === JSON.stringify(asked)) return;
      this.input = undefined;
      // The control that had the focus is about to vanish.
      setTimeout(() => (form.querySelector<HTMLElement>("input") ?? form).focus({ preventScroll: true }));
    };
    await this.attempt.submit(() => answer, moveOn);
    form.ariaBusy = "false";
  };
}

function boxesIn(scope: Element): HTMLInputElement[] {
  return [...scope.querySelectorAll<HTMLInputElement>("input[name=answer]")].filter(
    ({ type }) => type === "text",
  );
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

function feedbackText({ tone, text, help, isWorked }: Feedback, isUnscored: boolean): TemplateResult {
  const opening = {
    right: "✓ Right.",
    wrong: isUnscored && !isWorked ? "Not yet." : "✗ Not quite.",
    note: "",
  }[tone];
  return html`<p class="told ${tone}"><b>${opening}</b> ${text}${help ? html`<br>${help}` : nothing}</p>`;
}
