// The poset as text, kept in step with the drawing.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Order } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { askAbout } from "../workers/pool.ts";

const TYPING_PAUSE_MS = 300;
/** A text box lays out all its text at once, which freezes the page when there is much more than this. */
const LONGEST_TEXT = 60_000;

export class TextView {
  private box: HTMLTextAreaElement | undefined;
  /** The order that the text in the box stands for. */
  private written: Order | undefined;
  private timer: number | undefined;

  constructor(private readonly lab: Lab) {}

  render(editable: boolean): TemplateResult {
    const { editor, drawing } = this.lab;
    if (editor.typed === drawing && this.written) this.written = drawing.order;
    if (this.written !== drawing.order) void this.rewrite(drawing.order);
    return html`<div class="text-view">
      <textarea aria-label="The poset as text" spellcheck="false" autocapitalize="off" autocomplete="off" wrap="off"
        ?readonly=${!editable} aria-invalid=${editor.textError !== undefined} aria-describedby="text-error"
        ${ref(this.attach)} @input=${this.typed} @paste=${this.pasted}></textarea>
      <p id="text-error" class="problem" role="alert" tabindex=${editor.textError ? 0 : nothing}>${editor.textError ?? nothing}</p>
    </div>`;
  }

  private readonly attach = (box: Element | undefined): void => {
    this.box = box as HTMLTextAreaElement | undefined;
    if (!box) this.written = undefined;
  };

  private async rewrite(order: Order): Promise<void> {
    this.written = order;
    this.lab.editor.textError = undefined;
    clearTimeout(this.timer);
    const text = await askAbout(order, "write", ["relations"]).catch((error) => this.lab.report(error));
    if (!this.box || this.written !== order || text === undefined) return;
    const fits = text.length <= LONGEST_TEXT;
    this.box.value = fits ? text : "";
    this.box.placeholder = fits ? "a > c, b > c, b > d" : "Too long to show here. Export has the text.";
  }

  private readonly typed = (): void => {
    clearTimeout(this.timer);
    const text = this.box?.value ?? "";
    this.timer = setTimeout(() => this.lab.editor.retype(text), TYPING_PAUSE_MS);
  };

  private readonly pasted = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LONGEST_TEXT || this.box?.readOnly) return;
    event.preventDefault();
    this.lab.editor.open(text).catch((error) => this.lab.report(error));
  };
}
