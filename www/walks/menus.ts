import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { grouped } from "../ui/words.ts";

/** A link may give a number that is not among the usual ones. */
export function numberMenu(
  title: string,
  usual: number[],
  chosen: number,
  choose: (value: number) => void,
): TemplateResult {
  const values = [...new Set([...usual, chosen])].sort((a, b) => a - b);
  return html`<label>${title} <select @change=${({ target }: Event) => choose(values[(target as HTMLSelectElement).selectedIndex])}>
    ${values.map((value) => html`<option .selected=${live(value === chosen)}>${grouped(value)}</option>`)}</select></label>`;
}
