// Orders, each pressed out in the diagram from the top down.
import { html, nothing } from "lit";
import { picture } from "../../diagram/still.ts";
import type { Sheet } from "../../generated/hasse_lab.js";
import type { NewInput } from "./input.ts";

export const orderInput: NewInput = (attempt, redraw) => {
  const { drawing } = attempt.exercise;
  let order: number[] = [];

  /** Each press is judged at once. A refused one is not part of the order. */
  const press = (element: number): void => {
    const judged = ({ feedback }: Sheet): void => {
      if (order.includes(element)) return;
      if (feedback?.tone === "note") order = [...order, element];
      else if (feedback?.isWorked || order.length + 1 === drawing.points.length) order = [];
    };
    void attempt.submit(() => [...order, element].join(" "), judged);
  };
  const restart = ({ target }: Event): void => {
    (target as HTMLButtonElement).form?.focus({ preventScroll: true });
    order = [];
    redraw();
  };
  const button = (isCountKnown: boolean): unknown => {
    if (order.length) return html`<button type="button" @click=${restart}>Restart this order</button>`;
    const mayFinish = !isCountKnown && attempt.sheet?.working.rows.length;
    return mayFinish ? html`<button class="primary">That is all of them</button>` : nothing;
  };
  return {
    diagram: () => picture(drawing, { deleted: order }, { press }),
    controls: (_, isCountKnown) => html`<div class="entry">${button(isCountKnown)}</div>`,
    answer: () => "end",
  };
};
