// Theorem 4.3's factors, each with a poset that attains it.
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { thumbnail } from "../diagram/thumbnail.ts";
import type { WorstCase } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { PAPER } from "../ui/term.ts";
import { equalsText, figureText } from "../ui/words.ts";
import type { Dialog, DialogHost } from "./host.ts";

export function worstCasesDialog(
  { state, pool, editor }: Parts<"state" | "pool" | "editor">,
  host: DialogHost,
): Dialog {
  let cases: WorstCase[] = [];
  const { importance, from, readonly } = state.scene;
  void host.attempt(async (signal) => {
    cases = await pool.ask("worstCases", [{ importance, from }, pool.largestWorstCase], signal);
    return undefined;
  }, "Trying every poset…");
  const card = ({ size, factor, bound, drawing, element }: WorstCase): TemplateResult => {
    const open = (): void => {
      host.close();
      void editor.openDrawing(drawing, `Worst case of ${size} for ${importance}`);
    };
    return html`<li class="card"><button class="quiet" ?disabled=${readonly} @click=${open}>
      <span class="picture">${thumbnail(drawing, element)}</span>
      <b>A<sub>${size}</sub> ${equalsText(factor)}</b>
      <span class="hint">At size ${size}, RV is at most ${bound.exact ? "" : "about "}${figureText(bound)}.</span>
    </button></li>`;
  };
  return {
    title: "Worst cases",
    wide: true,
    render:
      () => html`<p>A<sub>i</sub> is the most by which an element’s true share can exceed the probability that
      <b class="inked">${importance}</b> gives it, over all posets of i elements. By Theorem 4.3 of ${PAPER}, the relative
      variance (RV) of Algorithm 1 on n elements is at most A<sub>1</sub>⋯A<sub>n</sub> − 1.
      ${cases.length ? "Each poset below attains its factor at the larger dot." : ""}</p>
      <ul class="cards">${guard([cases], () => cases.map(card))}</ul>`,
  };
}
