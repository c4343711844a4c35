// The run's numbers: as tables on the page, and as rows for a CSV file.
import { html, nothing, type TemplateResult } from "lit";
import { grouped, plural } from "../../ui/words.ts";
import type { ExperimentRun } from "./run.ts";
import { FUNCTIONS, type Importance, type Kind, type SizeSeries } from "./series.ts";
import { algorithmName, amount, restsOnOnePoset } from "./words.ts";

const KINDS: Kind[] = ["sampled", "exact"];
const ABSENT = "–";

function meanCell(
  series: SizeSeries | undefined,
  name: Importance,
  recursive: boolean,
  kind: Kind,
): TemplateResult {
  const mean = series?.mean(name, recursive, kind);
  if (!mean) return html`<td>${series?.pastBudget ? "past budget" : ABSENT}</td>`;
  return html`<td>${amount(mean.value)}<span class="flag">${kind === "exact" && restsOnOnePoset(mean) ? "†" : nothing}</span></td>`;
}

function scrolling(name: string, table: TemplateResult): TemplateResult {
  return html`<div class="scroller" tabindex="0" role="region" aria-label=${name}>${table}</div>
    <p class="hint">† One poset supplies more than half of this mean.</p>`;
}

export function summaryTable(run: ExperimentRun, recursive: boolean): TemplateResult {
  const last = run.series.findLast(({ posets }) => posets > 0);
  const slope = (name: Importance, split: boolean): string =>
    run.fit(name, split)?.slope.toFixed(2) ?? ABSENT;
  return scrolling(
    "Slopes and largest size",
    html`<table>
      <thead>
        <tr>
          <th scope="col" rowspan="2">Importance</th>
          <th scope="colgroup" colspan="2">Sampled slope</th>
          <th scope="colgroup" colspan="2">${algorithmName(recursive)}${last ? html`<br>n = ${last.size}, ${plural(last.posets, "poset")}` : nothing}</th>
        </tr>
        <tr>${["Alg. 1", "Alg. 2", ...KINDS].map((text) => html`<th scope="col">${text}</th>`)}</tr>
      </thead>
      <tbody>${FUNCTIONS.map(
        (name) => html`<tr>
          <th scope="row" class="inked ink-${name}">${name}</th>
          <td>${slope(name, false)}</td><td>${slope(name, true)}</td>
          ${KINDS.map((kind) => meanCell(last, name, recursive, kind))}
        </tr>`,
      )}</tbody>
    </table>`,
  );
}

export function fullTable(run: ExperimentRun, recursive: boolean): TemplateResult {
  return scrolling(
    "Means at every size",
    html`<table>
      <caption>Mean relative variance, ${algorithmName(recursive)}</caption>
      <thead>
        <tr>
          <th scope="col" rowspan="2">n</th>
          <th scope="col" rowspan="2">Posets</th>
          ${FUNCTIONS.map((name) => html`<th scope="colgroup" colspan="2" class="inked ink-${name}">${name}</th>`)}
        </tr>
        <tr>${FUNCTIONS.flatMap(() => KINDS.map((kind) => html`<th scope="col">${kind}</th>`))}</tr>
      </thead>
      <tbody>${run.series.map(
        (series) => html`<tr>
          <th scope="row">${series.size}</th>
          <td>${grouped(series.posets)} of ${grouped(series.target)}</td>
          ${FUNCTIONS.flatMap((name) => KINDS.map((kind) => meanCell(series, name, recursive, kind)))}
        </tr>`,
      )}</tbody>
    </table>`,
  );
}

export function csvRows({ design, series }: ExperimentRun): (string | number | undefined)[][] {
  const header = [
    ...["p", "seed", "n", "posets", "samples_per_poset", "importance", "algorithm"],
    ...KINDS.flatMap((kind) => [`${kind}_mean`, `${kind}_standard_error`, `${kind}_largest_share`]),
  ];
  const row = (one: SizeSeries, name: Importance, recursive: boolean): (string | number | undefined)[] => [
    ...[design.p, design.seed, one.size, one.posets, one.target, name, recursive ? 2 : 1],
    ...KINDS.map((kind) => one.mean(name, recursive, kind)).flatMap((mean) => [
      mean?.value,
      mean?.standardError,
      mean?.largestShare,
    ]),
  ];
  const begun = series.filter(({ posets }) => posets > 0);
  return [
    header,
    ...begun.flatMap((one) => FUNCTIONS.flatMap((name) => [row(one, name, false), row(one, name, true)])),
  ];
}
