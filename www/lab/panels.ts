// The panels, and how they are arranged round the transport.
import { html, nothing, type TemplateResult } from "lit";
import { algorithmPanel } from "../algorithm/view.ts";
import { DiagramView } from "../diagram/view.ts";
import { EstimatesView } from "../estimates/view.ts";
import type { Panel, Tab } from "../generated/hasse_lab.js";
import type { Box } from "../scene/scene.ts";
import type { Lab } from "../state/lab.ts";
import { hasChoices } from "../state/source.ts";
import { TreeView } from "../tree/view.ts";
import { quietButton } from "../ui/icons.ts";
import { Memo } from "../ui/memo.ts";
import { panelControls } from "./bar.ts";
import { divider } from "./divider.ts";
import { type Circumstances, type Layout, layoutFor } from "./layout.ts";

interface Fittings {
  notice: unknown;
  transport: unknown;
  /** Whether the panels have no controls of their own. */
  fixed: boolean;
}

type Room = Pick<Circumstances, "width" | "height" | "isBoxed">;

/** The poset as it was opened. The room that it gets holds still while the user draws. */
interface Opened {
  span: Box;
  hasSmallTree: boolean;
}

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
  private readonly opening = new Memo<Opened>();

  constructor(
    private readonly lab: Lab,
    private readonly refocus: () => void,
    showWorstCases: () => void,
  ) {
    this.diagram = new DiagramView(lab);
    this.tree = new TreeView(lab);
    this.estimates = new EstimatesView(lab, showWorstCases);
    this.layout = this.layoutAt({ width: 0, height: 0, isBoxed: false });
  }

  update(size: Room, editable: boolean): void {
    const { lab, front: before } = this;
    const [{ running }, { depth }, { tab }] = [lab.run, lab.stepper, lab.view];
    const isAskedFor =
      (running && !before.running && (lab.run.endless || !lab.moment.step)) ||
      (tab !== undefined && tab !== before.tab);
    this.front = { chart: isAskedFor || (before.chart && depth <= before.depth), running, depth, tab };
    this.layout = this.layoutAt(size);
    const { shown, stepped, fit } = this.layout;
    lab.stepper.stepsHidden = !stepped;
    lab.rain.keepUp(shown.tree && lab.run.endless);
    // A compact figure has no room for Undo, so a stray tap must not change its poset.
    if (shown.diagram) this.diagram.update(editable && fit !== "compact");
    if (shown.tree) this.tree.update();
    if (shown.chart) this.estimates.update();
  }

  render({ notice, transport, fixed }: Fittings): TemplateResult {
    const [{ lab }, { shape, shown, turns, folded, across, down }] = [this, this.layout];
    const controls = (panel: Panel): unknown => (fixed ? nothing : panelControls(lab, panel, this.refocus));
    const switcher = (text: string, chart: boolean): unknown =>
      turns ? quietButton(text, () => this.bringForward(chart)) : nothing;
    const part = (panel: Panel, draw: () => unknown): unknown => (shown[panel] ? draw() : nothing);
    const isNoticeInside = shown.diagram && this.layout.fit !== "compact";
    const diagram = part("diagram", () =>
      this.diagram.render(isNoticeInside ? notice : nothing, controls("diagram")),
    );
    const tree = part("tree", () => this.tree.render(controls("tree"), switcher("Charts ›", true)));
    const algorithm = part("algorithm", () =>
      algorithmPanel(lab, html`${controls("algorithm")}${shown.tree ? nothing : switcher("Charts ›", true)}`),
    );
    const estimates = part("chart", () =>
      this.estimates.render(controls("chart"), switcher("Steps ›", false), folded),
    );

    // On a wide screen all the other panels stand beside the diagram, so that it has the whole height.
    const allBeside =
      this.layout.fit === "compact" || ((shape === "wide" || shape === "short") && this.layout.stepped);
    const codeBeside = allBeside || (shape === "column" && !shown.tree);
    const hasUpper = shown.tree || (codeBeside && shown.algorithm);
    const hasSide = hasUpper || (allBeside && shown.chart);
    const resizes = shape !== "narrow" && !fixed;
    const side = html`<div class="side">
      ${hasUpper ? html`<div class="upper">${tree}${codeBeside ? algorithm : nothing}</div>` : nothing}
      ${allBeside && hasUpper && shown.chart && !folded && resizes ? divider(lab, "down", down, [".upper", ".estimates"]) : nothing}
      ${allBeside ? estimates : nothing}
    </div>`;
    const stage = html`<div class="stage ${shown.diagram && hasSide ? "shared" : ""}">${diagram}
      ${shown.diagram && hasSide && resizes ? divider(lab, "across", across, [".diagram", ".side"]) : nothing}
      ${hasSide ? side : nothing}
    </div>`;
    const hasStage = shown.diagram || hasSide;
    return html`${hasStage ? stage : nothing}${isNoticeInside ? nothing : notice}${transport}
      ${codeBeside ? nothing : algorithm}
      ${!allBeside && hasStage && shown.chart && resizes ? divider(lab, "down", down, [".stage", ".estimates"]) : nothing}
      ${allBeside ? nothing : estimates}`;
  }

  /** The custom properties that the style sheet sizes the panels by. */
  get sizes(): string {
    const [{ across, down }, { top, bottom }] = [this.layout, this.opened.span];
    // In ems, enough for a tall diagram to be legible.
    const needed = this.lab.view.down ? 0 : Math.min(42, (bottom - top) / 26 + 5);
    return `--_across:${across};--_down:${down};--_needed:${needed}em`;
  }

  private get opened(): Opened {
    return this.opening.get([this.lab.fits], () => ({
      span: this.diagram.bounds,
      hasSmallTree: this.tree.isSmall,
    }));
  }

  private layoutAt(size: Room): Layout {
    const { view, run, editor } = this.lab;
    return layoutFor({
      ...size,
      view,
      drawing: this.opened.span,
      drawingHeight: Math.max(200, Math.min(size.height - 270, 480)),
      hasText: this.diagram.text.shown,
      hasChoices: editor.offering && hasChoices(editor.source),
      hasSmallTree: this.opened.hasSmallTree,
      hasSamples: run.samples > 0 || run.running,
      isHard: this.lab.isHard,
      chartInFront: this.front.chart,
    });
  }

  private bringForward(chart: boolean): void {
    this.refocus();
    this.front.chart = chart;
    this.lab.look(chart || this.layout.shape === "short" ? {} : { tab: undefined });
  }
}
