// The panels. Any but the first three stands beside the tree, and needs only its line here.
import { algorithmPanel } from "../algorithm/view.ts";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import { DownSetsView } from "../explore/downsets-view.ts";
import { FactsView } from "../explore/facts-view.ts";
import { OrdersView } from "../explore/orders-view.ts";
import type { Model } from "../state/model.ts";
import type { Panel, Scene } from "../state/scene.ts";
import { ChanceBefore } from "../walks/chance.ts";
import { Coverage } from "../walks/coverage.ts";
import type { Experiment } from "../walks/experiment.ts";
import { SamplesNeeded } from "../walks/needed.ts";
import { ExperimentPanel } from "../walks/panel.ts";
import { SideBySide } from "../walks/side-by-side.ts";

export type SidePanel = Exclude<Panel, "diagram" | "tree" | "chart">;

export interface SideView {
  /** `controls` go in the panel's heading. */
  render(controls: unknown): unknown;
  /** For a panel that shows things of its own on the diagram. */
  lens?(): Lens | undefined;
  /** What the keys for Step and Back do, in a panel that stands alone. */
  readonly frames?: { forward(): void; back(): void };
  exportable?(): Exportable;
}

interface SidePanelEntry {
  title: string;
  /** A panel that stands alone needs none of the lab's controls. It leaves the diagram this percentage of the room. */
  alone?: number;
  /** An experiment asks a question, and has no words for the diagram's foot. */
  question?: string;
  view(model: Model): SideView;
}

function experiment(title: string, question: string, Kind: new (model: Model) => Experiment): SidePanelEntry {
  return { title, question, alone: 26, view: (model) => new ExperimentPanel(model, new Kind(model)) };
}

export const SIDE_PANELS: Record<SidePanel, SidePanelEntry> = {
  algorithm: {
    title: "Algorithm",
    view: (model) => ({ render: (controls) => algorithmPanel(model, controls) }),
  },
  facts: { title: "Facts", alone: 53, view: (model) => new FactsView(model) },
  downsets: { title: "Down-sets", alone: 40, view: (model) => new DownSetsView(model) },
  orders: { title: "Orders", alone: 53, view: (model) => new OrdersView(model) },
  walks: experiment("Walks", "What becomes of many walks side by side?", SideBySide),
  coverage: experiment("Error bars", "Does the error bar hold?", Coverage),
  needed: experiment("Samples", "How many samples does it take?", SamplesNeeded),
  chance: experiment("Chances", "How often does one element come before another?", ChanceBefore),
};

export const PANEL_LIST: Record<Panel, Omit<SidePanelEntry, "view">> = {
  diagram: { title: "Hasse diagram" },
  tree: { title: "Decision tree" },
  chart: { title: "Estimates" },
  ...SIDE_PANELS,
};

/** For the lab's menus. Those that stand alone have pages of their own, and are listed only while they are on show. */
export function listedPanels({ panels }: Scene): Panel[] {
  return (Object.keys(PANEL_LIST) as Panel[]).filter(
    (panel) => !PANEL_LIST[panel].alone || panels?.includes(panel),
  );
}
