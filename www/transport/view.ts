// The buttons that drive the sampler, and the account of its latest step.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import { drawMarks } from "../picture/screen.ts";
import { Surface } from "../picture/surface.ts";
import { BEATS, hasReached, isFinished } from "../state/beat.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { type Icon, icon, quietButton } from "../ui/icons.ts";
import { product, sentence } from "./narration.ts";
import { rouletteMarks } from "./roulette.ts";
import { SettingsView } from "./settings.ts";

/** A screen reader cannot keep up with steps that come faster than this. */
const SPOKEN_STEP_MS = 1500;

export class TransportView {
  private readonly settings: SettingsView;
  private readonly bar: Surface;
  private readonly box = createRef<HTMLElement>();

  constructor(
    private readonly parts: Parts<"state" | "stepper" | "runner" | "falling" | "chooser" | "redraw">,
    private readonly showInFull: () => void,
  ) {
    this.settings = new SettingsView(parts);
    this.bar = new Surface(parts.redraw);
  }

  focusStep(): void {
    this.box.value?.querySelector<HTMLElement>(".primary")?.focus();
  }

  render(
    { narrated, chartBelow, settable }: { narrated: boolean; chartBelow: boolean; settable: boolean },
    extras: unknown,
  ): TemplateResult {
    const { stepper, runner } = this.parts;
    const speedSet = (event: Event): void => {
      stepper.speed.value = (event.target as HTMLInputElement).valueAsNumber;
    };
    const speed = html`<label class="speed"><span>Speed</span>
      <input type="range" min="0" max="1" step="0.05" .value=${String(stepper.speed.value)} @input=${speedSet}></label>`;
    const toggleRun = (): void => {
      runner.toggle();
      // On a phone the charts are off the bottom of the screen.
      if (chartBelow && runner.running) this.box.value?.scrollIntoView();
    };
    return html`<div class="transport" ${ref(this.box)}>
      <div class="controls">
        <div class="buttons">
          ${button("Back", "back", () => stepper.back(), { disabled: stepper.depth === 0 })}
          ${button("Step", "step", () => stepper.step(), { primary: true })}
          ${button("Play", "play", () => stepper.togglePlay(), { pressed: stepper.playing })}
          ${button(runner.running ? "Pause" : "Run", runner.running ? "pause" : "run", toggleRun, { steady: true })}
          ${button("Reset", "reset", () => runner.reset(), {})}
        </div>
        <div class="pace">${stepper.playing ? speed : nothing}${narrated ? this.beats() : nothing}</div>
        ${settable ? this.settings.render() : nothing}${extras}
        ${this.settings.complaint}
      </div>
      ${narrated || stepper.refusal ? this.account() : nothing}
    </div>`;
  }

  /** Which beat of the step is on show. Pressing one holds the step there. */
  private beats(): TemplateResult {
    const { stepper } = this.parts;
    const now = stepper.instant?.beat;
    return html`<div class="beats ${stepper.depth === 0 || stepper.playing ? "idle" : ""}" role="group" aria-label="Beats of a step">${BEATS.map(
      (
        beat,
      ) => html`<button class="quiet" aria-label="Hold at “${beat}”" aria-current=${beat === now ? "step" : nothing}
        @click=${() => stepper.hold(beat)}>${beat}</button>`,
    )}</div>`;
  }

  private account(): TemplateResult {
    const { parts, bar } = this;
    const { state, stepper, runner } = parts;
    const names = namesOf(state.scene);
    const { instant } = stepper;
    const step = instant?.walk.steps[instant.index];
    const decided = instant !== undefined && hasReached(instant, "draw");
    const ink = familyOf(state.scene);
    const total = product(instant, names);
    const hurried = !stepper.resting || (stepper.playing && stepper.stepMilliseconds < SPOKEN_STEP_MS);
    const caption = instant && isFinished(instant) ? "Its estimate" : "Estimate so far";
    return html`<section class="account" aria-label="This step">
      <svg class="graphic roulette" viewBox=${bar.viewBox} aria-hidden="true" ${ref(bar.attach)}>
        ${guard([step, decided, ink, names, bar.width], () => step && bar.width && drawMarks(rouletteMarks(step, decided, names, ink, bar.width)))}
      </svg>
      <div class="words" aria-live=${hurried || runner.running ? "off" : "polite"} aria-atomic="true">
        <p class=${stepper.refusal ? "sentence problem" : "sentence"}>${sentence(parts)}</p>
        <div class="so-far">
          <p class="caption">${total ? caption : nothing} ${total?.isCut ? quietButton("In full", this.showInFull) : nothing}</p>
          <p class="product">${total ? html`${total.factors} <b class="inked">${total.result}</b>` : nothing}</p>
        </div>
      </div>
    </section>`;
  }
}

/** Play keeps its name while it is on, and shows that by its state and its icon. */
function button(
  text: string,
  name: Icon,
  act: () => void,
  state: { pressed?: boolean; disabled?: boolean; primary?: boolean; steady?: boolean },
): TemplateResult {
  return html`<button class=${state.primary ? "primary" : state.steady ? "steady" : ""} aria-pressed=${state.pressed ?? nothing}
    aria-disabled=${state.disabled ?? nothing} @click=${() => act()}>${icon(state.pressed ? "pause" : name)}${text}</button>`;
}
