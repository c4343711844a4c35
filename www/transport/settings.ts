// The controls that choose the method and the seed.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { freshSeed, readSetting, type Walk } from "../generated/hasse_lab.js";
import { withSettings } from "../state/actions.ts";
import { familyOf, functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { choicesOf, namesOf, type Scene } from "../state/scene.ts";
import { whenever } from "../state/signals.ts";
import { weightsIn, weightsText } from "../state/weights.ts";
import { iconButton } from "../ui/icons.ts";
import { MEANINGS } from "../ui/term.ts";
import { messageOf } from "../workers/errors.ts";

/** Where the formula box starts: a formula that is not one of the named functions. */
const FIRST_FORMULA = "d^2";

export class SettingsView {
  /** Why the latest setting was refused. A refused formula stays in its box to be mended. */
  private mistake: { text: string; formula?: string } | undefined;

  constructor(private readonly parts: Parts<"state" | "stepper" | "chooser" | "redraw">) {
    whenever(
      () => [parts.state.scene.drawing.poset, ...Object.values(choicesOf(parts.state.scene))],
      () => this.complain(undefined),
    );
  }

  /** For a menu, where no pointer can hover for a tip. */
  get explanation(): unknown {
    const { scene } = this.parts.state;
    return this.mistake
      ? this.complaint
      : html`<p class="hint explanation">${functions().describe(familyOf(scene), scene.from)}</p>`;
  }

  /** It stands by the controls that it is about. */
  get complaint(): unknown {
    return this.mistake
      ? html`<p class="complaint problem scroller" role="alert" tabindex="0">${this.mistake.text}</p>`
      : nothing;
  }

  /** A formula's box is on the left, so that the menu does not move when it appears. */
  importance(): TemplateResult {
    const { state, stepper, chooser } = this.parts;
    const { scene } = state;
    const refused = this.mistake?.formula;
    const text = chooser.trial.value?.importance ?? refused ?? scene.importance;
    const family = functions().familyOf(text);
    const typed = (event: Event): string => (event.target as HTMLInputElement).value;
    const chosen = (event: Event): Promise<void> => {
      // The sliders are in this tab.
      if (typed(event) === "weights") state.apply(withSettings, { tab: "why" });
      return this.choose(importanceIn(typed(event), scene, stepper.walk));
    };
    const box = html`<input class="formula" aria-label=${family === "weights" ? "Weights" : "Formula"} spellcheck="false"
      autocapitalize="off" aria-invalid=${refused !== undefined} .value=${text} @change=${(event: Event) => this.choose(typed(event))}>`;
    const meaning = `${family}: ${functions().describe(family, scene.from)}`;
    return html`${functions().names.includes(family) ? nothing : box}
      <span class="importance" data-tip=${meaning}><label for="importance">Importance</label>
        <select id="importance" class="inked" aria-description=${meaning} @change=${chosen}>
          ${functions().families.map((name) => html`<option value=${name} title=${functions().describe(name, scene.from)} .selected=${live(name === family)}>${name}</option>`)}
        </select>
      </span>`;
  }

  options(): TemplateResult {
    const { state, chooser } = this.parts;
    const { recursive, seed, from } = state.scene;
    const split = (event: Event): Promise<void> =>
      chooser.choose({ recursive: (event.target as HTMLInputElement).checked });
    const turn = (event: Event): Promise<void> =>
      chooser.choose({ from: (event.target as HTMLInputElement).checked ? "bottom" : undefined });
    return html`<label data-tip=${MEANINGS.split}>
        <input type="checkbox" aria-description=${MEANINGS.split} .checked=${live(recursive)} @change=${split}>Split into parts (Algorithm 2)</label>
      <label data-tip=${MEANINGS.bottom}>
        <input type="checkbox" aria-description=${MEANINGS.bottom} .checked=${live(from === "bottom")} @change=${turn}>Start from the bottom</label>
      <span class="seeding">
        <label data-tip=${MEANINGS.seed}>Seed <input class="seed" inputmode="numeric" aria-description=${MEANINGS.seed}
          .value=${String(seed)} @change=${this.seedTyped}></label>
        ${iconButton("dice", "Shuffle", () => chooser.choose({ seed: freshSeed() }))}
      </span>`;
  }

  private async choose(importance: string): Promise<void> {
    this.complain(undefined);
    const formula = functions().isNamed(importance) ? undefined : importance;
    await this.parts.chooser
      .tryImportance(importance)
      .catch((error) => this.complain({ text: messageOf(error), formula }));
  }

  private complain(mistake: typeof this.mistake): void {
    this.mistake = mistake;
    this.parts.redraw();
  }

  private readonly seedTyped = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    try {
      await this.parts.chooser.choose({
        seed: readSetting("seed", input.value).seed ?? this.parts.state.scene.seed,
      });
    } catch (error) {
      this.complain({ text: messageOf(error) });
    }
    input.value = String(this.parts.state.scene.seed);
  };
}

/** What an entry of the menu stands for in this scene. */
function importanceIn(family: string, scene: Scene, walk: Walk | undefined): string {
  if (family === "formula") return scene.own?.formula ?? FIRST_FORMULA;
  if (family !== "weights") return family;
  return (
    scene.own?.weights ??
    weightsText(weightsIn(scene.conceal ? undefined : walk, namesOf(scene)), namesOf(scene))
  );
}
