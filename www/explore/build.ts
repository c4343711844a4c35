// The Build dialog: a construction, a preview of what it makes, and the text that would type it.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { wholeBox } from "../diagram/geometry.ts";
import { diagramPicture } from "../diagram/picture.ts";
import { thumbnail } from "../diagram/thumbnail.ts";
import type { Dialog, DialogHost } from "../dialogs/host.ts";
import type { Drawing } from "../generated/hasse_lab.js";
import { grown } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { Latest } from "../state/latest.ts";
import type { Parts } from "../state/model.ts";
import { type Interpreted, interpret, sizeOf } from "../state/source.ts";
import { advised } from "../ui/refusal.ts";
import { clipped, LONGEST_TEXT } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";
import {
  CONSTRUCTED,
  CONSTRUCTIONS,
  type Construction,
  FIRST_VALUES,
  type Operand,
  operandOf,
  type Values,
} from "./constructions.ts";

/** A larger drawing is previewed without its names, which would be too small to read. */
const LARGEST_NAMED = { width: 900, height: 480 };
const LONGEST_LABEL = 60;

class Builder {
  private chosen: Construction;
  private readonly values: Values = { ...FIRST_VALUES };
  private readonly operand: Promise<Operand>;
  private text = "";
  private built: Interpreted | undefined;
  private mistake: string | undefined;
  private building: Promise<void> | undefined;
  private isOpening = false;
  private readonly builds = new Latest();

  constructor(
    private readonly parts: Parts<"pool" | "state" | "editor">,
    private readonly host: DialogHost,
  ) {
    // An edit that is still on its way belongs to the poset that is built on.
    this.operand = parts.editor.inTurn(() => {}).then(() => operandOf(parts.pool, parts.state.scene));
    this.chosen = CONSTRUCTIONS.find((construction) => this.allows(construction)) ?? CONSTRUCTIONS[0];
    this.build();
  }

  render(): TemplateResult {
    const { chosen, mistake, text } = this;
    const { drawing, notes = [] } = this.built?.reading ?? {};
    const choice = (construction: Construction): TemplateResult => {
      const choose = (): void => {
        if (!this.allows(construction)) return;
        this.chosen = construction;
        this.build();
      };
      return html`<button aria-pressed=${construction === chosen} aria-disabled=${!this.allows(construction)} @click=${choose}>${construction.title}</button>`;
    };
    const size = drawing && !this.building ? [`${sizeOf(drawing)}.`, ...notes].join(" ") : "Building…";
    return html`<div class="constructions" role="group" aria-label="Construction">${CONSTRUCTIONS.map(choice)}</div>
      <p>${chosen.meaning}</p>
      <div class="operands">${(Object.keys(chosen.boxes) as (keyof Values)[]).map((name) => this.box(name))}</div>
      <div class="built" aria-busy=${Boolean(this.building)}>
        ${guard([drawing], () => drawing && preview(drawing))}
        <p class="problem" role="alert">${mistake ? advised(mistake) : nothing}</p>
      </div>
      <label class="stack"><span class="hint">To type it yourself</span>
        <textarea readonly rows="2" .value=${text.length > LONGEST_TEXT ? "It is too long to show." : text}></textarea></label>
      <div class="row outcome">
        <span class="hint" role="status">${mistake ? nothing : size}</span>
        <button class="primary" aria-disabled=${Boolean(mistake)} @click=${this.open}>Open it</button>
      </div>`;
  }

  private allows({ takesPoset }: Construction): boolean {
    return !takesPoset || this.parts.state.scene.drawing.points.length > 0;
  }

  private box(name: keyof Values): TemplateResult {
    const typed = (event: Event): void => {
      this.values[name] = (event.target as HTMLInputElement).value;
      this.build();
    };
    const pressed = (event: KeyboardEvent): void => {
      if (event.key !== "Enter") return;
      // Or the same key would press Build, once the focus is back on that.
      event.preventDefault();
      void this.open();
    };
    return html`<label>${this.chosen.boxes[name]} <input class="formula" spellcheck="false" autocapitalize="off" autocomplete="off"
      inputmode=${name === "length" ? "numeric" : "text"} placeholder=${name === "other" ? "2x3 grid, or a > b, a > c" : nothing}
      aria-invalid=${Boolean(this.mistake)} .value=${live(this.values[name])} @input=${typed} @keydown=${pressed}></label>`;
  }

  private build(): void {
    const signal = this.builds.renew();
    const settle = (built: Interpreted | undefined, mistake?: string): void => {
      if (signal.aborted) return;
      this.built = built;
      this.mistake = mistake;
      this.building = undefined;
      this.host.redraw();
    };
    const read = async (): Promise<Interpreted> => {
      const operand = this.chosen.takesPoset ? await this.operand : { alone: "", paired: "" };
      signal.throwIfAborted();
      this.text = this.chosen.text(operand, this.values);
      const built = await interpret(this.text, { format: CONSTRUCTED }, (options) =>
        this.parts.pool.ask("read", [this.text, options], signal),
      );
      if (built.reading.drawing.points.length === 0) throw new Error("That poset has no elements.");
      return built;
    };
    this.building = read().then(settle, (error) => settle(undefined, messageOf(error)));
    this.host.redraw();
  }

  private readonly open = async (): Promise<void> => {
    // A second press would be a second step to undo.
    if (this.isOpening) return;
    this.isOpening = true;
    await this.host.attempt(async (signal) => {
      while (this.building) await this.building;
      if (!this.built || signal.aborted) return undefined;
      await this.parts.editor.openDrawing(this.built.reading.drawing, this.label(), this.built.source);
      this.host.close();
      return undefined;
    });
    this.isOpening = false;
  };

  /** A poset that has a name goes by it in the new one's. */
  private label(): string {
    const { name, label } = this.parts.state.scene;
    const title = name ?? label;
    const text = title ? this.chosen.text({ alone: title, paired: title }, this.values) : this.text;
    return clipped(text, LONGEST_LABEL);
  }
}

function preview(drawing: Drawing): TemplateResult {
  const box = wholeBox(drawing);
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  if (width > LARGEST_NAMED.width || height > LARGEST_NAMED.height) return thumbnail(drawing);
  // A small poset is not blown up to fill the room.
  const { left, top, bottom } = grown(box, 0, Math.max(0, LARGEST_NAMED.height / 2 - height) / 2);
  const { marks } = diagramPicture(drawing, { ink: "accent" });
  return html`<svg class="graphic" viewBox="${left} ${top} ${width} ${bottom - top}" aria-hidden="true">${drawMarks(marks)}</svg>`;
}

export function buildDialog(parts: Parts<"pool" | "state" | "editor">, host: DialogHost): Dialog {
  const builder = new Builder(parts, host);
  return { title: "Build", render: () => builder.render() };
}
