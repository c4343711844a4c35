// The poset as text, kept in step with the drawing.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { PackedPoset } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { divertLongPaste, LONGEST_TEXT } from "../ui/textbox.ts";

const TYPING_PAUSE_MS = 300;

export class TextView {
  /** It outlives the box, so that closing the view loses no half-typed text. */
  private text = "";
  private tooLong = false;
  /** The poset that the text stands for. */
  private written: PackedPoset | undefined;
  private timer: number | undefined;

  constructor(private readonly lab: Lab) {}

  update(): void {
    const { editor, drawing } = this.lab;
    if (editor.typed === drawing) this.written = drawing.poset;
    if (this.written !== drawing.poset) void this.rewrite(drawing.poset);
  }

  render(): TemplateResult {
    const { editor } = this.lab;
    const open = (text: string): Promise<void> => editor.open(text).catch((error) => this.lab.report(error));
    return html`<div class="text-view">
      <textarea aria-label="The poset as text" spellcheck="false" autocapitalize="off" autocomplete="off" wrap="off"
        placeholder=${this.tooLong ? "Too long to edit here.\nExport has the text." : "a > c, b > c, b > d"}
        ?readonly=${this.tooLong} aria-invalid=${editor.textError !== undefined} aria-describedby="text-error"
        .value=${live(this.text)} @input=${this.typed} @blur=${this.read} @paste=${divertLongPaste(open)}></textarea>
      <p id="text-error" class="problem" role="alert" tabindex=${editor.textError ? 0 : nothing}>${editor.textError ?? nothing}</p>
    </div>`;
  }

  private async rewrite(poset: PackedPoset): Promise<void> {
    const before = this.text;
    this.written = poset;
    this.lab.editor.textError = undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    const text = await this.lab.ask("write", ["relations"]).catch((error) => this.lab.report(error));
    // What the user has typed meanwhile wins.
    if (this.written !== poset || this.text !== before || text === undefined) return;
    this.tooLong = text.length > LONGEST_TEXT;
    this.text = this.tooLong ? "" : text;
    this.lab.listener.redraw();
  }

  private readonly typed = (event: Event): void => {
    this.text = (event.target as HTMLTextAreaElement).value;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.read, TYPING_PAUSE_MS);
  };

  /** Also on leaving the box, so that the typing takes effect before whatever the user does next. */
  private readonly read = (): void => {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    void this.lab.editor.retype(this.text);
  };
}
