// The sample on show with nothing left out: its order, and every factor of its product.

import { html, nothing, type TemplateResult } from "lit";
import type { WalkStep } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { worded } from "../ui/ends.ts";
import { clipped, LONGEST_NAME, roughlyText } from "../ui/words.ts";
import type { Dialog } from "./host.ts";

export function sampleDialog({ state, stepper, activity }: Parts<"state" | "stepper" | "activity">): Dialog {
  activity.halt();
  const { taken, complete, walk, byHand, moment } = stepper;
  const name = (element: number): string => clipped(namesOf(state.scene)[element], LONGEST_NAME);
  const rows = (
    { split, chosen, branches, factor, product }: WalkStep,
    index: number,
  ): TemplateResult => html`
    ${split ? html`<tr><td></td><th scope="row">Split into ${split.components.length} parts</th><td></td><td>${split.factor}</td><td>${roughlyText(split.product)}</td></tr>` : nothing}
    <tr><td>${index + 1}</td><th scope="row">${name(chosen)}</th><td>${branches.find(({ element }) => element === chosen)?.chance}</td>
      <td>${factor}</td><td>${roughlyText(product)}</td></tr>`;
  const content = html`
    ${complete && walk ? html`<p><b>The order, ${worded(state.scene.from, "top first")}:</b> ${walk.order.map(name).join(", ")}.</p>` : nothing}
    <table class="figures">
      <thead><tr>${["Step", "Element", "Chance", "Factor", "Product"].map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>
      <tbody>${taken.map(rows)}</tbody>
    </table>`;
  return { title: byHand ? "The path that you chose" : `Sample ${moment.sample + 1}`, render: () => content };
}
