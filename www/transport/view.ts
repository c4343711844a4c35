// The buttons that drive the sampler, and the account of its latest step.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import { drawMarks } from "../scene/screen.ts";
import { Surface } from "../scene/surface.ts";
import { BEATS, hasReached, isFinished } from "../state/beat.ts";
import type { Lab } from "../state/lab.ts";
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
    private readonly lab: Lab,
    private readonly showInFull: () => void,
  ) {
    this.settings = new SettingsView(lab);
    this.bar = new Surface(lab.listener.redraw);
  }

  focusStep(): void {
    this.box.value?.querySelector<HTMLElement>(".primary")?.focus();
  }

  update(): void {
    this.settings.update();
  }

  render(
    { narrated, chartBelow, settable }: { narrated: boolean; chartBelow: boolean; settable: boolean },
    extras: unknown,
  ): TemplateResult {
    const { lab } = this;
    const { stepper, run } = lab;
    const speedSet = (event: Event): void => {
      stepper.speed = (event.target as HTMLInputElement).valueAsNumber;
      if (stepper.playing) stepper.play();
    };
    const speed = html`<label class="speed"><span>Speed</span>
      <input type="range" min="0" max="1" step="0.05" .value=${String(stepper.speed)} @input=${speedSet}></label>`;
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
          ${button(run.running ? "Pause" : "Run", run.running ? "pause" : "run", toggleRun, { steady: true })}
          ${button("Reset", "reset", () => lab.reset(), {})}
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
    const { lab } = this;
    const now = lab.stepper.instant?.beat;
    return html`<div class="beats ${lab.stepper.depth === 0 || lab.stepper.playing ? "idle" : ""}" role="group" aria-label="Beats of a step">${BEATS.map(
      (
        beat,
      ) => html`<button class="quiet" aria-label="Hold at “${beat}”" aria-current=${beat === now ? "step" : nothing}
        @click=${() => lab.hold(beat)}>${beat}</button>`,
    )}</div>`;
  }

  private account(): TemplateResult {
    const { lab, bar } = this;
    const { stepper, names } = lab;
    const { instant } = stepper;
    const step = instant?.walk.steps[instant.index];
    const [decided, ink, total] = [
      instant !== undefined && hasReached(instant, "draw"),
      lab.family,
      product(lab),
    ];
    const hurried = !stepper.resting || (stepper.playing && stepper.stepMilliseconds < SPOKEN_STEP_MS);
    const caption = instant && isFinished(instant) ? "Its estimate" : "Estimate so far";
    return html`<section class="account" aria-label="This step">
      <svg class="scene roulette" viewBox=${bar.viewBox} aria-hidden="true" ${ref(bar.attach)}>
        ${guard([step, decided, ink, names, bar.width], () => step && bar.width && drawMarks(rouletteMarks(step, decided, names, ink, bar.width)))}
      </svg>
      <div class="words" aria-live=${hurried || lab.run.running ? "off" : "polite"} aria-atomic="true">
        <p class=${stepper.refusal ? "sentence problem" : "sentence"}>${sentence(lab)}</p>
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
