// A box for a poset's text, which wraps long lines and marks a fault in place.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Faulty, marked } from "./refusal.ts";
import { LONGEST_TEXT } from "./words.ts";

interface TextBox {
  label: string;
  text: string;
  /** It is marked only while the text is the one that it was found in. */
  fault: Faulty | undefined;
  describedBy?: string;
  /** With this in place of the text, the box cannot be typed in. */
  excuse?: string;
  typed(text: string): void;
  left?(): void;
  /** Is handed a paste that is too long for a box. */
  divert(text: string): unknown;
}

/**
 * A textarea cannot mark its own text, so it lies on an unseen copy that has the mark. The copy sets the
 * height of both and they scroll as one, so the mark cannot slip.
 */
export function textBox({
  label,
  text,
  fault,
  describedBy,
  excuse,
  typed,
  left,
  divert,
}: TextBox): TemplateResult {
  const pasted = (event: ClipboardEvent): void => {
    const long = event.clipboardData?.getData("text/plain") ?? "";
    if (long.length <= LONGEST_TEXT) return;
    event.preventDefault();
    divert(long);
  };
  return html`<div class="text-box"><div>
    <div class="copy" aria-hidden="true">${fault?.text === text ? marked(fault) : text}</div>
    <textarea aria-label=${label} rows="1" spellcheck="false" autocapitalize="off" autocomplete="off"
      placeholder=${excuse ?? "a > c, b > c, b > d"} ?readonly=${excuse !== undefined}
      aria-invalid=${fault !== undefined} aria-describedby=${describedBy ?? nothing} .value=${live(text)}
      @input=${(event: Event) => typed((event.target as HTMLTextAreaElement).value)} @blur=${left} @paste=${pasted}></textarea>
  </div></div>`;
}
