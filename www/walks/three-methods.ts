// The errors of many runs, for each of three ways to treat the walks.
import { logAxis, rangeOf } from "../chart/axes.ts";
import { endLabels } from "../chart/ends.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import { label, lines, type Mark } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";

export const METHODS = ["No resampling", "Resampling", "With look-ahead"];

/** `errors` has, for each method, the base-10 logarithm of each run's estimate over the count. */
export function threeMethodsMarks(
  errors: number[][],
  typical: string[],
  ink: Ink,
  width: number,
  height: number,
): Mark[] {
  const axis = logAxis(...rangeOf([0, ...errors.flat()], 0.02), height / 55);
  const box = { left: 0, top: 0, right: width, bottom: height };
  const plot = new Plot(box, { from: 0, to: METHODS.length, ticks: [] }, axis, {
    right: width < 480 ? 4 : 80,
    bottom: 40,
  });
  const columns = errors.flatMap((runs, method): Mark[] => {
    // The golden ratio spreads the runs evenly across their column, however many have come in.
    const dots = runs.map((error, run) => plot.at(method + 0.25 + 0.5 * ((run * 0.618034) % 1), error));
    const { x } = plot.at(method + 0.5, 0);
    return [
      lines(
        dots.map((dot) => [dot, dot]),
        { stroke: ink, strokeWidth: 6, opacity: 0.7, tag: "runs" },
      ),
      label(METHODS[method], { x, y: height - 26 }, { size: CHART_TEXT, fill: "text", bold: true }),
      label(
        `error ${typical[method]}`,
        { x, y: height - 10 },
        { size: CHART_TEXT, fill: "muted", tag: "typical" },
      ),
    ];
  });
  return [
    ...plot.frame("Each run’s estimate, divided by the exact count", undefined),
    lines([plot.level(0)], { stroke: "text", dashed: true }),
    ...columns,
    ...(width < 480 ? [] : endLabels(plot, [{ y: 0, text: "exact", ink: "text" }])),
  ];
}
