// A set of elements, pressed in the diagram.
import { html, nothing } from "lit";
import { picture } from "../../diagram/still.ts";
import type { Question } from "../../generated/hasse_lab.js";
import { clipped } from "../../ui/words.ts";
import type { NewInput } from "./input.ts";

export const elementsInput: NewInput = ({ exercise }, redraw) => {
  let pressed: number[] = [];
  let saysNone = false;

  const diagram = ({ deleted, marked, most = Number.POSITIVE_INFINITY }: Question): unknown => {
    // One too many takes the place of the earliest.
    const press = (element: number): void => {
      const others = pressed.filter((other) => other !== element);
      pressed = others.length < pressed.length ? others : [...others, element].slice(-most);
      saysNone = false;
      redraw();
    };
    const state = { deleted, marked: marked.length ? marked : pressed, from: exercise.method.from };
    return picture(exercise.drawing, state, { press, pressed });
  };
  const controls = ({ none, marked }: Question): unknown => {
    const sayNone = (): void => {
      pressed = [];
      saysNone = true;
      redraw();
    };
    const names = pressed.map((element) => clipped(exercise.drawing.poset.elements[element], 20));
    // The rings are taken, so the answer in hand is also spelt out.
    return html`${marked.length ? html`<p class="hint">Your answer: ${names.join(", ") || "…"}</p>` : nothing}
      <div class="entry"><button class="primary" @click=${() => (saysNone = false)}>Check</button>
        ${none ? html`<button @click=${sayNone}>${none}</button>` : nothing}</div>`;
  };
  return { diagram, controls, answer: () => (saysNone ? "none" : pressed.join(" ")) };
};
