// Orders, each pressed out in the diagram and judged as it grows.
import { html, nothing } from "lit";
import { covers } from "../../diagram/geometry.ts";
import { picture } from "../../diagram/still.ts";
import type { Sheet } from "../../generated/hasse_lab.js";
import type { NewInput } from "./input.ts";

/** Two presses of a key within this time are one press that bounced. */
const BOUNCE_MS = 500;

export const orderInput: NewInput = (attempt, redraw) => {
  const { drawing } = attempt.exercise;
  let order: number[] = [];
  /** The press that ended an order. */
  let ending: { element: number; time: number } | undefined;

  /** An element with a line cannot both end one order and begin the next. */
  const hasBounced = (element: number, time: number): boolean =>
    ending?.element === element &&
    time - ending.time < BOUNCE_MS &&
    covers(drawing).some(({ upper, lower }) => upper === element || lower === element);

  /** Each press is judged at once. A refused one is not part of the order. */
  const press = async (element: number): Promise<void> => {
    const time = performance.now();
    await attempt.settled;
    if (hasBounced(element, time)) return;
    ending = undefined;
    const judged = ({ feedback }: Sheet): void => {
      if (order.includes(element)) return;
      const isWhole = order.length + 1 === drawing.points.length;
      if (isWhole) ending = { element, time };
      if (isWhole || feedback?.isWorked) order = [];
      else if (feedback?.tone === "note") order = [...order, element];
    };
    await attempt.submit(() => [...order, element].join(" "), judged);
  };
  /** The focus leaves the button, so that a second Enter does not answer the next part too. */
  const leave = ({ target }: Event): void =>
    (target as HTMLButtonElement).form?.focus({ preventScroll: true });
  const restart = (event: Event): void => {
    leave(event);
    order = [];
    redraw();
  };
  const help = (event: Event): void => {
    leave(event);
    void attempt.submit(() => "help");
  };
  const buttons = (isCountKnown: boolean): unknown => {
    if (order.length) return html`<button type="button" @click=${restart}>Restart this order</button>`;
    const { working, feedback } = attempt.sheet ?? {};
    const mayFinish = !isCountKnown && working?.rows.length;
    const isStuck = feedback && feedback.tone !== "right" && !feedback.isWorked;
    return html`${mayFinish ? html`<button class="primary" @click=${leave}>That is all of them</button>` : nothing}
      ${isStuck ? html`<button type="button" @click=${help}>${isCountKnown ? "Help me" : "Spend a try on help"}</button>` : nothing}`;
  };
  return {
    diagram: () => picture(drawing, { deleted: order, from: attempt.exercise.method.from }, { press }),
    controls: (_, isCountKnown) => html`<div class="entry">${buttons(isCountKnown)}</div>`,
    answer: () => "end",
  };
};
