// The tab "Why it works": two functions side by side, with the same mean and different variances.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { Variance, WeighedLeaf, Why } from "../generated/hasse_lab.js";
import { drawMarks } from "../scene/screen.ts";
import { Surface } from "../scene/surface.ts";
import type { Answers } from "../state/answers.ts";
import type { Family } from "../state/functions.ts";
import type { Lab } from "../state/lab.ts";
import { gauges } from "../ui/gauges.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, equalsText, figureText, grouped } from "../ui/words.ts";
import { leafMarks, reachOf } from "./leaves.ts";
import { Sliders } from "./sliders.ts";

interface Side {
  surface: Surface;
  /** The latest that has been worked out. It stays on show while a dragged weight is. */
  known?: { family: Family; why: Why; variance: Variance | undefined };
  refusal?: string;
}

export class WhyView {
  private readonly sides: Side[];
  private readonly sliders: Sliders;
  /** The function that the user has set beside the chosen one. */
  private beside: string | undefined;
  private about: Answers | undefined;

  constructor(private readonly lab: Lab) {
    this.sides = [0, 1].map(() => ({ surface: new Surface(lab.listener.redraw) }));
    this.sliders = new Sliders(lab);
  }

  update(): void {
    const { answers, recursive, count, importance, engine } = this.lab;
    for (const [index, side] of this.sides.entries()) {
      if (this.about !== answers) Object.assign(side, { known: undefined, refusal: undefined });
      if (!count.value) continue;
      const method = { importance: index ? this.rival : importance, recursive };
      const [why, variances] = [answers.request("why", method), answers.request("variances", [method])];
      side.refusal = why.refusal;
      const family = engine.functions.familyOf(method.importance);
      if (why.value && (variances.value || variances.refusal))
        side.known = { family, why: why.value, variance: variances.value?.[0] };
    }
    this.about = answers;
  }

  render(): TemplateResult {
    const [{ names, recursive }, { value: count, refusal }] = [this.lab, this.lab.count];
    if (!count || names.length === 0) {
      const waiting = names.length ? "Counting…" : "Draw a poset first.";
      return html`<p class="concealed hint">${refusal ? `This view needs the exact count. ${refusal}` : waiting}</p>`;
    }
    const reach = Math.max(...this.sides.map(({ known }) => reachOf(known?.why.leaves ?? [], count)));
    const adds = recursive ? "the number of orders that it stands for" : "1";
    return html`<div class="why">
      <p class="claim">For each leaf, chance × estimate is ${adds}, so the mean is the count whatever the weights. They change only the variance.</p>
      ${this.sliders.render()}${this.sides.map((side, index) => this.side(side, index, reach))}
    </div>`;
  }

  private get rival(): string {
    return this.beside ?? (this.lab.importance === "uniform" ? "descendants" : "uniform");
  }

  private side({ known, refusal, surface }: Side, index: number, reach: number): TemplateResult {
    const { lab } = this;
    if (!known || refusal)
      return html`<div class="function">${index ? this.rivalMenu() : nothing}<p class=${refusal ? "problem" : "hint"}>${refusal ?? "Working it out…"}</p></div>`;
    const [{ family, why, variance }, { width, height }, count] = [known, surface, lab.count.value];
    const picture = html`<div class="leaves"><svg class="scene" viewBox=${surface.viewBox} aria-hidden="true" ${ref(surface.attach)}>
      ${guard([why, reach, width, height], () => width && count && why.leaves.length && drawMarks(leafMarks(why.leaves, count, { ink: family, reach, width, height })))}
    </svg></div>`;
    return html`<div class="function scroller ink-${family}" role="group" aria-label="Under ${family}" tabindex="0">
      <div class="row">${index ? this.rivalMenu() : html`<b class="inked">${family}</b>`}
        <span>${term("relative variance", MEANINGS.exactVariance)} <b class="variance">${variance ? figureText(variance.figure) : "too hard to find"}</b></span></div>
      ${why.leaves.length ? picture : html`<p class="hint">This tree has too many leaves to draw.</p>`}
      ${guard([why, lab.names], () => html`${this.firstChoices(why)}${this.leafTable(why)}`)}
    </div>`;
  }

  private rivalMenu(): TemplateResult {
    const chosen = (event: Event): void => {
      this.beside = (event.target as HTMLSelectElement).value;
      this.lab.listener.redraw();
    };
    return html`<select class="inked" aria-label="Function to compare with" @change=${chosen}>
      ${this.lab.engine.functions.names.map((name) => html`<option .selected=${live(name === this.rival)}>${name}</option>`)}</select>`;
  }

  private firstChoices({ firstChoices, unlisted }: Why): unknown {
    if (firstChoices.length === 0) return html`<p class="hint">The true shares are too hard to find.</p>`;
    return html`${gauges(firstChoices, this.lab.names, "First", term("true share", MEANINGS.share))}${unlisted ? html`<p class="hint">${grouped(unlisted)} more first choices are left out.</p>` : nothing}`;
  }

  private leafTable({ leaves, total }: Why): unknown {
    if (!total) return nothing;
    const row = ({ order, chanceText, estimate, contribution }: WeighedLeaf): TemplateResult =>
      html`<tr><th scope="row">${order.map((element) => clipped(this.lab.names[element], 12)).join(" ")}</th>
        <td>${chanceText} × ${estimate.label} = ${contribution}</td></tr>`;
    return html`<table class="figures">
      <thead><tr><th scope="col">Leaf</th><th scope="col">chance × estimate</th></tr></thead>
      <tbody>${leaves.map(row)}</tbody>
      <tfoot><tr><th scope="row">Sum</th><td><b>${equalsText(total)}</b></td></tr></tfoot>
    </table>`;
  }
}
