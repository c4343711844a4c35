// How the panels, the controls and the dialogs make one screen.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import type { Site } from "../dialogs/copies.ts";
import { examplesDialog } from "../dialogs/examples.ts";
import { exportDialog } from "../dialogs/export.ts";
import { helpDialog } from "../dialogs/help.ts";
import { type Dialog, DialogHost } from "../dialogs/host.ts";
import { openDialog } from "../dialogs/open.ts";
import { sampleDialog } from "../dialogs/sample.ts";
import { shareDialog } from "../dialogs/share.ts";
import { worstCasesDialog } from "../dialogs/worst.ts";
import { briefSummary } from "../estimates/summary.ts";
import type { Panel } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { TransportView } from "../transport/view.ts";
import { type Manners, USUAL_PANELS } from "../ui/attributes.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { presenterBar, question, type Scenes, viewMenu } from "./bar.ts";
import { openFullLab } from "./full-lab.ts";
import { intake } from "./intake.ts";
import { noticeOf } from "./notice.ts";
import { Panels } from "./panels.ts";
import { Practising } from "./practising.ts";
import { Presenting } from "./presenting.ts";
import { shortcutFor } from "./shortcuts.ts";
import { Tips } from "./tips.ts";

export class Screen {
  manners: Manners = {};
  size = { width: 0, height: 0, isBoxed: false };
  /** The panels that the page's author asked for. With only some, the lab is a figure and has no bar. */
  offered: Panel[] = USUAL_PANELS;
  scenes: Scenes | undefined;
  site: Site | undefined;
  readonly dialogs: DialogHost;
  readonly presenting: Presenting;
  readonly practising: Practising;
  /** It outlives its showing, so that closing it loses no text. */
  readonly opener: Dialog;
  private readonly panels: Panels;
  private readonly transport: TransportView;
  private readonly tips: Tips;
  private readonly root = createRef<HTMLElement>();

  constructor(
    private readonly lab: Lab,
    private readonly host: HTMLElement,
  ) {
    const dialogs = new DialogHost(lab.listener.redraw);
    this.dialogs = dialogs;
    this.opener = openDialog(lab, dialogs);
    this.presenting = new Presenting(lab, host);
    this.practising = new Practising(lab, host);
    this.tips = new Tips(lab.listener.redraw);
    this.transport = new TransportView(lab, () => dialogs.open(sampleDialog(lab)));
    this.panels = new Panels(lab, this.refocus, () =>
      dialogs.open(worstCasesDialog(lab, dialogs, this.editable)),
    );
  }

  get editable(): boolean {
    return !this.manners.readonly;
  }

  /** Whether Page Down is free to step, as a presenter's clicker would have it. */
  get takesPageKeys(): boolean {
    return (
      Boolean(this.lab.view.present) || (this.scenes !== undefined && this.panels.layout.shape === "wide")
    );
  }

  /** Brings the views up to date with the lab, and requests the answers that they need. Rendering only reads. */
  update(): void {
    const { lab, size } = this;
    this.practising.update();
    if (lab.view.practice) return;
    const unit = (this.presenting.typeSize(size.width) ?? 14) / 14;
    lab.stepper.animated = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    lab.requestExactValues();
    const isBoxed = size.isBoxed && !this.isFullScreen;
    this.panels.update({ width: size.width / unit, height: size.height / unit, isBoxed }, this.drawable);
    this.transport.update();
    this.dialogs.update();
  }

  render(announcement: string): TemplateResult {
    if (this.lab.view.practice) return this.exercise();
    const [{ lab, panels, tips }, { shape, fit, shown, stepped, turns }] = [this, this.panels.layout];
    const typeSize = this.presenting.typeSize(this.size.width);
    const isBare = fit === "compact" || this.hides("bar");
    const isWhole =
      !isBare &&
      (this.host.querySelector("[slot=title]") !== null ||
        (this.editable && USUAL_PANELS.every((panel) => this.offered.includes(panel))));
    const barred = isWhole && shape !== "short";
    const bar = lab.view.present
      ? presenterBar(lab, this.scenes, html`${viewMenu(lab, false, nothing)}${this.presentButton()}`)
      : barred
        ? html`<div class="bar"><slot name="title"></slot><div class="tools">${this.tools()}${this.viewTools(false)}</div></div>`
        : nothing;
    const more = html`<details class="menu upward"><summary>More</summary><div><slot name="title"></slot>${this.tools()}</div></details>`;
    const corner = isBare
      ? html`<div class="tools">${iconButton("expand", "Open the full lab", this.openInFull)}</div>`
      : html`<div class="tools">${shape === "short" && this.editable ? more : nothing}${this.viewTools(true)}</div>`;
    const transport = this.transport.render(
      {
        narrated: stepped,
        chartBelow: shape === "narrow" && shown.chart,
        settable: fit !== "compact" && !this.hides("settings"),
      },
      bar === nothing ? corner : nothing,
    );
    const notice = noticeOf(
      lab,
      this.refocus,
      this.drawable && shown.diagram && fit !== "compact" ? panels.diagram.text.enter : undefined,
    );
    const theme = `theme-${this.manners.theme ?? "auto"} ink-${lab.family}`;
    return html`<div class="lab ${shape} ${fit} ${typeSize ? "present" : ""} ${theme}" tabindex="-1" lang="en" ${ref(this.root)}
      .style=${`${panels.sizes}${typeSize ? `;font-size:${typeSize}px` : ""}`}
      @keydown=${this.pressed} @pointerdown=${closeMenus} @paste=${this.took} @dragover=${this.took} @drop=${this.took}
      @pointerover=${tips.noticed} @pointerleave=${tips.noticed} @click=${this.clicked} @focusin=${tips.noticed} @focusout=${tips.noticed}>
      ${this.scenes ? html`<button class="skip" @click=${() => this.transport.focusStep()}>Skip to the controls</button>` : nothing}
      ${bar}${barred && !lab.view.present ? question(lab) : nothing}
      ${panels.render({ notice, transport, fixed: !isWhole })}
      ${shown.chart || (turns && !lab.view.present) ? nothing : briefSummary(lab)}
      ${tips.render()}${this.dialogs.render()}
      <p class="unseen" role="status">${announcement}</p>
    </div>`;
  }

