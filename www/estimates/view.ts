// The panel of estimates: whole, with its tabs, or as a strip beside one sample.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { DEFAULTS } from "../generated/settings.ts";
import { Surface } from "../picture/surface.ts";
import { withExtras, withSettings } from "../state/actions.ts";
import { givesCountAway } from "../state/concealing.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { shows, type Tab } from "../state/scene.ts";
import { checkbox } from "../ui/checkbox.ts";
import { memoizedView } from "../ui/memo.ts";
import { ChartView } from "./chart.ts";
import { CompareView } from "./compare.ts";
import { type Convergence, meanMarks, varianceMarks } from "./convergence.ts";
import { convergenceTable, distributionTable } from "./data.ts";
import { type Distribution, distributionOf, distributionPicture } from "./distribution.ts";
import { findingsOf } from "./findings.ts";
import { OrdersView } from "./orders.ts";
import { sparklineMarks } from "./sparkline.ts";
import {
  concealedView,
  details,
  exactCount,
  headline,
  remark,
  type SummaryParts,
  warning,
} from "./summary.ts";
import { WhyView } from "./why.ts";

const TITLES: Record<Tab, string> = {
  convergence: "Convergence",
  distribution: "Distribution",
  compare: "Compare",
  orders: "Orders",
  why: "Why it works",
};
const TABS = Object.keys(TITLES) as Tab[];

/** Any shorter, and there is room for the mean alone. */
const LEAST_FOR_TWO = 250;

export class EstimatesView {
  readonly compare: CompareView;
  private readonly mean: ChartView<Convergence>;
  private readonly variance: ChartView<Convergence>;
  private readonly distribution: ChartView<Distribution>;
  private readonly sparkline: ChartView<Convergence>;
  private readonly charts: Surface;
  private readonly orders: OrdersView;
  private readonly why: WhyView;
  private readonly convergenceTable = memoizedView(convergenceTable);
  private readonly distributionTable = memoizedView(distributionTable);
  /** The exact count waits for a click, or until the charts have been on show. This is the scene that it was last wanted for. */
  private countWantedFor: symbol | undefined;
  private pointer: number | undefined;

  constructor(
    private readonly parts: SummaryParts & Parts<"stepper" | "staging" | "redraw">,
    showWorstCases: () => void,
  ) {
    const { redraw } = parts;
    this.mean = new ChartView("Running mean", meanMarks, redraw);
    this.variance = new ChartView("Relative variance", varianceMarks, redraw);
    this.distribution = new ChartView(
      "Single samples",
      (data, box) => distributionPicture(data, box.right, box.bottom).marks,
      redraw,
    );
    this.sparkline = new ChartView("Mean so far", sparklineMarks, redraw);
    this.charts = new Surface(redraw);
    this.compare = new CompareView(parts, showWorstCases);
    this.orders = new OrdersView(parts);
    this.why = new WhyView(parts);
  }

  /** Even without its summary, it warns of a mean that cannot be trusted. */
  render(controls: unknown, hasSummary: boolean): TemplateResult {
    const { parts } = this;
    this.countWantedFor = parts.state.scene.id;
    const choose = (name: Tab): void => parts.state.apply(withSettings, { tab: name });
    const tab = (
      name: Tab,
    ): TemplateResult => html`<button role="tab" id=${name} aria-selected=${name === this.tab}
      aria-controls="estimates" tabindex=${name === this.tab ? 0 : -1} @click=${() => choose(name)}>${TITLES[name]}</button>`;
    const isChart = this.tab === "convergence" || this.tab === "distribution";
    const summary = html`<div class="headline">${headline(parts)}<dl class="count">${exactCount(parts)}</dl></div>${isChart ? details(parts) : nothing}`;
    return html`<section class="panel estimates" aria-label="Estimates"><div class="charted">
      <div class="tabs"><div role="tablist" aria-label="Views" @keydown=${this.pressed}>${TABS.map(tab)}</div>${controls}</div>
      <div class="summary ink-${familyOf(parts.state.scene)}" role="group" aria-label="Result">
        ${hasSummary ? summary : nothing}${warning(parts) ?? (hasSummary && isChart ? remark(parts) : nothing)}
      </div>
      <div class="body" id="estimates" role="tabpanel" aria-labelledby=${this.tab}>${this.body()}</div>
    </div></section>`;
  }

  renderStrip(): TemplateResult {
    const { parts } = this;
    const { scene } = parts.state;
    // A lecture's next scene asks its question afresh.
    const isWanted = scene.present ? this.countWantedFor === scene.id : this.countWantedFor !== undefined;
    const isShown = isWanted || parts.exact.isHard || scene.conceal;
    const reveal = ({ currentTarget }: Event): void => {
      (currentTarget as Element).closest<HTMLElement>(".summary")?.focus();
      this.countWantedFor = scene.id;
      parts.redraw();
    };
    const findings = findingsOf(parts);
    const count = isShown
      ? html`<dl class="count">${exactCount(parts)}</dl>`
      : html`<button class="quiet link" @click=${reveal}>Reveal the exact count</button>`;
    return html`<section class="panel estimates" aria-label="Estimates"><div class="brief-estimates">
      <div class="heading"><h2>Estimates</h2></div>
      <div class="summary ink-${familyOf(scene)}" role="group" aria-label="Result" tabindex="-1">
        ${headline(parts, true)}${count}${warning(parts) ?? (isShown ? remark(parts, true) : nothing)}
      </div>
      ${findings.samples ? this.sparkline.render(isShown ? findings : { ...findings, count: undefined }) : nothing}
    </div></section>`;
  }

  private get tab(): Tab {
    return this.parts.state.scene.tab ?? DEFAULTS.tab;
  }

  private body(): TemplateResult {
    const { parts, tab } = this;
    const { state } = parts;
    if (tab === "compare") return this.compare.render();
    if (tab === "orders" || tab === "why")
      return state.scene.conceal ? concealedView(state) : this[tab].render();
    if (tab === "distribution") {
      if (givesCountAway(state.scene)) return concealedView(state);
      const distribution = distributionOf(parts);
      const option = checkbox("Uniform orders", shows(state.scene, "uniform"), (uniform) =>
        state.apply(withExtras, { uniform }),
      );
      return html`<div class="distribution">${this.distribution.render(distribution, this.distributionTable(distribution.bars))}${option}</div>`;
    }
    const findings = findingsOf(parts);
    const pointed = { ...findings, pointer: this.pointer, isAlone: this.charts.height < LEAST_FOR_TWO };
    return html`<div class="convergence" ${ref(this.charts.attach)} @pointermove=${this.pointedAt} @pointerdown=${this.pointedAt} @pointerleave=${this.pointedAt}>
      ${this.mean.render(pointed, this.convergenceTable(findings))}${pointed.isAlone ? nothing : this.variance.render(pointed)}
    </div>`;
  }

  /** What a finger has read out stays when it lifts, until it touches the chart's margin. */
  private readonly pointedAt = (event: PointerEvent): void => {
    const { surface } = this.mean;
    const { x } = surface.locate(event);
    const hasLeft = event.type === "pointerleave" && event.pointerType === "mouse";
    this.pointer = hasLeft || x < 30 || x > surface.width - 80 ? undefined : x;
    this.parts.redraw();
  };

  private readonly pressed = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(this.tab);
    const next = { ArrowLeft: at + TABS.length - 1, ArrowRight: at + 1, Home: 0, End: TABS.length - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.parts.state.apply(withSettings, { tab: TABS[next % TABS.length] });
    (event.currentTarget as Element).querySelector<HTMLElement>(`#${this.tab}`)?.focus();
  };
}
