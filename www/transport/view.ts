// The buttons that drive the sampler, and the sentence on what has just happened.

import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { BEATS } from "../state/beat.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { stacked } from "../ui/maths.ts";
import { menu } from "../ui/menu.ts";
import { chancesText, product, sentence } from "./narration.ts";
import { SettingsView } from "./settings.ts";

/** A screen reader cannot keep up with steps that come faster than this. */
const SPOKEN_STEP_MS = 1500;

interface Fittings {
  hasButtons: boolean;
  hasSettings: boolean;
  /** Whether it says what has just happened. */
  isNarrated: boolean;
  /** Whether the opening sentence must ask the question, which stands nowhere else. */
  asks: boolean;
  /** Whether no tree shows the product, or the beats and the speed. */
  showsProduct: boolean;
  showsPace: boolean;
  /** Whether there is room for only four buttons and a menu. */
  isNarrow: boolean;
  /** Tools that have no bar to stand in. */
  corner: unknown;
}

export class TransportView {
  private readonly settings: SettingsView;
  private readonly box = createRef<HTMLElement>();

  constructor(
    private readonly parts: Parts<
      "state" | "stepper" | "runner" | "exact" | "staging" | "chooser" | "redraw"
    >,
    private readonly showInFull: () => void,
  ) {
    this.settings = new SettingsView(parts);
  }

  focusStep(): void {
    this.box.value?.querySelector<HTMLElement>(".step")?.focus();
  }

  render(fittings: Fittings): unknown {
    const account = fittings.isNarrated || this.parts.stepper.refusal ? this.account(fittings) : nothing;
    if (!fittings.hasButtons && account === nothing) return nothing;
    return html`<div class="transport" ${ref(this.box)}>${fittings.isNarrow ? nothing : this.settings.complaint}<div>
      ${fittings.hasButtons ? this.buttons(fittings) : nothing}${account}${fittings.hasButtons ? this.method(fittings) : nothing}
    </div></div>`;
  }

  /** The beat of the step that is on show, or else the speed of Play. Pressing a beat holds the step there. */
  pace(): unknown {
    const { stepper } = this.parts;
    const speedSet = (event: Event): void => {
      stepper.speed.value = (event.target as HTMLInputElement).valueAsNumber;
    };
    if (stepper.playing)
      return html`<label class="pace">Speed
        <input type="range" min="0" max="1" step="0.05" .value=${String(stepper.speed.value)} @input=${speedSet}></label>`;
    if (stepper.depth === 0) return nothing;
    const beat = (name: (typeof BEATS)[number]): TemplateResult =>
      html`<button class="quiet" aria-label="Hold at “${name}”" aria-current=${name === stepper.instant?.beat ? "step" : nothing}
        @click=${() => stepper.hold(name)}>${name}</button>`;
    return html`<div class="pace beats" role="group" aria-label="Beats of a step">${BEATS.map(beat)}</div>`;
  }

  private buttons({ isNarrow, hasSettings }: Fittings): TemplateResult {
    const { stepper, runner, staging } = this.parts;
    const isMany = staging.stage === "many";
    const isFresh = runner.samples === 0 && stepper.depth === 0;
    return html`<div class="buttons">
      <button aria-disabled=${stepper.depth === 0} @click=${() => stepper.back()}>Back</button>
      <button class=${isMany ? "step" : "step primary"} @click=${() => stepper.step()}>Step</button>
      <button aria-pressed=${stepper.playing} @click=${() => stepper.togglePlay()}>Play</button>
      <button class=${isMany ? "primary" : ""} @click=${() => runner.toggle()}>${runner.running ? "Pause" : "Run"}</button>
      ${isNarrow && hasSettings ? nothing : iconButton("reset", "Reset", () => runner.reset(), !isFresh)}
    </div>`;
  }

  private method({ hasSettings, isNarrow, showsPace, corner }: Fittings): TemplateResult {
    const { settings } = this;
    const reset = html`<div class="commands">${quietButton("Reset", () => this.parts.runner.reset())}</div>`;
    const pace = showsPace ? this.pace() : nothing;
    const options = html`${isNarrow ? html`${settings.importance()}${settings.explanation}` : nothing}${settings.options()}${pace}${isNarrow ? reset : nothing}`;
    return html`<div class="method">
      ${hasSettings && !isNarrow ? settings.importance() : nothing}
      ${hasSettings ? menu("Method", options, { picture: "sliders", upward: true }) : nothing}${corner}
    </div>`;
  }

  /** Where the tree shows the chances and the product, they are here for a screen reader. */
  private account({ asks, showsProduct }: Fittings): TemplateResult {
    const { state, stepper, runner } = this.parts;
    const names = namesOf(state.scene);
    const { instant } = stepper;
    const total = product(instant, names);
    const hurried = !stepper.resting || (stepper.playing && stepper.stepMilliseconds < SPOKEN_STEP_MS);
    return html`<section class="account" aria-label="This step">
      <p class="unseen chances">${chancesText(instant, names)}</p>
      <div class="words" aria-live=${hurried || runner.running ? "off" : "polite"} aria-atomic="true">
        <p class="sentence scroller ${stepper.refusal ? "problem" : ""}" tabindex=${stepper.refusal ? 0 : nothing}>${sentence(this.parts, asks)}</p>
        <p class=${showsProduct && total ? "so-far" : "unseen"}><span class="caption">${total?.caption}</span>
          <span class="product"><span class="factors">${total?.factors}</span> <b>${total && stacked(total.result)}</b></span></p>
      </div>
      ${total?.isCut ? quietButton("In full", this.showInFull) : nothing}
    </section>`;
  }
}
