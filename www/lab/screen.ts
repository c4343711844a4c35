// How the panels, the controls and the dialogs make one screen.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { DiagramView } from "../diagram/view.ts";
import { examplesDialog } from "../dialogs/examples.ts";
import { exportDialog } from "../dialogs/export.ts";
import { helpDialog } from "../dialogs/help.ts";
import { type Dialog, DialogHost } from "../dialogs/host.ts";
import { openDialog } from "../dialogs/open.ts";
import { shareDialog } from "../dialogs/share.ts";
import { worstCasesDialog } from "../dialogs/worst.ts";
import { briefSummary } from "../estimates/summary.ts";
import { EstimatesView } from "../estimates/view.ts";
import type { Lab } from "../state/lab.ts";
import { TransportView } from "../transport/view.ts";
import { TreeView } from "../tree/view.ts";
import { type Display, PANELS } from "../ui/attributes.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { intake } from "./intake.ts";
import { noticeOf } from "./notice.ts";
import { shortcutFor } from "./shortcuts.ts";

/** Narrower than this, the panels are stacked. Shorter, the tree and the estimates share a place. */
const [NARROW, SHORT] = [640, 560];

export class Screen {
  display: Display = {};
  size = { width: 0, height: 0 };
  /** For the lesson's first chapters: the whole tree, and no control whose name has yet to be explained. */
  plain = false;
  readonly dialogs: DialogHost;
  /** It outlives its showing, so that closing it loses no text. */
  private readonly opener: Dialog;
  private readonly estimates: EstimatesView;
  private readonly diagram: DiagramView;
  private readonly tree: TreeView;
  private readonly transport: TransportView;
  private readonly root = createRef<HTMLElement>();
  /** In a short frame, which of the two has the place. It follows what the user does. */
  private front = { chart: false, running: false, depth: 0 };

  constructor(
    private readonly lab: Lab,
    private readonly host: HTMLElement,
  ) {
    this.dialogs = new DialogHost(lab.listener.redraw);
    this.opener = openDialog(lab, this.dialogs);
    this.diagram = new DiagramView(lab);
    this.tree = new TreeView(lab);
    this.transport = new TransportView(lab);
    this.estimates = new EstimatesView(lab, () =>
      this.dialogs.open(worstCasesDialog(lab, this.dialogs, this.editable)),
    );
  }

  get editable(): boolean {
    return !this.display.readonly;
  }

  shows(panel: string): boolean {
    return (this.display.panels ?? PANELS).includes(panel);
  }

  /** Brings the views up to date with the lab, and requests the answers that they need. Rendering only reads. */
  update(): void {
    const [{ running }, { depth }, before] = [this.lab.run, this.lab.stepper, this.front];
    const chart = (running && !before.running) || (before.chart && depth <= before.depth);
    this.front = { chart, running, depth };
    const { stepped, treeShown, chartShown } = this.layout;
    this.lab.stepper.stepsHidden = !stepped;
    if (!this.plain) this.lab.requestExactValues();
    if (this.shows("diagram")) this.diagram.update(this.editable);
    if (treeShown) this.tree.update(this.plain);
    if (chartShown) this.estimates.update();
    this.transport.update();
    this.dialogs.update();
  }

