// How the panels, the controls and the dialogs make one screen.

import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import type { Site } from "../dialogs/copies.ts";
import { helpDialog } from "../dialogs/help.ts";
import { type Dialog, DialogHost } from "../dialogs/host.ts";
import { openDialog } from "../dialogs/open.ts";
import { sampleDialog } from "../dialogs/sample.ts";
import { worstCasesDialog } from "../dialogs/worst.ts";
import { briefSummary } from "../estimates/summary.ts";
import { DEFAULTS } from "../generated/settings.ts";
import { familyOf } from "../state/functions.ts";
import type { Model } from "../state/model.ts";
import type { Panel, Scene, Stage } from "../state/scene.ts";
import { SECTIONS } from "../state/sections.ts";
import { TransportView } from "../transport/view.ts";
import { iconButton } from "../ui/icons.ts";
import { closeMenus } from "../ui/menu.ts";
import { type MyPosetsMenu, panelSwitch, presenterBar, question, stageSwitch, subject } from "./bar.ts";
import { openFullLab } from "./full-lab.ts";
import { intake } from "./intake.ts";
import { isPassing, noticeOf } from "./notice.ts";
import { Panels } from "./panels.ts";
import { Practising } from "./practising.ts";
import { Presenting } from "./presenting.ts";
import { shortcutFor } from "./shortcuts.ts";
import { Tips } from "./tips.ts";
import { Toolbar } from "./toolbar.ts";

