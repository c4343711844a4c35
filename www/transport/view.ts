// The buttons that drive the sampler, and the account of its latest step.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import { drawMarks } from "../scene/screen.ts";
import { Surface } from "../scene/surface.ts";
import type { Lab } from "../state/lab.ts";
import { type Icon, icon } from "../ui/icons.ts";
import { product, sentence } from "./narration.ts";
import { rouletteMarks } from "./roulette.ts";
import { SettingsView } from "./settings.ts";

/** A screen reader cannot keep up with steps that come faster than this. */
const SPOKEN_STEP_MS = 1500;

export class TransportView {
  private readonly settings: SettingsView;
  private readonly bar: Surface;
  private readonly box = createRef<HTMLElement>();

  constructor(private readonly lab: Lab) {
    this.settings = new SettingsView(lab);
    this.bar = new Surface(lab.listener.redraw);
  }

  update(): void {
    this.settings.update();
  }

  render(
    { narrated, plain, chartBelow }: { narrated: boolean; plain: boolean; chartBelow: boolean },
    extras: unknown,
  ): TemplateResult {
    const { lab } = this;
    const { stepper, run } = lab;
    const speedSet = (event: Event): void => {
      stepper.speed = (event.target as HTMLInputElement).valueAsNumber;
      if (stepper.playing) stepper.play();
    };
    const toggleRun = (): void => {
      lab.toggleRun();
      // On a phone the charts are off the bottom of the screen.
      if (chartBelow && lab.run.running) this.box.value?.scrollIntoView();
    };
    return html`<div class="transport" ${ref(this.box)}>
      <div class="controls">
        <div class="buttons">
          ${button("Back", "back", () => lab.back(), { disabled: stepper.depth === 0 })}
          ${button("Step", "step", () => lab.step(), { primary: true })}
          ${button("Play", "play", () => lab.togglePlay(), { pressed: stepper.playing })}
          ${button("Run", "run", toggleRun, { pressed: run.running })}
          ${button("Reset", "reset", () => lab.reset(), {})}
        </div>
        <label class="speed"><span>Speed</span>
          <input type="range" min="0" max="1" step="0.05" .value=${String(stepper.speed)} @input=${speedSet}></label>
        ${plain ? nothing : this.settings.render()}${extras}
        ${this.settings.complaint}
      </div>
      ${narrated || stepper.refusal ? this.account() : nothing}
    </div>`;
  }

  private account(): TemplateResult {
    const { lab, bar } = this;
    const { stepper, names } = lab;
    const step = stepper.taken.at(-1) ?? stepper.upcoming;
    const [decided, ink, total] = [stepper.depth > 0, lab.family, product(lab)];
    const hurried = stepper.playing && stepper.stepMilliseconds < SPOKEN_STEP_MS;
    return html`<div class="account">
      <svg class="scene roulette" viewBox=${bar.viewBox} aria-hidden="true" ${ref(bar.attach)}>
        ${guard([step, decided, ink, names, bar.width], () => step && bar.width && drawMarks(rouletteMarks(step, decided, names, ink, bar.width)))}
      </svg>
      <div class="words" aria-live=${hurried || lab.run.running ? "off" : "polite"} aria-atomic="true">
        <p class=${stepper.refusal ? "sentence problem" : "sentence"}>${sentence(lab)}</p>
        <div class="so-far">
          <p class="caption">${total ? (stepper.complete ? "Its estimate" : "Estimate so far") : nothing}</p>
          <p class="product">${total ? html`${total.factors} <b class="inked">${total.result}</b>` : nothing}</p>
        </div>
      </div>
    </div>`;
  }
}

/** Play and Run keep their names while they are on, and show it by their state and their icon. */
function button(
  text: string,
  name: Icon,
  act: () => void,
  state: { pressed?: boolean; disabled?: boolean; primary?: boolean },
): TemplateResult {
  return html`<button class=${state.primary ? "primary" : ""} aria-pressed=${state.pressed ?? nothing}
    aria-disabled=${state.disabled ?? nothing} @click=${() => act()}>${icon(state.pressed ? "pause" : name)}${text}</button>`;
}
