// The controls that choose the method and the seed.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type PackedPoset, readSetting } from "../generated/hasse_lab.js";
import type { Choices } from "../state/choices.ts";
import type { Lab } from "../state/lab.ts";
import { weightsText } from "../state/weights.ts";
import { iconButton } from "../ui/icons.ts";
import { MEANINGS } from "../ui/term.ts";
import { messageOf } from "../workers/errors.ts";

/** Where the formula box starts: a formula that is not one of the named functions. */
const FIRST_FORMULA = "d^2";

export class SettingsView {
  private formula = FIRST_FORMULA;

  /** The latest weights by element, and the elements that they were for. */
  private weights: { text: string; names: string[] } | undefined;

  /** A formula that was refused stays in its box to be mended, for as long as the same method stands in for it. */
  private refused: { formula: string; instead: string } | undefined;

  /** Why the latest setting was refused, for as long as the choices and the poset stay as they were. */
  private mistake: { text: string; choices: Choices; poset: PackedPoset } | undefined;

  constructor(private readonly lab: Lab) {}

  /** It stands by the controls, since on a phone the diagram's notices are out of sight. */
  get complaint(): unknown {
    return this.mistake?.choices === this.lab.choices && this.mistake.poset === this.lab.drawing.poset
      ? html`<p class="complaint problem scroller" role="alert" tabindex="0">${this.mistake.text}</p>`
      : nothing;
  }

  update(): void {
    const { importance, family } = this.lab;
    if (this.refused?.instead !== importance) this.refused = undefined;
    if (family === "formula" && !this.refused) this.formula = importance;
    if (family === "weights") this.weights = { text: importance, names: this.lab.names };
  }

  render(): TemplateResult {
    const [{ lab, refused }, { functions }] = [this, this.lab.engine];
    const family = functions.familyOf(lab.chooser.trying?.importance ?? refused?.formula ?? lab.importance);
    const typed = (event: Event): string => (event.target as HTMLInputElement).value;
    const chosen = (event: Event): Promise<void> => {
      if (typed(event) !== "weights")
        return this.choose(typed(event) === "formula" ? this.formula : typed(event));
      // The sliders are in this tab.
      lab.look({ tab: "why" });
      const even = (): string =>
        weightsText(
          lab.names.map(() => 1),
          lab.names,
        );
      return this.choose(this.weights?.names === lab.names ? this.weights.text : even());
    };
    const split = (event: Event): void =>
      lab.choose({ recursive: (event.target as HTMLInputElement).checked });
    const text = refused?.formula ?? (family === "weights" ? lab.importance : this.formula);
    const box = html`<input class="formula" aria-label=${family === "weights" ? "Weights" : "Formula"} spellcheck="false"
      autocapitalize="off" aria-invalid=${refused !== undefined} .value=${text} @change=${(event: Event) => this.choose(typed(event))}>`;
    const meaning = `${family}: ${functions.describe(family)}`;
    return html`<div class="settings">
      <span class="setting" data-tip=${meaning}><label for="importance">Importance</label>
        <select id="importance" class="inked" aria-description=${meaning} @change=${chosen}>
          ${functions.families.map((name) => html`<option value=${name} title=${functions.describe(name)} .selected=${live(name === family)}>${name}</option>`)}
        </select>${functions.names.includes(family) ? nothing : box}
      </span>
      <label data-tip=${MEANINGS.split}>
        <input type="checkbox" aria-description=${MEANINGS.split} .checked=${live(lab.recursive)} @change=${split}>Split</label>
      <span class="setting seeding">
        <label data-tip=${MEANINGS.seed}>Seed <input class="seed" inputmode="numeric" aria-description=${MEANINGS.seed}
          .value=${String(lab.seed)} @change=${this.seedTyped}></label>
        ${iconButton("dice", "Shuffle", () => lab.choose({ seed: lab.engine.freshSeed() }))}
      </span>
    </div>`;
  }

  private async choose(importance: string): Promise<void> {
    const { lab } = this;
    this.refused = undefined;
    try {
      await lab.chooser.tryImportance(importance);
    } catch (error) {
      this.complain(error);
      if (!lab.engine.functions.isNamed(importance))
        this.refused = { formula: importance, instead: lab.importance };
    }
    lab.listener.redraw();
  }

  private complain(error: unknown): void {
    this.mistake = { text: messageOf(error), choices: this.lab.choices, poset: this.lab.drawing.poset };
  }

  private readonly seedTyped = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    try {
      this.lab.choose(readSetting("seed", input.value));
    } catch (error) {
      this.complain(error);
    }
    input.value = String(this.lab.seed);
    this.lab.listener.redraw();
  };
}
