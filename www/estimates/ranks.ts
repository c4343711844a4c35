// Each element's mean place over all the orders.

import { html, type TemplateResult } from "lit";
import { type End, worded } from "../ui/ends.ts";
import { clipped } from "../ui/words.ts";

/** The elements from first to last. Ranks that differ only by rounding count as equal. */
export function byRank(ranks: Float64Array): number[] {
  return [...ranks.keys()].sort((a, b) => Math.round(1e9 * (ranks[a] - ranks[b])));
}

/** Ranks from a sample of orders come with their `margins`. */
export function rankTable(
  names: string[],
  ranks: Float64Array,
  from: End,
  margins?: Float64Array,
): TemplateResult {
  const written = (element: number): string =>
    margins
      ? `${ranks[element].toFixed(1)} ± ${Math.max(0.1, Math.ceil(10 * margins[element]) / 10).toFixed(1)}`
      : ranks[element].toFixed(2);
  const row = (element: number): TemplateResult =>
    html`<tr><th scope="row">${clipped(names[element], 40)}</th><td>${written(element)}</td></tr>`;
  return html`<div class="ranks scroller" tabindex="0" role="group" aria-label="Mean ranks"><table>
    <caption><b>Mean rank</b> <span class="hint">1 is the ${worded(from, "top")}${margins ? ", 95% margins" : ""}</span></caption>
    ${byRank(ranks).map(row)}
  </table></div>`;
}
