// The controls that choose the method and the seed.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type PackedPoset, readSetting } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { type Choices, familyOf, MEANINGS, NAMED_FUNCTIONS } from "../state/methods.ts";
import { iconButton } from "../ui/icons.ts";
import { messageOf, wasCancelled } from "../workers/pool.ts";

/** Where the formula box starts: a formula that is not one of the named functions. */
const FIRST_FORMULA = "d^2";

export class SettingsView {
  private formula = FIRST_FORMULA;
  /** The choice that is being checked, which the menu shows meanwhile. */
  private trying: string | undefined;

  /** A formula that was refused stays in its box to be mended, for as long as the same method stands in for it. */
  private refused: { formula: string; instead: string } | undefined;

  /** Why the latest setting was refused, for as long as the choices and the order stay as they were. */
  private mistake: { text: string; choices: Choices; order: PackedPoset } | undefined;

  constructor(private readonly lab: Lab) {}

  /** It stands by the controls, since on a phone the diagram's notices are out of sight. */
  get complaint(): unknown {
    return this.mistake?.choices === this.lab.choices && this.mistake.order === this.lab.drawing.poset
      ? html`<p class="complaint problem scroller" role="alert" tabindex="0">${this.mistake.text}</p>`
      : nothing;
  }

  render(): TemplateResult {
    const { lab } = this;
    const refused = this.refused?.instead === lab.importance ? this.refused : undefined;
    if (familyOf(lab.importance) === "formula" && !refused) this.formula = lab.importance;
    const family = familyOf(this.trying ?? refused?.formula ?? lab.importance);
    const typed = (event: Event): string => (event.target as HTMLInputElement).value;
    const chosen = (event: Event): Promise<void> =>
      this.choose(typed(event) === "formula" ? this.formula : typed(event));
    const split = (event: Event): void =>
      lab.choose({ recursive: (event.target as HTMLInputElement).checked });
    const formula = html`<input class="formula" aria-label="Formula" title="A formula of d, i, c and h" spellcheck="false"
      autocapitalize="off" aria-invalid=${refused !== undefined} .value=${this.formula} @change=${(event: Event) => this.choose(typed(event))}>`;
    return html`<div class="settings">
      <span class="setting"><label for="importance">Importance</label>
        <select id="importance" class="inked" title=${MEANINGS[family]} @change=${chosen}>
          ${[...NAMED_FUNCTIONS, "formula"].map((name) => html`<option value=${name} .selected=${live(name === family)}>${name}</option>`)}
        </select>${family === "formula" ? formula : nothing}
      </span>
      <label title="Algorithm 2: treat each connected component alone">
        <input type="checkbox" .checked=${live(lab.recursive)} @change=${split}>Split</label>
      <span class="setting">
        <label>Seed <input class="seed" inputmode="numeric" .value=${String(lab.seed)} @change=${this.seedTyped}></label>
        ${iconButton("dice", "Shuffle", () => lab.choose({ seed: crypto.getRandomValues(new Uint32Array(1))[0] % 100_000 }))}
      </span>
    </div>`;
  }

  private async choose(importance: string): Promise<void> {
    const { lab } = this;
    [this.trying, this.refused] = [importance, undefined];
    try {
      await lab.tryImportance(importance);
    } catch (error) {
      this.complain(error);
      if (familyOf(importance) === "formula")
        [this.formula, this.refused] = [importance, { formula: importance, instead: lab.importance }];
    }
    this.trying = undefined;
    lab.listener.redraw();
  }

  private complain(error: unknown): void {
    if (!wasCancelled(error))
      this.mistake = { text: messageOf(error), choices: this.lab.choices, order: this.lab.drawing.poset };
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
