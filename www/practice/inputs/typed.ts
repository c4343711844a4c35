// Answers that are typed.
import { html, type TemplateResult } from "lit";
import { worded } from "../../ui/ends.ts";
import { clipped } from "../../ui/words.ts";
import { type NewInput, withCheck } from "./input.ts";

const VARIABLES = "d (descendants), i (elements left), c (elements covered) and h (longest chain down)";

function box(label: string, style = ""): TemplateResult {
  return html`<input name="answer" class=${style} aria-label=${label} maxlength="500" autocomplete="off" autocapitalize="off" spellcheck="false">`;
}

function answer(form: HTMLFormElement): string {
  return new FormData(form).getAll("answer").join(";");
}

export const numberInput: NewInput = () => ({ controls: () => withCheck(box("Your answer")), answer });

export const weightsInput: NewInput = ({ exercise }) => {
  const names = exercise.drawing.poset.elements;
  const weightBox = (element: number): TemplateResult =>
    html`<label>${clipped(names[element], 20)} ${box(`Weight of ${names[element]}`, "short")}</label>`;
  return { controls: ({ marked }) => withCheck(marked.map(weightBox)), answer };
};

export const functionInput: NewInput = ({ exercise }) => ({
  carriesOver: true,
  controls: ({ marked }) => html`${withCheck(box("Your formula or weights", "formula"))}
    <p class="hint">Type weights such as ${clipped(exercise.drawing.poset.elements[marked[0] ?? 0], 12)}=2, or a formula of ${worded(exercise.method.from, VARIABLES)}, with + − * / and ^.</p>`,
  answer,
});
