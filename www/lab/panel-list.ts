// The panels. Any but the first three stands beside the tree, and needs only its line here.
import { algorithmPanel } from "../algorithm/view.ts";
import type { Model } from "../state/model.ts";
import type { Panel } from "../state/scene.ts";

export type SidePanel = Exclude<Panel, "diagram" | "tree" | "chart">;

/** `controls` go in the panel's heading. */
export const SIDE_PANELS: Record<
  SidePanel,
  { title: string; render(model: Model, controls: unknown): unknown }
> = {
  algorithm: { title: "Algorithm", render: algorithmPanel },
};

export const PANEL_LIST: Record<Panel, { title: string }> = {
  diagram: { title: "Hasse diagram" },
  tree: { title: "Decision tree" },
  chart: { title: "Estimates" },
  ...SIDE_PANELS,
};

export const PANELS = Object.keys(PANEL_LIST) as Panel[];