/** The height that leaves room for the question, and the width of a tree that has room for the beats at its foot. */
const LEAST_WITH_A_QUESTION = 540;
const LEAST_WITH_BEATS = 440;
/** What a page's title and links are taken to need. */
const TITLE_WIDTH = 540;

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
  readonly panels: Panels;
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

  /** Without the lab's controls, the keys for Step and Back are the panel's, if it has any use for them. */
  get alone(): { frames: Panels["frames"] } | undefined {
    return this.panels.layout.standsAlone ? { frames: this.panels.frames } : undefined;
  }

  get stage(): Stage {
    return this.panels.layout.stage;
  }

  /** Lays the panels out, and aims their cameras. */
  private update(): void {
    const { size } = this;
    const { activity, exact } = this.model;
    const unit = (this.presenting.typeSize(size.width) ?? 14) / 14;
    activity.animated = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    exact.proveIfHard();
    const isBoxed = size.isBoxed && !this.isFullScreen;
    this.panels.update(
      { width: size.width / unit, height: size.height / unit, isBoxed },
      this.editable && !this.hides("controls"),
    );
    this.dialogs.update();
  }

  /** Call after each render. */
  updated(): void {
    this.panels.updated();
    this.dialogs.updated();
  }

  render(): TemplateResult {
    this.practising.update();
    if (this.scene.practice) return this.exercise();
    this.update();
    const { scene, panels, tips } = this;
    const { messages, runner, staging } = this.model;
    const { shape, isCompact, stage, stepped, hasStages, isLow, standsAlone } = panels.layout;
    const turned = SECTIONS[panels.section.value].switch;
    const hasTopics = turned !== undefined;
    const typeSize = this.presenting.typeSize(this.size.width);
    const isBare = isCompact || this.hides("bar");
    const isWhole = !isBare && (hasTopics || DEFAULTS.panels.every((panel) => this.offered.includes(panel)));
    const hasTitle = this.host.querySelector("[slot=title]") !== null;
    const hasBar = !isBare && (hasTitle || (isWhole && !scene.readonly));
    const hasLead =
      (isWhole || hasBar) &&
      !scene.present &&
      shape !== "narrow" &&
      this.size.height >= LEAST_WITH_A_QUESTION;
    const stages = turned
      ? panelSwitch(this.model.state, turned)
      : hasStages
        ? stageSwitch(staging)
        : nothing;
    // The topics are too many to share a narrow bar with the title.
    const hasTopicRow = hasTopics && !hasLead && !scene.present && !isBare;
    const tools = new Toolbar(this.model, this);
    const bar = scene.present
      ? presenterBar(this.model.state, this.myPosets, html`${stages}${tools.forPresenter()}`, panels)
      : hasBar
        ? tools.bar(
            hasLead || hasTopicRow ? nothing : stages,
            shape === "narrow",
            this.size.width - (hasTitle ? TITLE_WIDTH : 80),
          )
        : nothing;
    const hasRoomForNotice =
      shape !== "narrow" || (messages.notice !== undefined && isPassing(messages.notice));
    const isNoticeInside = panels.shows("diagram") && !isCompact && stage === "one" && hasRoomForNotice;
    const notice = noticeOf(
      messages,
      this.refocus,
      this.editable && !isCompact && this.offered.includes("diagram") ? panels.diagram.text.enter : undefined,
    );
    const hasPath = panels.shows("tree") && panels.tree.style === "path";
    const hasButtons = !this.hides("controls");
    const isPaceInTree = hasButtons && hasPath && !isCompact && panels.tree.width >= LEAST_WITH_BEATS;
    const transport = standsAlone
      ? nothing
      : this.transport.render({
          hasButtons,
          hasSettings: !isCompact && !this.hides("settings"),
          isNarrated: stepped && !this.hides("summary") && !(isCompact && stage === "many"),
          asks: !hasLead && !isBare,
          showsProduct: !hasPath && stage === "one",
          showsPace: !isPaceInTree,
          isNarrow: shape === "narrow",
          corner:
            bar !== nothing
              ? nothing
              : isBare
                ? iconButton("expand", "Open the full lab", this.openInFull)
                : tools.inCorner(hasLead ? nothing : stages),
        });
    const hasBrief = !standsAlone && !panels.shows("chart") && !isCompact && !this.hides("summary");
    const looks = [
      shape,
      isCompact && "compact",
      isLow && "low",
      standsAlone && "alone",
      hasTopics && !isBare && "topical",
      !hasButtons && "bare",
      typeSize && "present",
      `theme-${scene.theme ?? "auto"}`,
      `ink-${familyOf(scene)}`,
    ];
    return html`<div class="lab ${looks.filter(Boolean).join(" ")}" tabindex="-1" lang="en" ${ref(this.root)}
      .style=${`--_height:${Math.min(this.size.height, innerHeight)}px;${typeSize ? `font-size:${typeSize}px` : ""}`}
      @keydown=${this.pressed} @pointerdown=${closeMenus} @paste=${this.takeIn} @dragover=${this.takeIn} @drop=${this.takeIn}
      @pointerover=${tips.noticed} @pointerleave=${tips.noticed} @click=${this.clicked} @focusin=${tips.noticed} @focusout=${tips.noticed}>
      ${this.myPosets && !standsAlone ? html`<button class="skip" @click=${() => this.transport.focusStep()}>Skip to the controls</button>` : nothing}
      ${bar}${hasLead ? html`<div class="lead">${standsAlone ? subject(scene, panels.question) : question(scene)}${stages}</div>` : nothing}
      ${hasTopicRow ? html`<div class="lead topics">${stages}</div>` : nothing}
      ${panels.render({
        notice: isNoticeInside ? notice : nothing,
        pace: isPaceInTree ? this.transport.pace() : nothing,
        resizes: hasBar && !hasTopics,
        hasSummary: !this.hides("summary"),
      })}
      ${isNoticeInside ? nothing : notice}${hasBrief ? briefSummary(runner.progress()) : nothing}${transport}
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
    this.dialogs.open(helpDialog(this.scene.from));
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
    if (this.editable && !this.scene.practice && !this.hides("controls"))
      intake(event, this.model, this.dialogs);
  };

  private readonly clicked = (event: MouseEvent): void => {
    this.tips.noticed(event);
    this.dialogs.noticed(event);
  };

  private get isFullScreen(): boolean {
    // Safari on an iPhone has no full screen for elements, and refuses the selector.
    return Boolean(document.fullscreenEnabled) && this.host.matches(":fullscreen");
  }

  private hides(part: NonNullable<Scene["hide"]>[number]): boolean {
    return Boolean(this.scene.hide?.includes(part)) && !this.isFullScreen;
  }

  private readonly openInFull = (): void => {
    openFullLab(this.model, this.host).catch(this.model.messages.report);
  };

  private get scene(): Scene {
    return this.model.state.scene;
  }

  /** For when the control that has the focus is about to vanish. */
  readonly refocus = (): void => this.root.value?.focus({ preventScroll: true });
}
