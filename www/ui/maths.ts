// Mathematics in running text.
import { html, type TemplateResult } from "lit";
import { clipped, isVariable } from "./words.ts";

/** An element's name, set as it is in the diagram. */
export function named(name: string, most: number): TemplateResult {
  return isVariable(name)
    ? html`<var>${name}</var>`
    : html`<span class="maths">${clipped(name, most)}</span>`;
}

/** The class for a list of names, which is in italics if they all are in the diagram. */
export function classOfNames(names: string[]): string {
  return names.every(isVariable) ? "variables" : "";
}

/** A number in a sentence. */
export function numeral(number: string): TemplateResult {
  return html`<span class="maths">${stacked(number)}</span>`;
}

/** Text whose fractions are stacked. Each keeps its slash for a screen reader, and for copying. */
export function stacked(text: string): unknown[] {
  return text.split(/(\b\d+\/\d+\b(?![.,]\d))/).map((piece, index) => {
    const [above, below] = piece.split("/");
    return index % 2
      ? html`<span class="fraction"><span>${above}</span><span class="slash">/</span><span>${below}</span></span>`
      : piece;
  });
}
