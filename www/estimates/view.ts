// The panel of estimates, with its tabs.

import { html, nothing, type TemplateResult } from "lit";
import { DEFAULTS } from "../generated/settings.ts";
import { withExtras, withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { shows, type Tab } from "../state/scene.ts";
import { checkbox } from "../ui/checkbox.ts";
import { ChartView } from "./chart.ts";
import { CompareView } from "./compare.ts";
import { convergencePicture } from "./convergence.ts";
import { convergenceTable, distributionTable } from "./data.ts";
import { distributionOf, distributionPicture } from "./distribution.ts";
import { findingsOf } from "./findings.ts";
import { OrdersView } from "./orders.ts";
import { concealedView, exactCount, type SummaryParts, summary } from "./summary.ts";
import { WhyView } from "./why.ts";

const TITLES: Record<Tab, string> = {
  convergence: "Convergence",
  distribution: "Distribution",
  compare: "Compare",
  orders: "Orders",
  why: "Why it works",
};
const TABS = Object.keys(TITLES) as Tab[];

export class EstimatesView {
  private readonly convergence;
  private readonly distribution;
  readonly compare: CompareView;
  private readonly orders: OrdersView;
  private readonly why: WhyView;

  constructor(
    private readonly parts: SummaryParts & Parts<"redraw">,
    showWorstCases: () => void,
  ) {
    this.convergence = new ChartView(convergencePicture, convergenceTable, parts.redraw);
    this.distribution = new ChartView(
      distributionPicture,
      ({ bars }) => distributionTable(bars),
      parts.redraw,
    );
    this.compare = new CompareView(parts, showWorstCases);
    this.orders = new OrdersView(parts);
    this.why = new WhyView(parts);
  }

  /** While it is `folded`, it has only its tabs and the count. */
  render(controls: unknown, switcher: unknown, folded: boolean): TemplateResult {
    const tab = (
      name: Tab,
    ): TemplateResult => html`<button role="tab" id=${name} aria-selected=${!folded && name === this.tab}
      aria-controls="estimates" tabindex=${name === this.tab ? 0 : -1} @click=${() => this.parts.state.apply(withSettings, { tab: name })}>${TITLES[name]}</button>`;
    return html`<section class="panel estimates ${folded ? "folded" : ""}" aria-labelledby="estimates-title">
      <div class="heading">
        <h2 id="estimates-title">Estimates</h2>
        <div role="tablist" aria-label="Views" @keydown=${this.pressed}>${TABS.map(tab)}</div>
        ${folded ? html`<div class="summary"><dl>${exactCount(this.parts)}</dl></div>` : controls}${switcher}
      </div>
      <div class="body" id="estimates" role="tabpanel" aria-labelledby=${this.tab} ?hidden=${folded}>${folded ? nothing : this.body()}</div>
    </section>`;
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
    const chart =
      tab === "convergence"
        ? this.convergence.render(findingsOf(parts))
        : html`${this.distribution.render(distributionOf(parts))}
          ${checkbox("Uniform orders", shows(state.scene, "uniform"), (uniform) => state.apply(withExtras, { uniform }))}`;
    return html`<div class="chart ${tab}">${chart}</div>${summary(parts)}`;
  }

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
