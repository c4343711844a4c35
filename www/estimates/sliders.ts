// A slider for each element's weight. Moving one makes those weights the importance function.
import { html, nothing, type TemplateResult } from "lit";
import type { Lab } from "../state/lab.ts";
import { weightsOf, weightsText } from "../state/weights.ts";
import { clipped } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";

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
  /** The weights that have been dragged to, until the lab has taken them up. */
  private wanted: number[] | undefined;
  private mistake: string | undefined;

  constructor(private readonly lab: Lab) {}

  render(): TemplateResult {
    const [{ names, hasWeights }, { weights }] = [this.lab, this];
    const slider = (name: string, element: number): TemplateResult => {
      const weight = weights[element];
      const stop = STOPS.findLastIndex((candidate) => candidate <= weight);
      const moved = (event: Event): void =>
        void this.set(element, STOPS[(event.target as HTMLInputElement).valueAsNumber]);
      return html`<label><span>${clipped(name, 12)}</span>
        <input type="range" min="0" max=${STOPS.length - 1} aria-label="Weight of ${clipped(name, 60)}" aria-valuetext=${weight}
          .value=${String(Math.max(0, stop))} @input=${moved}><span aria-hidden="true">${weight}</span></label>`;
    };
    return html`<div class="sliders scroller ink-weights" role="group" aria-label="Weights by element">
      <p><b>Drag a weight</b><br><span class="hint">${hasWeights ? "Can you level the leaves?" : "Yours start out equal."}</span></p>
      ${names.slice(0, MOST_SLIDERS).map(slider)}
      ${names.length > MOST_SLIDERS ? html`<p class="hint">Type the weights of the rest beside Importance.</p>` : nothing}
      ${this.mistake ? html`<p class="problem" role="alert">${this.mistake}</p>` : nothing}
    </div>`;
  }

  private get weights(): number[] {
    const { names, hasWeights, importance } = this.lab;
    if (this.wanted?.length === names.length) return this.wanted;
    return hasWeights ? weightsOf(importance, names) : names.map(() => 1);
  }

  /** One change is worked out at a time, and then the latest, so that a quick drag builds up no backlog. */
  private async set(element: number, weight: number): Promise<void> {
    const [{ lab }, isBusy] = [this, this.wanted !== undefined];
    [this.wanted, this.mistake] = [this.weights.with(element, weight), undefined];
    lab.listener.redraw();
    if (isBusy) return;
    try {
      for (let tried: number[] | undefined; tried !== this.wanted; ) {
        tried = this.wanted;
        await lab.chooser.tryImportance(weightsText(tried, lab.names));
        await new Promise((resolve) => setTimeout(resolve));
        await lab.answers.settled;
      }
    } catch (error) {
      this.mistake = messageOf(error);
    }
    this.wanted = undefined;
    lab.listener.redraw();
  }
}
