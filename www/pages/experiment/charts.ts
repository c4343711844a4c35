// The experiment's four charts, as pictures.
import type { Point } from "../../generated/hasse_lab.js";
import { lines, type Picture } from "../../picture/marks.ts";
import {
  type Canvas,
  dot,
  key,
  NARROW,
  pictureOf,
  placeOf,
  plotOf,
  remark,
  squareLine,
  squares,
} from "./canvas.ts";
import type { Importance, Kind, Mean } from "./series.ts";
import { algorithmName, restsOnOnePoset, shortName } from "./words.ts";

/** The means that have a place on a logarithmic axis. */
function positive({ run, recursive }: Canvas, importance: Importance, kind: Kind): Mean[] {
  return run.means(importance, recursive, kind).filter(({ value }) => value > 0);
}

function title({ recursive, width }: Canvas, kind: Kind): string {
  return `Mean ${kind} relative variance, ${(width < NARROW ? shortName : algorithmName)(recursive)}`;
}

function whyEmpty({ run, recursive }: Canvas, kind: Kind): string {
  if (run.posets === 0) return "No poset has been measured yet.";
  return run.means("uniform", recursive, kind).length ? "Every variance is 0." : "Past the budget.";
}

export function sampledPicture(canvas: Canvas): Picture {
  const curves = canvas.run.functions.map((name) => ({ name, means: positive(canvas, name, "sampled") }));
  const points = curves.flatMap(({ means }) => means.map(placeOf));
  const plot = plotOf(canvas, [...points, ...squares(canvas)], 2);
  const errorBar = ({ size, value, standardError = 0 }: Mean): Point[] =>
    [Math.max(0, value - standardError), value + standardError].map((end) =>
      plot.clamped(plot.at(...placeOf({ size, value: end }))),
    );
  return pictureOf(canvas, [
    ...plot.frame(title(canvas, "sampled"), "n"),
    ...curves.map(({ name, means }) =>
      lines(plot.curve(means.map(placeOf)), { stroke: name, strokeWidth: 1.6, opacity: 0.55 }),
    ),
    ...curves.flatMap(({ name, means }) => [
      lines(means.map(errorBar), { stroke: name, opacity: 0.6 }),
      ...means.map((mean) => dot(canvas, name, plot.at(...placeOf(mean)), restsOnOnePoset(mean))),
    ]),
    ...squareLine(canvas, plot, "ceiling n²"),
    ...(points.length ? [] : [remark(plot, whyEmpty(canvas, "sampled"))]),
    ...key(canvas),
  ]);
}

export function exactPicture(canvas: Canvas): Picture {
  const curves = canvas.run.functions.map((name) => ({
    name,
    exact: positive(canvas, name, "exact"),
  }));
  const points = curves.flatMap(({ exact }) => exact.map(placeOf));
  const plot = plotOf(canvas, points, 2);
  return pictureOf(canvas, [
    ...plot.frame(title(canvas, "exact"), "size"),
    ...curves.map(({ name, exact }) =>
      lines(plot.curve(exact.map(placeOf)), { stroke: name, strokeWidth: 1.6, opacity: 0.55 }),
    ),
    ...curves.flatMap(({ name, exact }) =>
      exact.map((mean) => dot(canvas, name, plot.at(...placeOf(mean)), restsOnOnePoset(mean))),
    ),
    ...(curves.some(({ exact }) => exact.length) ? [] : [remark(plot, whyEmpty(canvas, "exact"))]),
    ...key(canvas),
  ]);
}

export function splittingPicture(canvas: Canvas): Picture {
  const curves = canvas.run.functions.map((name) => ({
    name,
    ratios: canvas.run.series.flatMap((series) => {
      const [whole, split] = [false, true].map((recursive) => series.mean(name, recursive, "exact"));
      if (!whole?.value || !split?.value) return [];
      const place = placeOf({ size: series.size, value: split.value / whole.value });
      return { place, hollow: [whole, split].some(restsOnOnePoset) };
    }),
  }));
  const points = curves.flatMap(({ ratios }) => ratios.map(({ place }) => place));
  const plot = plotOf(canvas, [[0, 0], ...points], 0.3);
  return pictureOf(canvas, [
    ...plot.frame("Mean exact variance, Algorithm 2 ÷ 1", "n"),
    lines([plot.level(0)], { stroke: "text", dashed: true, strokeWidth: 1.1 }),
    ...curves.flatMap(({ name, ratios }) => [
      lines(plot.curve(ratios.map(({ place }) => place)), { stroke: name, strokeWidth: 1.2, opacity: 0.55 }),
      ...ratios.map(({ place, hollow }) => dot(canvas, name, plot.at(...place), hollow)),
    ]),
    ...(points.length ? [] : [remark(plot, "No ratio of two positive means to show.")]),
    ...key(canvas),
  ]);
}

export function posetsPicture(canvas: Canvas): Picture {
  const begun = canvas.run.series.filter(({ posets }) => posets > 0);
  const plot = plotOf(canvas, [[0, 0], ...squares(canvas)], 2);
  const bars = begun.map(({ size, posets }) => {
    const top = plot.at(...placeOf({ size, value: posets }));
    return [top, { x: top.x, y: plot.area.bottom - 2 }];
  });
  return pictureOf(canvas, [
    ...plot.frame("Posets behind each point", "n"),
    lines(bars, { stroke: "line", strokeWidth: canvas.width < NARROW ? 2 : 3.5, tag: "posets" }),
    ...squareLine(canvas, plot, "the paper’s n²"),
  ]);
}
