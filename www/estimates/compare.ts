// Every importance function under both algorithms, best first.
import { html, nothing, type TemplateResult } from "lit";
import { readSetting, type Variance } from "../generated/hasse_lab.js";
import type { Answer } from "../state/answers.ts";
import type { Lab } from "../state/lab.ts";
import { coverCount } from "../state/poset.ts";
import { quietButton } from "../ui/icons.ts";
import { clipped, figureText, grouped } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";

const TYPING_PAUSE_MS = 250;

interface Score {
  sampled: Answer<Variance | undefined>;
  exact: Answer<Variance | undefined>;
}

export class CompareView {
  private rows: { importance: string; scores: Score[] }[] = [];
  private formula = "";
  private mistake: string | undefined;
  private timer: number | undefined;

  constructor(
    private readonly lab: Lab,
    private readonly showWorstCases: () => void,
  ) {}

  update(): void {
    const { lab } = this;
    this.rows = [...new Set([...lab.engine.functions.names, lab.importance, this.formula || lab.importance])]
      .map((importance) => ({
        importance,
        scores: [false, true].map((recursive) => this.score(importance, recursive)),
      }))
      .sort((a, b) => rank(a.scores[Number(lab.recursive)]) - rank(b.scores[Number(lab.recursive)]));
  }

  render(): TemplateResult {
    const { rows } = this;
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
          "d descendants, i elements left, c elements covered, h longest chain down."
        }</p>
        <p class="hint">RV is relative variance, from ${grouped(this.samples)} samples or exact. “?” marks a figure that is
          unreliable and probably too low.</p>
        ${quietButton("Worst cases…", this.showWorstCases)}
      </div>
    </div>`;
  }

  /** As many as take about a second in all, whatever the size of the poset. */
  private get samples(): number {
    const size = this.lab.names.length + coverCount(this.lab.drawing.poset);
    const affordable =
      (this.lab.engine.pool.onMainThread ? 100_000 : 2_000_000) / size / (1 + this.lab.names.length / 200);
    return (
      [20_000, 10_000, 5000, 2000, 1000, 500, 200, 100, 50].find((samples) => samples <= affordable) ?? 20
    );
  }

  private score(importance: string, recursive: boolean): Score {
    const [{ answers, count, seed }, { functions }] = [this.lab, this.lab.engine];
    const together: string[] = functions.familyOf(importance) === "formula" ? [importance] : functions.names;
    const all = count.value
      ? answers.request(
          "variances",
          together.map((name) => ({ importance: name, recursive })),
        )
      : { ...count, value: undefined };
    const value = all.value?.[together.indexOf(importance)];
    const exact = {
      value,
      refusal: all.refusal ?? (all.value && !value ? "Too hard to find exactly." : undefined),
    };
    // `ideal` cannot sample without the exact counts.
    return {
      exact,
      sampled:
        importance === "ideal" && !value
          ? exact
          : answers.request("measure", { importance, recursive }, seed, this.samples),
    };
  }

  private row(importance: string, scores: Score[]): TemplateResult {
    const { lab } = this;
    const cell = (
      { value, refusal }: Answer<Variance | undefined>,
      part: "figure" | "samplesForOnePercent",
    ): TemplateResult =>
      html`<td title=${refusal ?? nothing}>${value ? figureText(value[part]) + (value.reliable ? "" : " ?") : refusal ? "–" : "…"}</td>`;
    const cells = ({ sampled, exact }: Score): TemplateResult =>
      html`${cell(sampled, "figure")}${cell(exact, "figure")}${cell(exact.refusal ? sampled : exact, "samplesForOnePercent")}`;
    const use = (): Promise<void> =>
      lab.chooser.tryImportance(importance).then(lab.listener.redraw, (error) => lab.report(error));
    return html`<tr class=${importance === lab.importance ? "chosen" : ""}>
      <th scope="row"><button class="quiet inked ink-${lab.engine.functions.familyOf(importance)}" aria-pressed=${importance === lab.importance}
        @click=${use}>${clipped(importance, 18)}</button></th>${scores.map(cells)}</tr>`;
  }

  private readonly typed = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        [this.formula, this.mistake] = [
          this.lab.engine.functions.tidied(readSetting("importance", text).importance ?? ""),
          undefined,
        ];
      } catch (error) {
        this.mistake = messageOf(error);
      }
      this.lab.listener.redraw();
    }, TYPING_PAUSE_MS);
  };
}

/** Trusted figures come first, since an unreliable one is likely to be far too low. */
function rank({ exact, sampled }: Score): number {
  const variance = exact.value ?? sampled.value;
  return variance ? Math.min(710, Math.log1p(variance.value)) + (variance.reliable ? 0 : 1000) : 10_000;
}
