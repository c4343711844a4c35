// A slider for each element's weight. Moving one makes those weights the importance function.

import { html, nothing, type TemplateResult } from "lit";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { weightsOf, weightsText } from "../state/weights.ts";
import { clipped } from "../ui/words.ts";

const MOST_SLIDERS = 60;
/** Round numbers from 0.1 to 20, each a little larger than the last. */
const STOPS = [0.1, 1]
  .flatMap((decade) =>
    [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9].map((stop) =>
      Number((decade * stop).toPrecision(2)),
    ),
  )
  .concat(10, 12, 15, 20);

export class Sliders {
  /** One drag is one step to undo. */
  private drag = Symbol();

  constructor(private readonly parts: Parts<"state" | "chooser">) {}

  render(): TemplateResult {
    const { scene } = this.parts.state;
    const names = namesOf(scene);
    const hasWeights = scene.importance.includes("=");
    const own = hasWeights ? scene.importance : scene.own?.weights;
    const weights = own ? weightsOf(own, names) : names.map(() => 1);
    const released = (): void => {
      this.drag = Symbol();
    };
    const slider = (name: string, element: number): TemplateResult => {
      const weight = weights[element];
      const stop = STOPS.findLastIndex((candidate) => candidate <= weight);
      const moved = (event: Event): Promise<void> => {
        const dragged = weights.with(element, STOPS[(event.target as HTMLInputElement).valueAsNumber]);
        return this.parts.chooser.choose({ importance: weightsText(dragged, names) }, this.drag);
      };
      return html`<label><span>${clipped(name, 12)}</span>
        <input type="range" min="0" max=${STOPS.length - 1} aria-label="Weight of ${clipped(name, 60)}" aria-valuetext=${weight}
          .value=${String(Math.max(0, stop))} @input=${moved} @change=${released}><span aria-hidden="true">${weight}</span></label>`;
    };
    return html`<div class="sliders scroller ink-weights" role="group" aria-label="Weights by element">
      <p><b>Drag a weight</b><br><span class="hint">${hasWeights ? "Can you level the leaves?" : own ? "Yours are as you left them." : "Yours start out equal."}</span></p>
      ${names.slice(0, MOST_SLIDERS).map(slider)}
      ${names.length > MOST_SLIDERS ? html`<p class="hint">Type the weights of the rest beside Importance.</p>` : nothing}
    </div>`;
  }
}
