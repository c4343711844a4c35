// What a student has settled so far, as a table or a list.
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Working } from "../generated/hasse_lab.js";
import { focusWhileTooWide } from "../ui/sideways.ts";
import { clipped } from "../ui/words.ts";

/** A list is filled up to `slots` with empty places. */
export function workingOf({ headings, rows }: Working, slots = 0): unknown {
  if (headings.length === 0) {
    const empty = Array.from({ length: slots - rows.length }, () => html`<li class="empty">?</li>`);
    return rows.length + slots
      ? html`<ol class="chips found" aria-label="Orders found">${rows.map((row) => html`<li>${row}</li>`)}${empty}</ol>`
      : nothing;
  }
  return rows.length
    ? html`<div class="sideways" ${ref(focusWhileTooWide)}><table class="working"><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${clipped(cell, 80)}</td>`)}</tr>`)}</tbody></table></div>`
    : nothing;
}
