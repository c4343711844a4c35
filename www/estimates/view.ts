// The panel of estimates, with its tabs.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Tab } from "../generated/hasse_lab.js";
import type { Scene } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { Surface } from "../scene/surface.ts";
import type { Lab } from "../state/lab.ts";
import { checkbox } from "../ui/checkbox.ts";
import { CompareView } from "./compare.ts";
import { convergenceScene } from "./convergence.ts";
import { convergenceTable, distributionTable } from "./data.ts";
import { distributionScene, requestDistribution } from "./distribution.ts";
import { OrdersView } from "./orders.ts";
import { concealedView, exactCount, summary } from "./summary.ts";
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
  private readonly surface: Surface;
  readonly compare: CompareView;
  private readonly orders: OrdersView;
  private readonly why: WhyView;

  constructor(
    private readonly lab: Lab,
    showWorstCases: () => void,
  ) {
    this.surface = new Surface(lab.listener.redraw);
    this.compare = new CompareView(lab, showWorstCases);
    this.orders = new OrdersView(lab);
    this.why = new WhyView(lab);
  }

  update(): void {
    if (this.tab === "distribution") requestDistribution(this.lab);
    else if (this.tab === "compare") this.compare.update();
    else if (this.tab === "orders") this.orders.update();
    else if (this.tab === "why") this.why.update();
  }

  /** While it is `folded`, it has only its tabs and the count. */
  render(controls: unknown, switcher: unknown, folded: boolean): TemplateResult {
    const tab = (
      name: Tab,
    ): TemplateResult => html`<button role="tab" id=${name} aria-selected=${!folded && name === this.tab}
      aria-controls="estimates" tabindex=${name === this.tab ? 0 : -1} @click=${() => this.lab.look({ tab: name })}>${TITLES[name]}</button>`;
    return html`<section class="panel estimates ${folded ? "folded" : ""}" aria-labelledby="estimates-title">
      <div class="heading">
        <h2 id="estimates-title">Estimates</h2>
        <div role="tablist" aria-label="Views" @keydown=${this.pressed}>${TABS.map(tab)}</div>
        ${folded ? html`<div class="summary"><dl>${exactCount(this.lab)}</dl></div>` : controls}${switcher}
      </div>
      <div class="body" id="estimates" role="tabpanel" aria-labelledby=${this.tab} ?hidden=${folded}>${folded ? nothing : this.body()}</div>
    </section>`;
  }

  private get tab(): Tab {
    return this.lab.view.tab ?? "convergence";
  }

  private body(): TemplateResult {
    const { lab, tab } = this;
    if (tab === "compare") return this.compare.render();
    if (tab === "orders" || tab === "why") return lab.view.conceal ? concealedView(lab) : this[tab].render();
    return html`${this.chart()}${summary(lab)}`;
  }

  private chart(): TemplateResult {
    const { lab, surface, tab } = this;
    const [scene, table]: [typeof convergenceScene, (lab: Lab) => TemplateResult] =
      tab === "convergence" ? [convergenceScene, convergenceTable] : [distributionScene, distributionTable];
    const inputs = [
      tab,
      lab.run,
      lab.run.samples,
      lab.importance,
      lab.view.conceal,
      lab.answers,
      lab.answers.received,
      lab.proof.range,
      lab.shows("uniform"),
    ];
    const drawn = (): Scene => scene(lab, surface.width, surface.height);
    return html`<div class="chart ${tab}">
      <svg class="scene" viewBox=${surface.viewBox} aria-hidden="true" ${ref(surface.attach)}>
        ${guard([...inputs, surface.width, surface.height], () => surface.width && drawMarks(drawn().marks))}
      </svg>
      ${tab === "distribution" ? checkbox("Uniform orders", lab.shows("uniform"), (uniform) => lab.showExtras({ uniform })) : nothing}
      ${guard(inputs, () => table(lab))}
    </div>`;
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(this.tab);
    const next = { ArrowLeft: at + TABS.length - 1, ArrowRight: at + 1, Home: 0, End: TABS.length - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.lab.look({ tab: TABS[next % TABS.length] });
    (event.currentTarget as Element).querySelector<HTMLElement>(`#${this.tab}`)?.focus();
  };
}
