// The Algorithm panel.
import { html, nothing, type TemplateResult } from "lit";
import type { Lab } from "../state/lab.ts";
import { PAPER, term } from "../ui/term.ts";
import { type Line, linesOf } from "./lines.ts";

export function algorithmPanel(lab: Lab, controls: unknown): TemplateResult {
  const number = lab.recursive ? 2 : 1;
  const row = ({ code, inner, value, lit }: Line): TemplateResult =>
    html`<li class=${inner ? "inner" : ""} aria-current=${lit ? "step" : nothing}><span>${code}</span> <b class="inked">${value}</b></li>`;
  const lines = linesOf(lab.run.endless ? undefined : lab.stepper.instant, lab.names, lab.recursive);
  return html`<section class="panel algorithm" aria-label="Algorithm">
    <div class="heading">
      <h2>${term(`Algorithm ${number}`, `Algorithm ${number} of ${PAPER}, in our own words. r(m) is the weight of the element m.`)}</h2>${controls}
    </div>
    <ol class="scroller" tabindex="0" aria-label="Pseudo-code">${lines.map(row)}</ol>
  </section>`;
}
