// Each element's mean place over all the orders.
import { html, type TemplateResult } from "lit";
import { clipped } from "../ui/words.ts";

/** The elements from the top down. Ranks that differ only by rounding count as equal. */
export function byRank(ranks: Float64Array): number[] {
  return [...ranks.keys()].sort((a, b) => Math.round(1e9 * (ranks[a] - ranks[b])));
}

export function rankTable(names: string[], ranks: Float64Array): TemplateResult {
  const row = (element: number): TemplateResult =>
    html`<tr><th scope="row">${clipped(names[element], 40)}</th><td>${ranks[element].toFixed(2)}</td></tr>`;
  return html`<div class="ranks scroller" tabindex="0" role="group" aria-label="Mean ranks"><table>
    <caption><b>Mean rank</b> <span class="hint">1 is the top</span></caption>
    ${byRank(ranks).map(row)}
  </table></div>`;
}