  private exercise(): TemplateResult {
    return html`<div class="lab theme-${this.manners.theme ?? "auto"}" lang="en">
      ${this.host.querySelector("[slot=title]") ? html`<div class="bar"><slot name="title"></slot></div>` : nothing}
      ${this.practising.render()}
    </div>`;
  }

  help(): void {
    this.dialogs.open(helpDialog(this.lab.engine.functions));
  }

  readonly pressed = (event: KeyboardEvent): void => {
    if (this.lab.view.practice) return;
    this.dialogs.noticed(event);
    const hadMenu = event.key === "Escape" && closeMenus(event);
    if (event.key !== "Shift") this.tips.hide();
    const act = this.dialogs.isOpen || hadMenu ? undefined : shortcutFor(event, this.lab, this);
    if (!act) return;
    event.preventDefault();
    // Or a slide show would also take the key as its own.
    event.stopPropagation();
    act();
  };

  readonly took = (event: ClipboardEvent | DragEvent): void => {
    if (this.editable && !this.lab.view.practice) intake(event, this.lab, this.dialogs);
  };

  private readonly clicked = (event: MouseEvent): void => {
    this.tips.noticed(event);
    this.dialogs.noticed(event);
  };

  private get isFullScreen(): boolean {
    // Safari on an iPhone has no full screen for elements, and refuses the selector.
    return Boolean(document.fullscreenEnabled) && this.host.matches(":fullscreen");
  }

  private hides(part: "bar" | "settings"): boolean {
    return Boolean(this.manners.hide?.includes(part)) && !this.isFullScreen;
  }

  private readonly openInFull = (): void => {
    const { lab, host, manners } = this;
    openFullLab(lab, host, { ...lab.settings, ...manners }).catch((error) => lab.report(error));
  };

  /** In front of a class, a click chooses an element and never changes the poset. */
  private get drawable(): boolean {
    return this.editable && !this.lab.view.present;
  }

  private tools(): TemplateResult {
    const { lab, dialogs, panels, scenes } = this;
    const share = (): Dialog => shareDialog(lab, dialogs, { ...lab.settings, ...this.manners }, this.site);
    return html`${this.editable ? quietButton("Examples", () => dialogs.open(examplesDialog(lab, dialogs, this.opener))) : nothing}
      ${scenes ? quietButton("My posets", () => scenes.show()) : nothing}
      ${quietButton("Export", () => dialogs.open(exportDialog(lab, dialogs, panels.tree, panels.estimates.compare.formula)))}
      ${quietButton("Share", () => dialogs.open(share()))}`;
  }

  private viewTools(inCorner: boolean): TemplateResult {
    const help = iconButton("help", "Help and keys", () => this.help());
    if (inCorner) {
      const present = iconButton("expand", "Present", () => this.presenting.toggle());
      return html`${this.editable ? viewMenu(this.lab, true, nothing) : nothing}${present}${help}`;
    }
    if (this.panels.layout.shape !== "narrow")
      return html`${viewMenu(this.lab, false, nothing)}${this.presentButton()}${help}`;
    return viewMenu(
      this.lab,
      false,
      html`${this.presentButton()}${quietButton("Help and keys", () => this.help())}`,
    );
  }

  private presentButton(): TemplateResult {
    const toggle = (): void => {
      this.refocus();
      this.presenting.toggle();
    };
    return html`<button class="quiet" aria-pressed=${Boolean(this.lab.view.present)} @click=${toggle}>Present</button>`;
  }

  /** For when the control that has the focus is about to vanish. */
  private readonly refocus = (): void => this.root.value?.focus({ preventScroll: true });
}

/** Says whether any was open. */
function closeMenus(event: Event): boolean {
  const menus = (event.currentTarget as Element).querySelectorAll<HTMLDetailsElement>(".menu[open]");
  for (const menu of menus) {
    const inside = menu.contains(event.target as Node);
    if (inside && event.type === "keydown") menu.querySelector("summary")?.focus();
    if (!inside || event.type === "keydown") menu.open = false;
  }
  return menus.length > 0;
}
