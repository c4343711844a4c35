// What a way of giving an answer must provide.
import { html } from "lit";
import type { Question } from "../../generated/hasse_lab.js";
import type { Attempt } from "../state/attempt.ts";

/** It holds the answer in hand, and each question gets a new one. */
export interface AnswerInput {
  /** Whether the answer in hand stays for the next question, to be improved on. */
  readonly carriesOver?: boolean;
  /** Without it, the diagram shows what the question marks, and cannot be pressed. */
  diagram?(question: Question): unknown;
  controls(question: Question, isCountKnown: boolean): unknown;
  /** As the engine reads it. */
  answer(form: HTMLFormElement): string | Promise<string>;
}

export type NewInput = (attempt: Attempt, redraw: () => void) => AnswerInput;

/** A row of boxes, if there are any, and the button that has the answer marked. */
export function withCheck(boxes?: unknown): unknown {
  return html`<div class="entry">${boxes}<button class="primary">Check</button></div>`;
}
