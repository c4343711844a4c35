// The Algorithm panel.

import { html, nothing, type TemplateResult } from "lit";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { PAPER, term } from "../ui/term.ts";
import { type Line, linesOf } from "./lines.ts";

function withVariables(code: string): unknown[] {
  return code.split(/\b([fMWrm])\b/).map((piece, index) => (index % 2 ? html`<var>${piece}</var>` : piece));
}

export function algorithmPanel(
  { state: { scene }, stepper, runner }: Parts<"state" | "stepper" | "runner">,
  controls: unknown,
): TemplateResult {
  const number = scene.recursive ? 2 : 1;
  const row = ({ code, inner, value, lit }: Line): TemplateResult =>
    html`<li class=${inner ? "inner" : ""} aria-current=${lit ? "step" : nothing}><span>${withVariables(code)}</span> <b class="inked">${value}</b></li>`;
  const lines = linesOf(runner.endless ? undefined : stepper.instant, namesOf(scene), scene);
  return html`<section class="panel algorithm" aria-label="Algorithm">
    <div class="heading">
      <h2>${term(`Algorithm ${number}`, `Algorithm ${number} of ${PAPER}, in our own words${scene.from ? " and from the bottom" : ""}. r(m) is the weight of the element m.`)}</h2>${controls}
    </div>
    <ol aria-label="Pseudo-code">${lines.map(row)}</ol>
  </section>`;
}
