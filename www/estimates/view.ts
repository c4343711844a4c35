// The panel of estimates, with its four tabs.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Scene } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { Surface } from "../scene/surface.ts";
import type { Lab } from "../state/lab.ts";
import { CompareView } from "./compare.ts";
import { convergenceScene } from "./convergence.ts";
import { convergenceTable, distributionTable } from "./data.ts";
import { distributionScene, requestDistribution } from "./distribution.ts";
import { OrdersView } from "./orders.ts";
import { summary } from "./summary.ts";

const TABS = ["Convergence", "Distribution", "Compare", "Orders"] as const;
type Tab = (typeof TABS)[number];

export class EstimatesView {
  private tab: Tab = "Convergence";
  private readonly surface: Surface;
  private readonly compare: CompareView;
  private readonly orders: OrdersView;

  constructor(
    private readonly lab: Lab,
    showWorstCases: () => void,
  ) {
    this.surface = new Surface(lab.listener.redraw);
    this.compare = new CompareView(lab, showWorstCases);
    this.orders = new OrdersView(lab);
  }

  update(): void {
    if (this.tab === "Distribution") requestDistribution(this.lab);
    else if (this.tab === "Compare") this.compare.update();
    else if (this.tab === "Orders") this.orders.update();
  }

  render(switcher: unknown): TemplateResult {
    const tab = (
      name: Tab,
    ): TemplateResult => html`<button role="tab" id=${name} aria-selected=${name === this.tab}
      aria-controls="estimates" tabindex=${name === this.tab ? 0 : -1} @click=${() => this.open(name)}>${name}</button>`;
    const charted = this.tab === "Convergence" || this.tab === "Distribution";
    return html`<section class="panel estimates" aria-labelledby="estimates-title">
      <div class="heading">
        <h2 id="estimates-title">Estimates</h2>
        <div role="tablist" aria-label="Views" @keydown=${this.pressed}>${TABS.map(tab)}</div>${switcher}
      </div>
      <div class="body" id="estimates" role="tabpanel" aria-labelledby=${this.tab}>
        ${charted ? this.chart() : this.tab === "Compare" ? this.compare.render() : this.orders.render()}
        ${charted ? summary(this.lab) : nothing}
      </div>
    </section>`;
  }

  private chart(): TemplateResult {
    const { lab, surface, tab } = this;
    const [scene, table]: [typeof convergenceScene, (lab: Lab) => TemplateResult] =
      tab === "Convergence" ? [convergenceScene, convergenceTable] : [distributionScene, distributionTable];
    const inputs = [tab, lab.run, lab.run.samples, lab.importance, lab.answers, lab.answers.received];
    const drawn = (): Scene => scene(lab, surface.width, surface.height);
    return html`<div class="chart ${tab.toLowerCase()}">
      <svg class="scene" viewBox=${surface.viewBox} aria-hidden="true" ${ref(surface.attach)}>
        ${guard([...inputs, surface.width, surface.height], () => surface.width && drawMarks(drawn().marks))}
      </svg>
      ${guard(inputs, () => table(lab))}
    </div>`;
  }

  private open(tab: Tab): void {
    this.tab = tab;
    this.lab.listener.redraw();
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(this.tab);
    const next = { ArrowLeft: at + TABS.length - 1, ArrowRight: at + 1, Home: 0, End: TABS.length - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.open(TABS[next % TABS.length]);
    (event.currentTarget as Element).querySelector<HTMLElement>(`#${this.tab}`)?.focus();
  };
}
