// Chapter 8: the three theorems on variance, each with a figure.

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { picture } from "../../../diagram/still.ts";
import { thumbnail } from "../../../diagram/thumbnail.ts";
import type { LeafTable, WorstCase } from "../../../generated/hasse_lab.js";
import { corners, label, lines, type Mark } from "../../../picture/marks.ts";
import type { Ink } from "../../../picture/palette.ts";
import { still } from "../../../picture/still.ts";
import { focusWhileTooWide } from "../../../ui/sideways.ts";
import { equalsText, figureText } from "../../../ui/words.ts";
import { pool } from "../../../workers/browser.ts";
import { showByFunction } from "../figures/by-function.ts";
import type { Chapter } from "../parts/chapter.ts";
import { row } from "../parts/rows.ts";

/** Smaller posets give every function the factor 1. */
const SMALLEST_SHOWN = 3;
const LARGEST_SHOWN = 6;

/** The leaves as bars of one width, with their plain average and the count. */
function evenLeaves({ leaves, total, plainMean }: LeafTable, ink: Ink): TemplateResult {
  const slot = 46;
  const floor = 150;
  const right = 46 * leaves.length;
  const y = (value: number): number => floor - (value / total) * 80;
  const level = (value: number, text: string, fill: Ink, shift: number): Mark[] => [
    lines([[0, right].map((x) => ({ x, y: y(value) }))], {
      stroke: fill,
      dashed: fill === "text",
      strokeWidth: 1.4,
    }),
    label(text, { x: right + 4, y: y(value) + shift }, { size: 13, fill, anchor: "start" }),
  ];
  const short = (value: number): string => String(Number(value.toPrecision(3)));
  const marks = [
    ...leaves.flatMap(({ order, estimate }, index) => [
      lines(
        [corners({ left: slot * index + 4, right: slot * (index + 1) - 4, top: y(estimate), bottom: floor })],
        { fill: ink, opacity: 0.3 },
      ),
      label(short(estimate), { x: slot * (index + 0.5), y: floor - 12 }, { size: 13, fill: "text" }),
      label(order.join(""), { x: slot * (index + 0.5), y: floor + 12 }, { size: 13, fill: "muted" }),
    ]),
    ...level(total, `L = ${short(total)}`, "text", 7),
    ...level(plainMean, `average ${short(plainMean)}`, "accent", -7),
  ];
  return still(
    { bounds: { left: 0, top: 15, right: right + 92, bottom: floor + 24 }, marks },
    `The plain average of the leaves is ${short(plainMean)}.`,
  );
}

function card({ size, factor, bound, drawing, element }: WorstCase): TemplateResult {
  return html`<li>${thumbnail(drawing, element)}<b><var>A</var><sub>${size}</sub> ${equalsText(factor)}</b>
    <span>RV ≤ ${bound.exact ? "" : "about "}${figureText(bound)}</span></li>`;
}

export async function theorems(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("average");
  const { inPaper } = chapter.functions;
  await showByFunction(
    chapter.part("average"),
    inPaper,
    async (importance) =>
      html`${evenLeaves(await poset.leafTable({ importance }), importance as Ink)}<p role="status">RV is <b>${figureText((await poset.variance({ importance })).figure)}</b>.</p>`,
  );
  await showByFunction(chapter.part("terms"), inPaper, async (importance) => {
    const method = { importance };
    const [walk, terms, { figure }] = await Promise.all([
      poset.walk(method),
      pool.askAbout(poset.drawing.poset, "terms", [method]),
      poset.variance(method),
    ]);
    return html`<div class="pair">${picture(poset.drawing, { walk, ink: importance as Ink })}<div class="sideways" ${ref(focusWhileTooWide)}><table>
      <thead><tr>${["First", "Share", "Share ÷ chance", "RV + 1 after", "Term"].map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>
      <tbody>${terms.map(({ element, share, neglect, rest, term }) => row(poset.names[element], [share, neglect, rest, term]))}</tbody></table>
      <p role="status">The terms add up to 1 + <b>${figureText(figure)}</b>.</p></div></div>`;
  });
  await chapter.ask("neglect");
  const worstCases = async (importance: string): Promise<TemplateResult> =>
    html`<ul class="cases">${(await pool.ask("worstCases", [{ importance }, LARGEST_SHOWN])).slice(SMALLEST_SHOWN - 1).map(card)}</ul>`;
  chapter.revealed
    .then(() => showByFunction(chapter.part("cases"), inPaper, worstCases))
    .catch(chapter.showProblem);
}
