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
import { DEFAULTS } from "../generated/settings.ts";
import { familyOf } from "../state/functions.ts";
import type { Model } from "../state/model.ts";
import { namesOf, type Panel, type Scene } from "../state/scene.ts";
import { TransportView } from "../transport/view.ts";
import { icon, iconButton, quietButton } from "../ui/icons.ts";
import { type MyPosetsMenu, presenterBar, question, viewMenu } from "./bar.ts";
import { openFullLab } from "./full-lab.ts";
import { intake } from "./intake.ts";
import { noticeOf } from "./notice.ts";
import { PANELS } from "./panel-list.ts";
import { Panels } from "./panels.ts";
import { Practising } from "./practising.ts";
import { Presenting } from "./presenting.ts";
import { shortcutFor } from "./shortcuts.ts";
import { Tips } from "./tips.ts";

export class Screen {
  size = { width: 0, height: 0, isBoxed: false };
  /** The panels that the page's author asked for. With only some, the lab is a figure and has no bar. */
  offered: Panel[] = DEFAULTS.panels;
  myPosets: MyPosetsMenu | undefined;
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
    private readonly model: Model,
    private readonly host: HTMLElement,
  ) {
    const dialogs = new DialogHost(model.redraw);
    this.dialogs = dialogs;
    this.opener = openDialog(model.editor, dialogs);
    this.presenting = new Presenting(model.state, host);
    this.practising = new Practising(model, host);
    this.tips = new Tips(model.redraw);
    this.transport = new TransportView(model, () => dialogs.open(sampleDialog(model)));
    this.panels = new Panels(model, this.refocus, () => dialogs.open(worstCasesDialog(model, dialogs)));
  }

  /** In front of a class, a click chooses an element and never changes the poset. */
  get editable(): boolean {
    return !this.scene.readonly && !this.scene.present;
  }

  /** Whether Page Down is free to step, as a presenter's clicker would have it. */
  get takesPageKeys(): boolean {
    return (
      Boolean(this.scene.present) || (this.myPosets !== undefined && this.panels.layout.shape === "wide")
    );
  }

  /** Lays the panels out, and aims their cameras. */
  private update(): void {
    const { size } = this;
    const { activity, exact } = this.model;
    const unit = (this.presenting.typeSize(size.width) ?? 14) / 14;
    activity.animated = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    exact.proveIfHard();
    const isBoxed = size.isBoxed && !this.isFullScreen;
    this.panels.update({ width: size.width / unit, height: size.height / unit, isBoxed }, this.editable);
    this.dialogs.update();
  }

  render(): TemplateResult {
    this.practising.update();
    if (this.scene.practice) return this.exercise();
    this.update();
    const { scene, panels, tips } = this;
    const { state, messages, runner } = this.model;
    const { shape, fit, shown, stepped, turns } = panels.layout;
    const typeSize = this.presenting.typeSize(this.size.width);
    const isBare = fit === "compact" || this.hides("bar");
    const isWhole =
      !isBare &&
      (this.host.querySelector("[slot=title]") !== null ||
        (!scene.readonly && DEFAULTS.panels.every((panel) => this.offered.includes(panel))));
    const barred = isWhole && shape !== "short";
    const bar = scene.present
      ? presenterBar(state, this.myPosets, html`${viewMenu(state, false, nothing)}${this.presentButton()}`)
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
      messages,
      this.refocus,
      this.editable && shown.diagram && fit !== "compact" ? panels.diagram.text.enter : undefined,
    );
    const theme = `theme-${this.scene.theme ?? "auto"} ink-${familyOf(scene)}`;
    return html`<div class="lab ${shape} ${fit} ${typeSize ? "present" : ""} ${theme}" tabindex="-1" lang="en" ${ref(this.root)}
      .style=${`${panels.sizes}${typeSize ? `;font-size:${typeSize}px` : ""}`}
      @keydown=${this.pressed} @pointerdown=${closeMenus} @paste=${this.takeIn} @dragover=${this.takeIn} @drop=${this.takeIn}
      @pointerover=${tips.noticed} @pointerleave=${tips.noticed} @click=${this.clicked} @focusin=${tips.noticed} @focusout=${tips.noticed}>
      ${this.myPosets ? html`<button class="skip" @click=${() => this.transport.focusStep()}>Skip to the controls</button>` : nothing}
      ${bar}${barred && !scene.present ? question(namesOf(scene)) : nothing}
      ${panels.render({ notice, transport, fixed: !isWhole })}
      ${shown.chart || (turns && !scene.present) ? nothing : briefSummary(runner.progress())}
      ${tips.render()}${this.dialogs.render()}
      <p class="unseen" role="status">${messages.announcement.value}</p>
    </div>`;
  }

  private exercise(): TemplateResult {
    return html`<div class="lab theme-${this.scene.theme ?? "auto"}" lang="en">
      ${this.host.querySelector("[slot=title]") ? html`<div class="bar"><slot name="title"></slot></div>` : nothing}
      ${this.practising.render()}
    </div>`;
  }

  help(): void {
    this.dialogs.open(helpDialog());
  }

  readonly pressed = (event: KeyboardEvent): void => {
    if (this.scene.practice) return;
    this.dialogs.noticed(event);
    const hadMenu = event.key === "Escape" && closeMenus(event);
    if (event.key !== "Shift") this.tips.hide();
    const act = this.dialogs.isOpen || hadMenu ? undefined : shortcutFor(event, this.model, this);
    if (!act) return;
    event.preventDefault();
    // Or a slide show would also take the key as its own.
    event.stopPropagation();
    act();
  };

  readonly takeIn = (event: ClipboardEvent | DragEvent): void => {
    if (this.editable && !this.scene.practice) intake(event, this.model, this.dialogs);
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
    return Boolean(this.scene.hide?.includes(part)) && !this.isFullScreen;
  }

  private readonly openInFull = (): void => {
    openFullLab(this.model, this.host).catch(this.model.messages.report);
  };

  private get scene(): Scene {
    return this.model.state.scene;
  }

  private tools(): TemplateResult {
    const { model, dialogs, panels, myPosets } = this;
    const unsaved = html`<span class="problem" id="unsaved">${icon("warning")} Not saved</span>`;
    return html`${this.editable ? quietButton("Examples", () => dialogs.open(examplesDialog(model, dialogs, this.opener))) : nothing}
      ${myPosets ? html`${myPosets.hasTrouble() ? unsaved : nothing}${quietButton("My posets", () => myPosets.show())}` : nothing}
      ${quietButton("Export", () => dialogs.open(exportDialog(model, dialogs, panels.tree, panels.estimates.compare.formula)))}
      ${quietButton("Share", () => dialogs.open(shareDialog(model, dialogs, PANELS, this.site)))}`;
  }

  private viewTools(inCorner: boolean): TemplateResult {
    const help = iconButton("help", "Help and keys", () => this.help());
    if (inCorner) {
      const present = iconButton("expand", "Present", () => this.presenting.toggle());
      return html`${this.editable ? viewMenu(this.model.state, true, nothing) : nothing}${present}${help}`;
    }
    if (this.panels.layout.shape !== "narrow")
      return html`${viewMenu(this.model.state, false, nothing)}${this.presentButton()}${help}`;
    return viewMenu(
      this.model.state,
      false,
      html`${this.presentButton()}${quietButton("Help and keys", () => this.help())}`,
    );
  }

  private presentButton(): TemplateResult {
    const toggle = (): void => {
      this.refocus();
      this.presenting.toggle();
    };
    return html`<button class="quiet" aria-pressed=${Boolean(this.scene.present)} @click=${toggle}>Present</button>`;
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
