// The charts' numbers: as a table for screen readers, and as rows for a CSV file.
import { html, type TemplateResult } from "lit";
import type { Bar } from "../generated/hasse_lab.js";
import type { Choices } from "../state/scene.ts";
import { figureText, grouped, powerText } from "../ui/words.ts";
import type { Findings } from "./findings.ts";

type Row = (string | number | boolean | undefined)[];

/** 10^`log10` as a spreadsheet writes it, however large. */
function scientific(log10: number, digits: number): string {
  const exponent = Math.floor(log10);
  return Math.abs(log10) < 300
    ? String(Number((10 ** log10).toPrecision(digits)))
    : `${(10 ** (log10 - exponent)).toFixed(Math.min(digits - 1, 9))}e+${exponent}`;
}

/** Samples from the bottom get a last column that says so. */
export function withEnd<Cell>(rows: Cell[][], from: Choices["from"]): (Cell | string)[][] {
  return from ? rows.map((row, index) => [...row, index ? from : "from"]) : rows;
}

export function convergenceRows({ curves }: Findings, { recursive, seed, from }: Choices): Row[] {
  const value = (log10: number | undefined): string | undefined =>
    log10 === undefined ? undefined : scientific(log10, 12);
  const header = [
    "importance",
    "algorithm",
    "seed",
    "samples",
    "mean",
    "log10_mean",
    "reliable",
    "low_95",
    "high_95",
    "relative_variance",
    "upper_bound",
  ];
  const rows = curves.flatMap(({ importance, progress }) =>
    (progress?.curve ?? []).map(({ samples, mean, band, variance, upper }) => [
      ...[importance, recursive ? 2 : 1, seed, samples, value(mean), mean, band !== undefined],
      ...[value(band?.[0]), value(band?.[1]), variance, value(upper)],
    ]),
  );
  return withEnd<Row[number]>([header, ...rows], from);
}

export function distributionRows(bars: Bar[]): Row[] {
  const known = bars.some(({ exact }) => exact > 0);
  const overlaid = bars.some(({ uniform }) => uniform > 0);
  const rows = bars.map(({ from, to, sampled, exact, uniform }) => [
    scientific(from, 6),
    scientific(to, 6),
    sampled,
    known ? exact : undefined,
    ...(overlaid ? [uniform] : []),
  ]);
  return [
    ["from", "to", "share_of_samples", "exact_share", ...(overlaid ? ["share_of_uniform_orders"] : [])],
    ...rows,
  ];
}

export function unseenTable(caption: string, header: string[], rows: string[][]): TemplateResult {
  return html`<div class="unseen"><table>
    <caption>${caption}</caption>
    <tr>${header.map((text) => html`<th scope="col">${text}</th>`)}</tr>
    ${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((text) => html`<td>${text}</td>`)}</tr>`)}
  </table></div>`;
}

/** Each function now, and the chosen one at every fourth doubling on the way. */
export function convergenceTable({ curves }: Findings): TemplateResult {
  const rows = curves.flatMap(({ importance, progress, chosen }) => {
    if (!progress) return [[importance, "0", "none", "none", "no"]];
    const earlier = progress.curve
      .slice(0, -1)
      .filter(({ samples }) => chosen && Number.isInteger(Math.log2(samples) / 4));
    const { estimate, mean, variance, doubt } = progress;
    return [
      ...earlier.map((point) => [
        importance,
        grouped(point.samples),
        powerText(point.mean, 3),
        point.variance?.toPrecision(2) ?? "none",
        point.band ? "yes" : "no",
      ]),
      [
        importance,
        grouped(estimate.samples),
        figureText(mean),
        variance ? figureText(variance) : "none",
        doubt ? "no" : "yes",
      ],
    ];
  });
  return unseenTable(
    "The charts as a table",
    ["Function", "Samples", "Mean", "Relative variance", "Reliable"],
    rows,
  );
}

export function distributionTable(bars: Bar[]): TemplateResult {
  const known = bars.some(({ exact }) => exact > 0);
  const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
  const overlaid = bars.some(({ uniform }) => uniform > 0);
  const rows = bars.map(({ from, to, sampled, exact, uniform }) => [
    from === to ? powerText(from, 3) : `${powerText(from, 3)} to ${powerText(to, 3)}`,
    percent(sampled),
    known ? percent(exact) : "unknown",
    ...(overlaid ? [percent(uniform)] : []),
  ]);
  return unseenTable(
    "The histogram as a table",
    ["Estimate", "Share of samples", "Exact share", ...(overlaid ? ["Share of uniform orders"] : [])],
    rows,
  );
}
