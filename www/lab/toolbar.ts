// The commands that open dialogs. As many as have room stand in the bar, and the rest are in its menu.
import { html, nothing, type TemplateResult } from "lit";
import type { Site } from "../dialogs/copies.ts";
import { examplesDialog } from "../dialogs/examples.ts";
import { exportDialog } from "../dialogs/export.ts";
import type { Dialog, DialogHost } from "../dialogs/host.ts";
import { shareDialog } from "../dialogs/share.ts";
import { buildDialog } from "../explore/build.ts";
import type { Model } from "../state/model.ts";
import { icon, quietButton } from "../ui/icons.ts";
import { menu } from "../ui/menu.ts";
import { type MyPosetsMenu, viewOptions } from "./bar.ts";
import { listedPanels } from "./panel-list.ts";
import type { Panels } from "./panels.ts";
import type { Presenting } from "./presenting.ts";

/** Roughly, with type of 14 px. */
const COMMAND_WIDTH = 92;
const SWITCH_WIDTH = 240;

interface Owner {
  readonly editable: boolean;
  readonly dialogs: DialogHost;
  readonly opener: Dialog;
  readonly panels: Panels;
  readonly presenting: Presenting;
  readonly myPosets: MyPosetsMenu | undefined;
  readonly site: Site | undefined;
  help(): void;
  refocus(): void;
}

export class Toolbar {
  constructor(
    private readonly model: Model,
    private readonly owner: Owner,
  ) {}

  /** On a narrow screen all the commands are in the menu, and so are the links that a page slots in as `menu`. `spare` is the width that the title leaves. */
  bar(stages: unknown, isNarrow: boolean, spare: number): TemplateResult {
    const { myPosets, panels } = this.owner;
    const commands = [
      this.examples(),
      ...this.build(),
      myPosets ? quietButton(myPosets.title, () => myPosets.show()) : nothing,
      this.share(),
      this.present(),
    ];
    const room = isNarrow
      ? 0
      : Math.max(0, Math.floor((spare - (stages === nothing ? 0 : SWITCH_WIDTH)) / COMMAND_WIDTH));
    const unsaved = html`<span class="problem unsaved">${icon("warning")}<span>Not saved</span></span>`;
    const links = isNarrow
      ? html`<slot name="menu"></slot>${panels.section.value === "explore" ? html`<slot name="search"></slot>` : nothing}`
      : nothing;
    return html`<div class="bar"><slot name="title"></slot><div class="tools">
      ${myPosets?.hasTrouble() ? unsaved : nothing}${stages}${commands.slice(0, room)}
      ${menu("More", html`${links}${this.more(commands.slice(room))}`, { picture: isNarrow ? "menu" : "more" })}
    </div></div>`;
  }

  forPresenter(): TemplateResult {
    return html`${this.present()}${menu("More", this.viewOptions(), { picture: "more" })}`;
  }

  /** For a lab that has no bar. */
  inCorner(stages: unknown): TemplateResult {
    const { editable } = this.owner;
    const commands = html`<div class="commands">${this.present()}${this.help()}${editable ? this.clear() : nothing}</div>`;
    return menu("More", html`${stages}${commands}${editable ? this.viewOptions() : nothing}`, {
      picture: "more",
      upward: true,
    });
  }

  private more(commands: unknown[]): TemplateResult {
    const { model } = this;
    const { dialogs, panels, editable } = this.owner;
    const exporter = quietButton("Export", () =>
      dialogs.open(exportDialog(model, dialogs, panels, panels.estimates.compare.formula)),
    );
    return html`<div class="commands">${commands}${exporter}${editable ? this.clear() : nothing}${this.help()}</div>${this.viewOptions()}`;
  }

  private viewOptions(): TemplateResult {
    return viewOptions(this.model.state, this.owner.panels.section.value !== "lab");
  }

  private build(): unknown[] {
    const { dialogs, panels, editable } = this.owner;
    if (!editable || !panels.layout.standsAlone || panels.question) return [];
    return [quietButton("Build", () => dialogs.open(buildDialog(this.model, dialogs)))];
  }

  private examples(): unknown {
    const { dialogs, opener, editable } = this.owner;
    return editable
      ? quietButton("Examples", () => dialogs.open(examplesDialog(this.model, dialogs, opener)))
      : nothing;
  }

  private share(): TemplateResult {
    const { dialogs, site, panels } = this.owner;
    return quietButton("Share", () =>
      dialogs.open(
        shareDialog(
          this.model,
          dialogs,
          panels.section.value === "lab" ? listedPanels(this.model.state.scene) : [],
          site,
        ),
      ),
    );
  }

  private clear(): TemplateResult {
    return quietButton("Clear", () => this.model.editor.clear());
  }

  private help(): TemplateResult {
    return quietButton("Help and keys", () => this.owner.help());
  }

  private present(): TemplateResult {
    const toggle = (): void => {
      this.owner.refocus();
      this.owner.presenting.toggle();
    };
    return html`<button class="quiet" aria-pressed=${Boolean(this.model.state.scene.present)} @click=${toggle}>Present</button>`;
  }
}
