// A slider for each element's weight. Moving one makes those weights the importance function.

import { range } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { weightsIn, weightsOf, weightsText } from "../state/weights.ts";
import { clipped } from "../ui/words.ts";

const MOST_SLIDERS = 60;
const STOPS_IN_A_DECADE = [
  1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9,
];

/** Round numbers, each a little larger than the last, from 0.1 to twice the largest weight or at least 20. */
function stopsUpTo(largest: number): number[] {
  const top = Math.max(20, 2 * Math.min(largest, 1e99));
  return range(-1, Math.log10(top))
    .flatMap((power) => STOPS_IN_A_DECADE.map((stop) => Number((stop * 10 ** power).toPrecision(2))))
    .filter((stop) => stop <= top);
}

export class Sliders {
  /** One drag is one step to undo. */
  private drag = Symbol();
  /** They hold still while the weights are the user's own, so that no slider slips under the pointer. */
  private stops: number[] | undefined;

  constructor(private readonly parts: Parts<"state" | "stepper" | "chooser">) {}

  render(): TemplateResult {
    const { scene } = this.parts.state;
    const names = namesOf(scene);
    const hasWeights = scene.importance.includes("=");
    const weights = hasWeights
      ? weightsOf(scene.importance, names)
      : weightsIn(this.parts.stepper.walk, names);
    const stops = (hasWeights && this.stops) || stopsUpTo(Math.max(...weights));
    this.stops = stops;
    const released = (): void => {
      this.drag = Symbol();
    };
    const slider = (name: string, element: number): TemplateResult => {
      const weight = weights[element];
      const stop = stops.findLastIndex((candidate) => candidate <= weight);
      const moved = (event: Event): Promise<void> => {
        const dragged = weights.with(element, stops[(event.target as HTMLInputElement).valueAsNumber]);
        return this.parts.chooser.choose({ importance: weightsText(dragged, names) }, this.drag);
      };
      return html`<label><span>${clipped(name, 12)}</span>
        <input type="range" min="0" max=${stops.length - 1} aria-label="Weight of ${clipped(name, 60)}" aria-valuetext=${weight}
          .value=${String(Math.max(0, stop))} @input=${moved} @change=${released}><span aria-hidden="true">${weight}</span></label>`;
    };
    return html`<div class="sliders scroller ink-weights" role="group" aria-label="Weights by element" .style=${`--_names:${Math.min(12, Math.max(...names.map(({ length }) => length))) + 0.5}ch`}>
      <p><b>Drag a weight</b><br><span class="hint">${hasWeights ? "Can you level the leaves?" : "They start from those in use."}</span></p>
      ${names.slice(0, MOST_SLIDERS).map(slider)}
      ${names.length > MOST_SLIDERS ? html`<p class="hint">Type the weights of the rest beside Importance.</p>` : nothing}
    </div>`;
  }
}
