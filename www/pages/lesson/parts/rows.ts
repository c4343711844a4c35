// The rows of the lesson's tables, whose headings are in the page.
import { html, type TemplateResult } from "lit";
import { type Figure, importanceFunctions, type Variance } from "../../../generated/hasse_lab.js";
import { Functions } from "../../../state/functions.ts";
import { clipped, figureText } from "../../../ui/words.ts";

const LONGEST_FORMULA = 40;

export function row(heading: unknown, cells: (string | Figure)[]): TemplateResult {
  const texts = cells.map((cell) => (typeof cell === "string" ? cell : figureText(cell)));
  return html`<tr><th scope="row">${heading}</th>${texts.map((text) => html`<td>${text}</td>`)}</tr>`;
}

/** Headed by an importance function, in its colour. */
export function functionRow(importance: string, cells: (string | Figure)[]): TemplateResult {
  const family = new Functions(importanceFunctions()).familyOf(importance);
  return row(html`<b class="ink-${family}">${clipped(importance, LONGEST_FORMULA)}</b>`, cells);
}

/** A row for each importance function, of the variances that `columns` finds for it. */
export function varianceRows(
  functions: readonly string[],
  columns: (importance: string) => Promise<Variance>[],
): Promise<TemplateResult[]> {
  return Promise.all(
    functions.map(async (importance) => {
      const figures = (await Promise.all(columns(importance))).map(({ figure }) => figure);
      return functionRow(importance, figures);
    }),
  );
}
