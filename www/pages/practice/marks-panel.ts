// The marks for one set: a row for each student, and one for each of their hand-ins if they have several.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Mark } from "../../practice/marking/hand-ins.ts";
import type { Contents, Markbook } from "../../practice/marking/markbook.ts";
import { type MarkedSet, rowsOf, type Standing } from "../../practice/marking/standings.ts";
import { meanOf, percent } from "../../practice/state/score.ts";
import { download, toCsv } from "../../ui/download.ts";
import { clipped, plural } from "../../ui/words.ts";
import { type Page, typedIn } from "./screen.ts";

let clock: Intl.DateTimeFormat | undefined;

function timeOf({ time }: Mark): string {
  clock ??= new Intl.DateTimeFormat(undefined, {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  if (!time) return "no time";
  const year = new Date(time).getFullYear();
  return `${clock.format(new Date(time))}${year === new Date().getFullYear() ? "" : ` (${year})`}`;
}

/** `between` stands after the whole score, and before those of the exercises. */
function scoreCells(scores: number[], between: unknown): TemplateResult {
  const cell = (score: number): TemplateResult =>
    html`<td class="score ${score === 1 ? "full" : ""}">${percent(score)}</td>`;
  return html`<td class="score"><b>${percent(meanOf(scores))}</b></td><td class="when">${between}</td>${scores.map(cell)}`;
}

export function marksPanel(
  page: Page,
  book: Markbook,
  set: MarkedSet,
  standings: Standing[],
  remove: () => void,
): TemplateResult {
  const when = (standing: Standing, mark: Mark): unknown => {
    const text = html`${timeOf(mark)}${mark.sender?.isLate ? html` <span class="problem">late</span>` : nothing}`;
    if (standing.marks.length === 1) return text;
    const counts = mark === standing.counted;
    const choose = (): Promise<void> => page.act(() => book.decide(standing.key, { counts: mark.content }));
    return html`<label><input type="radio" name=${standing.key} .checked=${live(counts)} @change=${choose}>${text}${counts ? html` <b>counts</b>` : nothing}</label>`;
  };
  const who = ({ name, counted, marks, doubts }: Standing): TemplateResult =>
    html`<th scope="rowgroup" rowspan=${marks.length}>${clipped(counted.student, 40)}
      ${name !== counted.student ? html`<span class="hint">${clipped(name, 40)} in ${counted.sender?.host}</span>` : nothing}
      ${doubts.map((doubt) => html`<span class="hint problem">${doubt}</span>`)}</th>`;
  const rows = (standing: Standing): TemplateResult =>
    html`<tbody>${standing.marks.map(
      (mark, index) =>
        html`<tr class=${mark === standing.counted ? "" : "passed-over"}>${index ? nothing : who(standing)}${scoreCells(mark.scores, html`<span title=${mark.source}>${when(standing, mark)}</span>`)}</tr>`,
    )}</tbody>`;
  const means = standings[0].counted.scores.map((_, at) =>
    meanOf(standings.map(({ counted }) => counted.scores[at])),
  );
  const needsLook = ({ marks, doubts }: Standing): boolean => marks.length > 1 || doubts.length > 0;
  const ordered = [...standings.filter(needsLook), ...standings.filter((standing) => !needsLook(standing))];
  const setRule = (event: Event): Promise<void> =>
    page.act(() => book.change(() => ({ rule: typedIn(event) as Contents["rule"] })));
  const rule = html`<label>Of a student’s hand-ins, count <select @change=${setRule}>
    ${["latest", "best"].map((name) => html`<option value=${name} .selected=${live(name === book.contents.rule)}>the ${name}</option>`)}</select></label>`;
  // The byte order mark tells Excel that the names are in UTF-8.
  const save = (): void => download("marks.csv", `\ufeff${toCsv(rowsOf(standings))}`, "text/csv");
  return html`<div class="sheet-head"><h2>${clipped(set.title || "A set of exercises", 60)} <span class="hint">${set.code} · ${plural(standings.length, "student")}</span></h2>
      <button @click=${save}>Download CSV</button><button class="quiet" @click=${remove}>Remove these marks</button></div>
    ${standings.some(({ marks }) => marks.length > 1) ? rule : nothing}
    <div class="scroller" tabindex="0" role="region" aria-label="Marks"><table class="marks">
      <thead><tr><th scope="col">Student</th><th scope="col" class="score">Score</th><th scope="col" class="when">Handed in</th>${means.map((_, at) => html`<th scope="col" class="score" aria-label="Exercise ${at + 1}">${at + 1}</th>`)}</tr></thead>
      ${ordered.map(rows)}
      ${standings.length > 1 ? html`<tfoot><tr><th scope="row">Mean</th>${scoreCells(means, nothing)}</tr></tfoot>` : nothing}
    </table></div>`;
}
