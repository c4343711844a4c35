// The panels, set in the grid that the layout gives.
import { signal, untracked } from "@preact/signals-core";
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { wholeBox } from "../diagram/geometry.ts";
import type { Lens } from "../diagram/lens.ts";
import { DiagramView } from "../diagram/view.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import { EstimatesView } from "../estimates/view.ts";
import { withSettings } from "../state/actions.ts";
import type { Model } from "../state/model.ts";
import { SECTIONS, type Section, switchedPanel } from "../state/sections.ts";
import { hasChoices } from "../state/source.ts";
import { TreeView } from "../tree/view.ts";
import { iconButton } from "../ui/icons.ts";
import { memoized } from "../ui/memo.ts";
import { divider } from "./divider.ts";
import { type Area, gridTemplate, shownIn } from "./grid.ts";
import { type Circumstances, type Layout, layoutFor } from "./layout.ts";
import { SIDE_PANELS, type SidePanel, type SideView } from "./panel-list.ts";
import { glideFrom } from "./transition.ts";

interface Fittings {
  /** For the diagram's panel. */
  notice: unknown;
  /** For the foot of the tree. */
  pace: unknown;
  /** Whether the lines between the panels can be dragged. */
  resizes: boolean;
  hasSummary: boolean;
}

type Room = Pick<Circumstances, "width" | "height" | "isBoxed">;

export class Panels {
  readonly diagram: DiagramView;
  readonly tree: TreeView;
  readonly estimates: EstimatesView;
  readonly section = signal<Section>("lab");
  layout: Layout;
  private readonly sideViews = new Map<SidePanel, SideView>();
  private readonly spanOf = memoized(wholeBox);
  private readonly arena = createRef<HTMLElement>();
  private glide: (() => void) | undefined;

  constructor(
    private readonly model: Model,
    private readonly refocus: () => void,
    showWorstCases: () => void,
  ) {
    this.diagram = new DiagramView(model);
    this.tree = new TreeView(model);
    this.estimates = new EstimatesView(model, showWorstCases);
    this.layout = this.layoutAt({ width: 0, height: 0, isBoxed: false });
  }

  shows(area: Area): boolean {
    return shownIn(this.layout, area);
  }

  update(size: Room, editable: boolean): void {
    const { stepper, falling, runner, staging, activity } = this.model;
    const before = this.layout;
    this.layout = this.layoutAt(size);
    const { stepped, stage, hasStages } = this.layout;
    if (stage !== before.stage && activity.animated && this.arena.value)
      this.glide = glideFrom(this.arena.value);
    stepper.stepsHidden = !stepped;
    staging.takesTurns = hasStages;
    falling.wanted.value = this.shows("tree");
    this.tree.isFlowing = stage === "many" || runner.endless;
    // A compact figure has no room for Undo, so a stray tap must not change its poset.
    if (this.shows("diagram")) this.diagram.update(editable && !this.layout.isCompact, this.lens());
    if (this.shows("tree")) this.tree.update();
  }

  /** What the experiment on show asks. */
  get question(): string | undefined {
    return this.layout.standsAlone ? SIDE_PANELS[this.layout.sidePanels[0]].question : undefined;
  }

  get frames(): SideView["frames"] {
    return this.shownSideViews.find((view) => view.frames)?.frames;
  }

  exportables(): Exportable[] {
    return this.shownSideViews.flatMap((view) => view.exportable?.() ?? []);
  }

  /** Call after each render. */
  updated(): void {
    this.glide?.();
    this.glide = undefined;
  }

  render({ notice, pace, resizes, hasSummary }: Fittings): TemplateResult {
    const { state } = this.model;
    const { areas, columns, standsAlone, stage, hasCharts, across, down } = this.layout;
    const restore = (): void => {
      this.refocus();
      state.apply(withSettings, { maximise: undefined });
    };
    const controls =
      state.scene.maximise && resizes ? iconButton("shrink", "Show all the panels again", restore) : nothing;
    const cell = (area: Area, draw: () => unknown): unknown => {
      const row = areas.findIndex((cells) => cells.includes(area));
      const edges = `${row > 0 ? "below" : ""} ${areas[row]?.indexOf(area) > 0 ? "beside" : ""}`;
      return row < 0
        ? nothing
        : html`<div class="cell ${edges}" .style=${`grid-area:${area}`}>${draw()}</div>`;
    };
    const isSplit = resizes && areas[0][0] === "diagram" && columns.length > 1;
    return html`<div class="arena stage-${stage} ${areas.flat().every((area) => area === areas[0][0]) ? "lone" : ""}" .style=${`grid-template:${gridTemplate(this.layout)}`} ${ref(this.arena)}>
      ${cell("diagram", () => this.diagram.render(notice, controls, standsAlone && hasSummary && !this.question))}
      ${isSplit ? divider(state, "across", across) : nothing}
      ${cell("tree", () => this.tree.render(controls, pace))}
      ${cell("side", () => this.shownSideViews.map((view) => view.render(controls)))}
      ${resizes && down && this.shows("chart") ? divider(state, "down", down) : nothing}
      ${cell("chart", () => (hasCharts ? this.estimates.render(controls, hasSummary) : this.estimates.renderStrip()))}
    </div>`;
  }

  private get shownSideViews(): SideView[] {
    return (this.shows("side") ? this.layout.sidePanels : []).map((panel) => {
      const view = this.sideViews.get(panel) ?? untracked(() => SIDE_PANELS[panel].view(this.model));
      this.sideViews.set(panel, view);
      return view;
    });
  }

  /** Beside the lab's own panels, a sample that has begun takes the diagram back. */
  private lens(): Lens | undefined {
    if (!this.layout.standsAlone && this.model.stepper.depth > 0) return undefined;
    return this.shownSideViews.map((view) => view.lens?.()).find(Boolean);
  }

  private layoutAt(size: Room): Layout {
    const { state, editor, staging } = this.model;
    const { scene } = state;
    const turned = SECTIONS[this.section.value].switch;
    const isEditable = !scene.readonly && !scene.present;
    return layoutFor({
      ...size,
      view: turned ? { panels: ["diagram", switchedPanel(turned, scene)], present: scene.present } : scene,
      stage: staging.stage,
      drawing: this.spanOf(scene.laidOut),
      hasText: isEditable && this.diagram.text.shown,
      hasChoices: isEditable && editor.offering.value && hasChoices(scene.source),
    });
  }
}
