// The experiment's four charts, as plain data.
import type { Point } from "../../generated/hasse_lab.js";
import { lines, type Picture } from "../../picture/marks.ts";
import {
  type ChartInput,
  chartOf,
  dot,
  legendOf,
  logPointOf,
  NARROW,
  plotOf,
  remark,
  squareLine,
  squares,
} from "./chart-parts.ts";
import type { Importance, Mean, VarianceKind } from "./series.ts";
import { algorithmName, restsOnOnePoset, shortName } from "./words.ts";

/** The means that have a place on a logarithmic axis. */
function positive({ run, recursive }: ChartInput, importance: Importance, kind: VarianceKind): Mean[] {
  return run.means(importance, recursive, kind).filter(({ value }) => value > 0);
}

function title({ recursive, width }: ChartInput, kind: VarianceKind): string {
  return `Mean ${kind} relative variance, ${(width < NARROW ? shortName : algorithmName)(recursive)}`;
}

function whyEmpty({ run, recursive }: ChartInput, kind: VarianceKind): string {
  if (run.posets === 0) return "No poset has been measured yet.";
  return run.means("uniform", recursive, kind).length ? "Every variance is 0." : "Past the budget.";
}

export function sampledChart(input: ChartInput): Picture {
  const curves = input.run.functions.map((name) => ({ name, means: positive(input, name, "sampled") }));
  const points = curves.flatMap(({ means }) => means.map(logPointOf));
  const plot = plotOf(input, [...points, ...squares(input)], 2);
  const errorBar = ({ size, value, standardError = 0 }: Mean): Point[] =>
    [Math.max(0, value - standardError), value + standardError].map((end) =>
      plot.clamped(plot.at(...logPointOf({ size, value: end }))),
    );
  return chartOf(input, [
    ...plot.frame(title(input, "sampled"), "n"),
    ...curves.map(({ name, means }) =>
      lines(plot.curve(means.map(logPointOf)), { stroke: name, strokeWidth: 1.6, opacity: 0.55 }),
    ),
    ...curves.flatMap(({ name, means }) => [
      lines(means.map(errorBar), { stroke: name, opacity: 0.6 }),
      ...means.map((mean) => dot(input, name, plot.at(...logPointOf(mean)), restsOnOnePoset(mean))),
    ]),
    ...squareLine(input, plot, "ceiling n²"),
    ...(points.length ? [] : [remark(plot, whyEmpty(input, "sampled"))]),
    ...legendOf(input),
  ]);
}

export function exactChart(input: ChartInput): Picture {
  const curves = input.run.functions.map((name) => ({
    name,
    exact: positive(input, name, "exact"),
  }));
  const points = curves.flatMap(({ exact }) => exact.map(logPointOf));
  const plot = plotOf(input, points, 2);
  return chartOf(input, [
    ...plot.frame(title(input, "exact"), "size"),
    ...curves.map(({ name, exact }) =>
      lines(plot.curve(exact.map(logPointOf)), { stroke: name, strokeWidth: 1.6, opacity: 0.55 }),
    ),
    ...curves.flatMap(({ name, exact }) =>
      exact.map((mean) => dot(input, name, plot.at(...logPointOf(mean)), restsOnOnePoset(mean))),
    ),
    ...(curves.some(({ exact }) => exact.length) ? [] : [remark(plot, whyEmpty(input, "exact"))]),
    ...legendOf(input),
  ]);
}

export function splittingChart(input: ChartInput): Picture {
  const curves = input.run.functions.map((name) => ({
    name,
    ratios: input.run.series.flatMap((series) => {
      const [whole, split] = [false, true].map((recursive) => series.mean(name, recursive, "exact"));
      if (!whole?.value || !split?.value) return [];
      const place = logPointOf({ size: series.size, value: split.value / whole.value });
      return { place, hollow: [whole, split].some(restsOnOnePoset) };
    }),
  }));
  const points = curves.flatMap(({ ratios }) => ratios.map(({ place }) => place));
  const plot = plotOf(input, [[0, 0], ...points], 0.3);
  return chartOf(input, [
    ...plot.frame("Mean exact variance, Algorithm 2 ÷ 1", "n"),
    lines([plot.level(0)], { stroke: "text", dashed: true, strokeWidth: 1.1 }),
    ...curves.flatMap(({ name, ratios }) => [
      lines(plot.curve(ratios.map(({ place }) => place)), { stroke: name, strokeWidth: 1.2, opacity: 0.55 }),
      ...ratios.map(({ place, hollow }) => dot(input, name, plot.at(...place), hollow)),
    ]),
    ...(points.length ? [] : [remark(plot, "No ratio of two positive means to show.")]),
    ...legendOf(input),
  ]);
}

export function posetsChart(input: ChartInput): Picture {
  const begun = input.run.series.filter(({ posets }) => posets > 0);
  const plot = plotOf(input, [[0, 0], ...squares(input)], 2);
  const bars = begun.map(({ size, posets }) => {
    const top = plot.at(...logPointOf({ size, value: posets }));
    return [top, { x: top.x, y: plot.area.bottom - 2 }];
  });
  return chartOf(input, [
    ...plot.frame("Posets behind each point", "n"),
    lines(bars, { stroke: "line", strokeWidth: input.width < NARROW ? 2 : 3.5, tag: "posets" }),
    ...squareLine(input, plot, "the paper’s n²"),
  ]);
}
