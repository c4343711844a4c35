// The run's numbers, as tables on the page.
import { html, nothing, type TemplateResult } from "lit";
import { grouped, plural } from "../../ui/words.ts";
import type { ExperimentRun } from "./run.ts";
import { type Importance, type SizeSeries, VARIANCE_KINDS, type VarianceKind } from "./series.ts";
import { algorithmName, amount, restsOnOnePoset, shortName } from "./words.ts";

const ABSENT = "–";

function meanCell(
  series: SizeSeries | undefined,
  name: Importance,
  recursive: boolean,
  kind: VarianceKind,
): TemplateResult {
  const mean = series?.mean(name, recursive, kind);
  if (!mean) return html`<td>${series?.pastBudget ? "past budget" : ABSENT}</td>`;
  return html`<td>${amount(mean.value)}<span class="flag">${restsOnOnePoset(mean) ? "†" : nothing}</span></td>`;
}

function scrollableTable(name: string, table: TemplateResult): TemplateResult {
  return html`<div class="scroller" tabindex="0" role="region" aria-label=${name}>${table}</div>
    <p class="hint">† One poset supplies more than half of this mean.</p>`;
}

export function summaryTable(run: ExperimentRun, recursive: boolean): TemplateResult {
  const last = run.series.findLast(({ posets }) => posets > 0);
  const slope = (name: Importance, split: boolean): string =>
    run.fit(name, split)?.slope.toFixed(1) ?? ABSENT;
  return scrollableTable(
    "Slopes and largest size",
    html`<table>
      <thead>
        <tr>
          <th scope="col" rowspan="2">Importance</th>
          <th scope="colgroup" colspan="2">Sampled slope${run.state === "Finished" ? nothing : " so far"}</th>
          <th scope="colgroup" colspan="2">Variance, ${shortName(recursive)}${last ? html`<br>n = ${last.size}, ${plural(last.posets, "poset")}` : nothing}</th>
        </tr>
        <tr>${[shortName(false), shortName(true), ...VARIANCE_KINDS].map((text) => html`<th scope="col">${text}</th>`)}</tr>
      </thead>
      <tbody>${run.functions.map(
        (name) => html`<tr>
          <th scope="row" class="inked ink-${name}">${name}</th>
          <td>${slope(name, false)}</td><td>${slope(name, true)}</td>
          ${VARIANCE_KINDS.map((kind) => meanCell(last, name, recursive, kind))}
        </tr>`,
      )}</tbody>
      <caption>A slope is fitted to the sampled means. A gentle one is no merit: uniform’s is gentle because it is the first to meet the ceiling.</caption>
    </table>`,
  );
}

export function fullTable(run: ExperimentRun, recursive: boolean): TemplateResult {
  return scrollableTable(
    "Means at every size",
    html`<table>
      <caption>Mean relative variance, ${algorithmName(recursive)}</caption>
      <thead>
        <tr>
          <th scope="col" rowspan="2">n</th>
          <th scope="col" rowspan="2">Posets</th>
          ${run.functions.map((name) => html`<th scope="colgroup" colspan="2" class="inked ink-${name}">${name}</th>`)}
        </tr>
        <tr>${run.functions.flatMap(() => VARIANCE_KINDS.map((kind) => html`<th scope="col">${kind}</th>`))}</tr>
      </thead>
      <tbody>${run.series.map(
        (series) => html`<tr>
          <th scope="row">${series.size}</th>
          <td>${grouped(series.posets)} of ${grouped(series.target)}</td>
          ${run.functions.flatMap((name) => VARIANCE_KINDS.map((kind) => meanCell(series, name, recursive, kind)))}
        </tr>`,
      )}</tbody>
    </table>`,
  );
}
