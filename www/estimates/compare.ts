// The Compare tab.

import { html, nothing, type TemplateResult } from "lit";
import { readSetting, type Variance } from "../generated/hasse_lab.js";
import type { Calculation } from "../state/calculations.ts";
import { familyOf, functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { worded } from "../ui/ends.ts";
import { quietButton } from "../ui/icons.ts";
import { clipped, figureText, grouped } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";
import { type RankingParts, ranking, type Score, samplesToRank } from "./ranking.ts";

const TYPING_PAUSE_MS = 250;

export class CompareView {
  /** The user's own entry in the ranking. */
  formula = "";
  private mistake: string | undefined;
  private timer: number | undefined;

  constructor(
    private readonly parts: RankingParts & Parts<"chooser" | "messages" | "redraw">,
    private readonly showWorstCases: () => void,
  ) {}

  render(): TemplateResult {
    const rows = ranking(this.parts, this.formula);
    const refused = rows.find(({ importance }) => importance === this.formula)?.scores[0].sampled.refusal;
    const columns = html`<th scope="col">sample RV</th><th scope="col">exact RV</th><th scope="col">samples for ±1%</th>`;
    return html`<div class="compare">
      <div class="scroller" tabindex="0" role="group" aria-label="Ranking">
        <table>
          <thead>
            <tr><th rowspan="2" scope="col">Best first</th><th colspan="3" scope="colgroup">Algorithm 1</th><th colspan="3" scope="colgroup">Algorithm 2 (Split)</th></tr>
            <tr>${columns}${columns}</tr>
          </thead>
          <tbody>${rows.map(({ importance, scores }) => this.row(importance, scores))}</tbody>
        </table>
      </div>
      <div class="aside">
        <label for="rival">Rank your own formula</label>
        <input id="rival" placeholder="d^2 / h" spellcheck="false" autocapitalize="off" autocomplete="off"
          aria-describedby="rival-note" @input=${this.typed}>
        <p id="rival-note" class=${(this.mistake ?? refused) ? "problem" : "hint"} aria-live="polite">${
          this.mistake ??
          refused ??
          worded(
            this.parts.state.scene.from,
            "d descendants, i elements left, c elements covered, h longest chain down.",
          )
        }</p>
        <p class="hint">RV is relative variance, from ${grouped(samplesToRank(this.parts))} samples or exact. “?” marks a figure that is
          unreliable and probably too low.</p>
        ${familyOf(this.parts.state.scene) === "weights" ? nothing : quietButton("Worst cases…", this.showWorstCases)}
      </div>
    </div>`;
  }

  private row(importance: string, scores: Score[]): TemplateResult {
    const { state, chooser, messages } = this.parts;
    const family = familyOf({ importance });
    const isChosen = importance === state.scene.importance;
    const cell = (
      { value, refusal }: Calculation<Variance | undefined>,
      part: "figure" | "samplesForOnePercent",
    ): TemplateResult =>
      html`<td title=${refusal ?? nothing}>${value ? figureText(value[part]) + (value.reliable ? "" : " ?") : refusal ? "–" : "…"}</td>`;
    const cells = ({ sampled, exact }: Score): TemplateResult =>
      html`${cell(sampled, "figure")}${cell(exact, "figure")}${cell(exact.refusal ? sampled : exact, "samplesForOnePercent")}`;
    const use = (): Promise<void> => chooser.tryImportance(importance).catch(messages.report);
    return html`<tr class=${isChosen ? "chosen" : ""}>
      <th scope="row"><button class="quiet inked ink-${family}" aria-pressed=${isChosen}
        data-tip=${functions().describe(family, state.scene.from)} @click=${use}>${clipped(importance, 18)}</button></th>${scores.map(cells)}</tr>`;
  }

  private readonly typed = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        this.formula = functions().tidied(readSetting("importance", text).importance ?? "");
        this.mistake = undefined;
      } catch (error) {
        this.mistake = messageOf(error);
      }
      this.parts.redraw();
    }, TYPING_PAUSE_MS);
  };
}
