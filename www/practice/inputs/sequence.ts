// One whole order, pressed out in the diagram and then checked.
import { html } from "lit";
import { picture } from "../../diagram/still.ts";
import { clipped } from "../../ui/words.ts";
import type { NewInput } from "./input.ts";

export const sequenceInput: NewInput = ({ exercise }, redraw) => {
  const { drawing } = exercise;
  let order: number[] = [];

  const change = (to: number[]): void => {
    order = to;
    redraw();
  };
  /** To press an element again takes it back, with all that came after it. */
  const press = (element: number): void =>
    change(order.includes(element) ? order.slice(0, order.indexOf(element)) : [...order, element]);
  const written = (): string =>
    order.map((element) => clipped(drawing.poset.elements[element], 20)).join(", ");
  return {
    diagram: ({ marked }) =>
      picture(drawing, { deleted: order, marked, from: exercise.method.from }, { press }),
    controls: () => html`<p class="hint" aria-live="polite">Your order: ${written() || "…"}</p>
      <div class="entry"><button class="primary">Check</button>
        <button type="button" @click=${() => change(order.slice(0, -1))}>Take one back</button>
        <button type="button" @click=${() => change([])}>Clear</button></div>`,
    answer: () => order.join(" "),
  };
};
