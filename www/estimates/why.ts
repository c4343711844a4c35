// The tab "Why it works": two functions side by side, with the same mean and different variances.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { Variance, WeighedLeaf, Why } from "../generated/hasse_lab.js";
import { drawMarks } from "../picture/screen.ts";
import { Surface } from "../picture/surface.ts";
import { isDone, lingering } from "../state/calculations.ts";
import { type Family, familyOf, functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf, type Scene, sampledPoset } from "../state/scene.ts";
import { gauges } from "../ui/gauges.ts";
import { classOfNames } from "../ui/maths.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, equalsText, figureText, grouped } from "../ui/words.ts";
import { leafMarks, reachOf } from "./leaves.ts";
import { Sliders } from "./sliders.ts";

interface Weighed {
  family: Family;
  why: Why;
  variance: Variance | undefined;
}

interface Side {
  surface: Surface;
  known: Weighed | undefined;
  refusal: string | undefined;
}

export class WhyView {
  private readonly surfaces: Surface[];
  /** The latest that was worked out stays on show while a dragged weight is. */
  private readonly latest = [lingering<Weighed>(), lingering<Weighed>()];
  private readonly sliders: Sliders;
  /** The function that the user has set beside the chosen one. */
  private beside: string | undefined;

  constructor(
    private readonly parts: Parts<"state" | "stepper" | "exact" | "calculations" | "chooser" | "redraw">,
  ) {
    this.surfaces = this.latest.map(() => new Surface(parts.redraw));
    this.sliders = new Sliders(parts);
  }

  render(): TemplateResult {
    const { recursive, importance } = this.scene;
    const names = namesOf(this.scene);
    const { value: count, refusal } = this.parts.exact.count;
    if (!count || names.length === 0) {
      const waiting = names.length ? "Counting…" : "Draw a poset first.";
      return html`<p class="concealed hint">${refusal ? `This view needs the exact count. ${refusal}` : waiting}</p>`;
    }
    const sides = [this.weighed(importance, 0), this.weighed(this.rival, 1)];
    const reach = Math.max(...sides.map(({ known }) => reachOf(known?.why.leaves ?? [], count)));
    const adds = recursive ? "the number of orders that it stands for" : "1";
    return html`<div class="why ${classOfNames(names)}">
      <p class="claim">For each leaf, chance × estimate is ${adds}, so the mean is the count whatever the weights. They change only the variance.</p>
      ${this.sliders.render()}${sides.map((side, index) => this.side(side, index, reach))}
    </div>`;
  }

  private get scene(): Scene {
    return this.parts.state.scene;
  }

  private weighed(importance: string, index: number): Side {
    const method = { importance, recursive: this.scene.recursive };
    const { value: why, refusal } = this.parts.calculations.read("why", method);
    const variances = this.parts.calculations.read("variances", [method]);
    const value =
      why && isDone(variances)
        ? { family: familyOf(method), why, variance: variances.value?.[0] }
        : undefined;
    const known = this.latest[index](sampledPoset(this.scene), { value, refusal });
    return { surface: this.surfaces[index], known, refusal };
  }

  private get rival(): string {
    return this.beside ?? (this.scene.importance === "uniform" ? "descendants" : "uniform");
  }

  private side({ known, refusal, surface }: Side, index: number, reach: number): TemplateResult {
    if (!known || refusal)
      return html`<div class="function">${index ? this.rivalMenu() : nothing}<p class=${refusal ? "problem" : "hint"}>${refusal ?? "Working it out…"}</p></div>`;
    const { family, why, variance } = known;
    const { width, height } = surface;
    const count = this.parts.exact.count.value;
    const picture = html`<div class="leaves"><svg class="graphic" viewBox=${surface.viewBox} aria-hidden="true" ${ref(surface.attach)}>
      ${guard([why, reach, width, height], () => width && count && why.leaves.length && drawMarks(leafMarks(why.leaves, count, { ink: family, reach, width, height })))}
    </svg></div>`;
    return html`<div class="function scroller ink-${family}" role="group" aria-label="Under ${family}" tabindex="0">
      <div class="row">${index ? this.rivalMenu() : html`<b class="inked">${family}</b>`}
        <span>${term("relative variance", MEANINGS.exactVariance)} <b class="variance">${variance ? figureText(variance.figure) : "too hard to find"}</b></span></div>
      ${why.leaves.length ? picture : html`<p class="hint">This tree has too many leaves to draw.</p>`}
      ${guard([why, namesOf(this.scene)], () => html`${this.firstChoices(why)}${this.leafTable(why)}`)}
    </div>`;
  }

  private rivalMenu(): TemplateResult {
    const chosen = (event: Event): void => {
      this.beside = (event.target as HTMLSelectElement).value;
      this.parts.redraw();
    };
    return html`<select class="inked" aria-label="Function to compare with" @change=${chosen}>
      ${functions().names.map((name) => html`<option .selected=${live(name === this.rival)}>${name}</option>`)}</select>`;
  }

  private firstChoices({ firstChoices, unlisted }: Why): unknown {
    if (firstChoices.length === 0) return html`<p class="hint">The true shares are too hard to find.</p>`;
    return html`${gauges(firstChoices, namesOf(this.scene), "First", term("true share", MEANINGS.share))}${unlisted ? html`<p class="hint">${grouped(unlisted)} more first choices are left out.</p>` : nothing}`;
  }

  private leafTable({ leaves, total }: Why): unknown {
    if (!total) return nothing;
    const row = ({ order, chanceText, estimate, contribution }: WeighedLeaf): TemplateResult =>
      html`<tr><th scope="row">${order.map((element) => clipped(namesOf(this.scene)[element], 12)).join(namesOf(this.scene).some((name) => name.includes(" ")) ? ", " : " ")}</th>
        <td>${chanceText} × ${estimate.label} = ${contribution}</td></tr>`;
    return html`<table class="figures">
      <thead><tr><th scope="col">Leaf</th><th scope="col">chance × estimate</th></tr></thead>
      <tbody>${leaves.map(row)}</tbody>
      <tfoot><tr><th scope="row">Sum</th><td><b>${equalsText(total)}</b></td></tr></tfoot>
    </table>`;
  }
}
