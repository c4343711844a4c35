// Each maximal element's chance beside its true share, as a table of bars.
import { html, type TemplateResult } from "lit";
import type { ChanceAndShare } from "../generated/hasse_lab.js";
import { clipped } from "./words.ts";

/** `shareHeading` may explain itself. */
export function gauges(
  choices: ChanceAndShare[],
  names: string[],
  heading: string,
  shareHeading: unknown = "true share",
): TemplateResult {
  const bar = (share: number, text: string, ink: string): TemplateResult =>
    html`<td><span class="gauge ${ink}" .style=${`--_share:${share}`}>${text}</span></td>`;
  const row = ({ element, chance, chanceText, share, shareText }: ChanceAndShare): TemplateResult =>
    html`<tr><th scope="row">${clipped(names[element], 12)}</th>${bar(chance, chanceText, "")}${bar(share, shareText, "ink-ideal")}</tr>`;
  return html`<table class="figures first">
    <thead><tr><th scope="col">${heading}</th><th scope="col">chance</th><th scope="col">${shareHeading}</th></tr></thead>
    <tbody>${choices.map(row)}</tbody>
  </table>`;
}