  render(announcement: string): TemplateResult {
    const [{ lab }, { narrow, short, stepped, turns, treeShown, chartShown }] = [this, this.layout];
    const switcher = (text: string, chart: boolean): unknown =>
      turns ? quietButton(text, () => this.bringForward(chart)) : nothing;
    const mend = this.editable && this.shows("diagram") ? this.diagram.text.enter : undefined;
    const notice = noticeOf(lab, () => this.root.value?.focus({ preventScroll: true }), mend);
    const estimates = (): unknown => this.estimates.render(switcher("Tree ›", false));
    const barred =
      !short &&
      (this.host.querySelector("[slot=title]") !== null ||
        (this.editable && PANELS.every((panel) => this.shows(panel))));
    const theme = `theme-${this.display.theme ?? "auto"} ink-${lab.family}`;
    return html`<div class="lab ${narrow ? "narrow" : short ? "short" : "roomy"} ${theme}" tabindex="-1" lang="en" ${ref(this.root)}
      @keydown=${this.pressed} @pointerdown=${closeMenus} @paste=${this.took} @dragover=${this.took} @drop=${this.took}>
      ${barred ? html`<div class="bar"><slot name="title"></slot><div class="tools">${this.tools()}${this.cornerButtons()}</div></div>` : nothing}
      ${
        stepped
          ? html`<div class="stage">
            ${this.shows("diagram") ? this.diagram.render(notice) : nothing}
            ${treeShown ? this.tree.render(switcher("Charts ›", true), this.plain) : nothing}
            ${short && chartShown ? estimates() : nothing}
          </div>`
          : nothing
      }
      ${this.shows("diagram") ? nothing : notice}
      ${this.transport.render({ narrated: stepped, plain: this.plain, chartBelow: narrow && this.shows("chart") }, barred ? nothing : html`<div class="tools">${short && this.editable ? this.toolMenu() : nothing}${this.cornerButtons()}</div>`)}
      ${chartShown && !short ? estimates() : nothing}
      ${this.shows("chart") || this.plain ? nothing : briefSummary(lab)}
      ${this.dialogs.render()}
      <p class="unseen" role="status">${announcement}</p>
    </div>`;
  }

  private tools(): TemplateResult {
    const { lab, dialogs } = this;
    const bringing = html`${quietButton("Examples", () => dialogs.open(examplesDialog(lab, dialogs)))}
      ${quietButton("Open", () => dialogs.open(this.opener))}`;
    return html`${this.editable ? bringing : nothing}
      ${quietButton("Export", () => dialogs.open(exportDialog(lab, dialogs, this.tree)))}
      ${quietButton("Share", () => dialogs.open(shareDialog(lab, dialogs, { ...lab.choices, ...this.display })))}`;
  }

  private toolMenu(): TemplateResult {
    return html`<details class="menu upward"><summary>More</summary><div><slot name="title"></slot>${this.tools()}</div></details>`;
  }

  private cornerButtons(): TemplateResult {
    return html`${document.fullscreenEnabled ? iconButton("expand", "Full screen", () => this.toggleFullScreen()) : nothing}
      ${iconButton("help", "Help and keys", () => this.help())}`;
  }

  help(): void {
    this.dialogs.open(helpDialog(this.lab.engine.functions));
  }

  toggleFullScreen(): void {
    if (!document.fullscreenEnabled) return;
    const change = this.host.matches(":fullscreen")
      ? document.exitFullscreen()
      : this.host.requestFullscreen();
    change.catch(() => this.lab.report("The browser did not allow full screen here."));
  }

  private get layout(): Record<
    "narrow" | "short" | "stepped" | "turns" | "treeShown" | "chartShown",
    boolean
  > {
    const narrow = this.size.width < NARROW;
    const stepped = this.shows("diagram") || this.shows("tree");
    const short = !narrow && this.size.height < SHORT && stepped && this.shows("chart");
    const turns = short && this.shows("tree");
    const treeShown = this.shows("tree") && !(turns && this.front.chart);
    const chartShown = this.shows("chart") && !(turns && !this.front.chart);
    return { narrow, short, stepped, turns, treeShown, chartShown };
  }

  private bringForward(chart: boolean): void {
    this.root.value?.focus({ preventScroll: true });
    this.front.chart = chart;
    this.lab.listener.redraw();
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.key === "Escape") closeMenus(event);
    const act = this.dialogs.isOpen
      ? undefined
      : shortcutFor(event, this.lab, this, this.host.matches(":fullscreen"));
    if (!act) return;
    event.preventDefault();
    // Or a slide show would also take the key as its own.
    event.stopPropagation();
    act();
  };

  private readonly took = (event: ClipboardEvent | DragEvent): void => {
    if (this.editable) intake(event, this.lab, this.dialogs);
  };
}

function closeMenus(event: Event): void {
  for (const menu of (event.currentTarget as Element).querySelectorAll<HTMLDetailsElement>(".menu[open]")) {
    const inside = menu.contains(event.target as Node);
    if (inside && event.type === "keydown") menu.querySelector("summary")?.focus();
    if (!inside || event.type === "keydown") menu.open = false;
  }
}
