// The panels. Any but the first three stands beside the tree, and needs only its line here.
import { algorithmPanel } from "../algorithm/view.ts";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import { DownSetsView } from "../explore/downsets-view.ts";
import { FactsView } from "../explore/facts-view.ts";
import { OrdersView } from "../explore/orders-view.ts";
import type { Model } from "../state/model.ts";
import type { Panel } from "../state/scene.ts";

export type SidePanel = Exclude<Panel, "diagram" | "tree" | "chart">;

export interface SideView {
  /** `controls` go in the panel's heading. */
  render(controls: unknown): unknown;
  /** For a panel that shows things of its own on the diagram. */
  lens?(): Lens;
  exportable?(): Exportable;
}

/** A panel that `explores` is about the poset, and needs none of the controls for sampling. */
export const SIDE_PANELS: Record<
  SidePanel,
  { title: string; explores?: true; view(model: Model): SideView }
> = {
  algorithm: {
    title: "Algorithm",
    view: (model) => ({ render: (controls) => algorithmPanel(model, controls) }),
  },
  facts: { title: "Facts", explores: true, view: (model) => new FactsView(model) },
  downsets: { title: "Down-sets", explores: true, view: (model) => new DownSetsView(model) },
  orders: { title: "Orders", explores: true, view: (model) => new OrdersView(model) },
};

export const PANEL_LIST: Record<Panel, { title: string }> = {
  diagram: { title: "Hasse diagram" },
  tree: { title: "Decision tree" },
  chart: { title: "Estimates" },
  ...SIDE_PANELS,
};

export const PANELS = Object.keys(PANEL_LIST) as Panel[];
