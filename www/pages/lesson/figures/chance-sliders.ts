// The tree of a chain beside a free element x, with a slider for x's chance at each fork.
import { html, render, type TemplateResult } from "lit";
import { Latest } from "../../../state/latest.ts";
import { weightsText } from "../../../state/weights.ts";
import type { LessonPoset } from "../parts/poset.ts";
import { keepSetting, settingOf } from "./setting.ts";
import { stillTree } from "./tree.ts";

/** A chance of 1/(w + 1) for x is a weight of w for its rival. */
const HEAVIEST = 7;

/** x must be the last element, and the chain must be listed from the top. */
export async function showChanceSliders(frame: HTMLElement, poset: LessonPoset): Promise<void> {
  const { names } = poset;
  const latest = new Latest();
  const kept = settingOf(frame).map(Number);
  const isWeight = (weight: number): boolean => Number.isInteger(weight) && weight >= 1 && weight <= HEAVIEST;
  const weights = names.map((_, element) => (isWeight(kept[element]) ? kept[element] : 1));
  const slider = (name: string, element: number): TemplateResult => {
    const moved = ({ target }: Event): Promise<void> => {
      weights[element] = HEAVIEST + 1 - (target as HTMLInputElement).valueAsNumber;
      keepSetting(frame, weights.map(String));
      return draw();
    };
    const chance = `1/${weights[element] + 1}`;
    return html`<label>x against ${name} <input type="range" min="1" max=${HEAVIEST} value=${HEAVIEST + 1 - weights[element]} aria-valuetext=${chance} @input=${moved}>
      <b class="ink-weights" aria-hidden="true">${chance}</b></label>`;
  };
  const draw = async (): Promise<void> => {
    const signal = latest.renew();
    const method = { importance: weightsText(weights, names) };
    const leaves = await poset.leaves(method);
    if (signal.aborted) return;
    const level = leaves.filter(({ estimate }) => estimate.label === String(leaves.length)).length;
    render(
      html`<div class="pair">${stillTree(leaves, names, "weights")}<div class="steering" role="group" aria-label="The chance of x at each fork">
        ${names.slice(0, -1).map(slider)}
        <p role="status">${level === leaves.length ? html`<b>✓ Every leaf reads ${leaves[0].estimate.label}.</b> One walk is now enough.` : html`Leaves that read ${leaves.length}: <b>${level} of ${leaves.length}</b>.`}</p></div></div>`,
      frame,
    );
  };
  await draw();
}
