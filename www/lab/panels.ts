// The panels, and how they are arranged round the transport.
import { html, nothing, type TemplateResult } from "lit";
import { wholeBox } from "../diagram/geometry.ts";
import { DiagramView } from "../diagram/view.ts";
import { EstimatesView } from "../estimates/view.ts";
import { withSettings } from "../state/actions.ts";
import type { Model } from "../state/model.ts";
import type { Panel, Tab } from "../state/scene.ts";
import { hasChoices } from "../state/source.ts";
import { isSmall, TreeView } from "../tree/view.ts";
import { quietButton } from "../ui/icons.ts";
import { memoized } from "../ui/memo.ts";
import { panelControls } from "./bar.ts";
import { divider } from "./divider.ts";
import { type Circumstances, type Layout, layoutFor } from "./layout.ts";
import { SIDE_PANELS } from "./panel-list.ts";

interface Fittings {
  notice: unknown;
  transport: unknown;
  /** Whether the panels have no controls of their own. */
  fixed: boolean;
}

type Room = Pick<Circumstances, "width" | "height" | "isBoxed">;

export class Panels {
  readonly diagram: DiagramView;
  readonly tree: TreeView;
  readonly estimates: EstimatesView;
  layout: Layout;
  /** In a short frame, which of the two has the place. It follows what the user does. */
  private front: { chart: boolean; running: boolean; depth: number; tab?: Tab } = {
    chart: false,
    running: false,
    depth: 0,
  };
  private readonly spanOf = memoized(wholeBox);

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

  update(size: Room, editable: boolean): void {
    const { state, runner, stepper, falling } = this.model;
    const before = this.front;
    const { running } = runner;
    const { depth } = stepper;
    const { tab, step } = state.scene;
    const isAskedFor =
      (running && !before.running && (runner.endless || !step)) || (tab !== undefined && tab !== before.tab);
    this.front = { chart: isAskedFor || (before.chart && depth <= before.depth), running, depth, tab };
    this.layout = this.layoutAt(size);
    const { shown, stepped, fit } = this.layout;
    stepper.stepsHidden = !stepped;
    falling.wanted.value = shown.tree;
    // A compact figure has no room for Undo, so a stray tap must not change its poset.
    if (shown.diagram) this.diagram.update(editable && fit !== "compact");
    if (shown.tree) this.tree.update();
  }

  render({ notice, transport, fixed }: Fittings): TemplateResult {
    const { state } = this.model;
    const { shape, shown, sidePanels, turns, folded, across, down } = this.layout;
    const controls = (panel: Panel): unknown => (fixed ? nothing : panelControls(state, panel, this.refocus));
    const switcher = (text: string, chart: boolean): unknown =>
      turns ? quietButton(text, () => this.bringForward(chart)) : nothing;
    const part = (panel: keyof typeof shown, draw: () => unknown): unknown =>
      shown[panel] ? draw() : nothing;
    const isNoticeInside = shown.diagram && this.layout.fit !== "compact";
    const diagram = part("diagram", () =>
      this.diagram.render(isNoticeInside ? notice : nothing, controls("diagram")),
    );
    const tree = part("tree", () => this.tree.render(controls("tree"), switcher("Charts ›", true)));
    const others = sidePanels.map((panel, index) =>
      SIDE_PANELS[panel].render(
        this.model,
        html`${controls(panel)}${shown.tree || index ? nothing : switcher("Charts ›", true)}`,
      ),
    );
    const estimates = part("chart", () =>
      this.estimates.render(controls("chart"), switcher("Steps ›", false), folded),
    );

    // On a wide screen all the other panels stand beside the diagram, so that it has the whole height.
    const allBeside =
      this.layout.fit === "compact" || ((shape === "wide" || shape === "short") && this.layout.stepped);
    const othersBeside = allBeside || (shape === "column" && !shown.tree);
    const hasUpper = shown.tree || (othersBeside && others.length > 0);
    const hasSide = hasUpper || (allBeside && shown.chart);
    const resizes = shape !== "narrow" && !fixed;
    const side = html`<div class="side">
      ${hasUpper ? html`<div class="upper">${tree}${othersBeside ? others : nothing}</div>` : nothing}
      ${allBeside && hasUpper && shown.chart && !folded && resizes ? divider(state, "down", down, [".upper", ".estimates"]) : nothing}
      ${allBeside ? estimates : nothing}
    </div>`;
    const stage = html`<div class="stage ${shown.diagram && hasSide ? "shared" : ""}">${diagram}
      ${shown.diagram && hasSide && resizes ? divider(state, "across", across, [".diagram", ".side"]) : nothing}
      ${hasSide ? side : nothing}
    </div>`;
    const hasStage = shown.diagram || hasSide;
    return html`${hasStage ? stage : nothing}${isNoticeInside ? nothing : notice}${transport}
      ${othersBeside ? nothing : others}
      ${!allBeside && hasStage && shown.chart && resizes ? divider(state, "down", down, [".stage", ".estimates"]) : nothing}
      ${allBeside ? nothing : estimates}`;
  }

  /** The custom properties that the style sheet sizes the panels by. */
  get sizes(): string {
    const { across, down } = this.layout;
    const { scene } = this.model.state;
    const { top, bottom } = this.spanOf(scene.laidOut);
    // In ems, enough for a tall diagram to be legible.
    const needed = scene.down ? 0 : Math.min(42, (bottom - top) / 26 + 5);
    return `--_across:${across};--_down:${down};--_needed:${needed}em`;
  }

  private layoutAt(size: Room): Layout {
    const {
      state: { scene },
      runner,
      editor,
      exact,
    } = this.model;
    return layoutFor({
      ...size,
      view: scene,
      drawing: this.spanOf(scene.laidOut),
      drawingHeight: Math.max(200, Math.min(size.height - 270, 480)),
      hasText: this.diagram.text.shown,
      hasChoices: editor.offering.value && hasChoices(scene.source),
      hasSmallTree: isSmall(scene.laidOut),
      hasSamples: runner.samples > 0 || runner.running,
      isHard: exact.isHard,
      chartInFront: this.front.chart,
    });
  }

  private bringForward(chart: boolean): void {
    this.refocus();
    this.front.chart = chart;
    if (!chart && this.layout.shape !== "short") this.model.state.apply(withSettings, { tab: undefined });
    this.model.redraw();
  }
}
