// What the experiment's charts have in common. Both axes of each are logarithmic.
import { logAxis, rangeOf } from "../../chart/axes.ts";
import { marker } from "../../chart/marker.ts";
import { CHART_TEXT, legend, Plot } from "../../chart/plot.ts";
import type { Point } from "../../generated/hasse_lab.js";
import { between, label, lines, type Mark, type Picture, textWidth } from "../../picture/marks.ts";
import type { ExperimentRun } from "./run.ts";
import type { Importance } from "./series.ts";

const LEGEND_ROW = 19;
/** Narrower than this, the marks are smaller. */
export const NARROW = 480;

/** What every chart is drawn from. */
export interface ChartInput {
  run: ExperimentRun;
  recursive: boolean;
  width: number;
  height: number;
}

export type LogPoint = [logSize: number, logValue: number];

export function logPointOf({ size, value }: { size: number; value: number }): LogPoint {
  return [Math.log10(size), Math.log10(value)];
}

function sizeRange({ run: { series } }: ChartInput): [from: number, to: number] {
  const [first, last] = [series[0].size, series[series.length - 1].size].map(Math.log10);
  const margin = first === last ? 0.1 : 0.03 * (last - first);
  return [first - margin, last + margin];
}

/** A plot with room for these points, at least `narrowest` powers of ten high. */
export function plotOf(input: ChartInput, points: LogPoint[], narrowest: number): Plot {
  const { width, height } = input;
  const heights = points.map(([, y]) => y);
  const sizes = logAxis(...sizeRange(input), width / 110);
  const whole = sizes.ticks.filter(({ text }) => Number.isInteger(Number(text)));
  return new Plot(
    { left: 0, top: 0, right: width, bottom: height - legendRows(input) * LEGEND_ROW - 4 },
    { ...sizes, ticks: whole.map(({ at, text }) => ({ at, text: String(Number(text)) })) },
    logAxis(...rangeOf(heights, narrowest), height / 50),
  );
}

export function chartOf({ width, height }: ChartInput, marks: Mark[]): Picture {
  return { bounds: { left: 0, top: 0, right: width, bottom: height }, marks };
}

function legendRows({ width }: ChartInput): number {
  return width < NARROW ? 2 : 1;
}

export function legendOf(input: ChartInput): Mark[] {
  const { run, width, height } = input;
  const rows = legendRows(input);
  const entries = run.functions.map((family) => ({ family, text: family }));
  const perRow = Math.ceil(entries.length / rows);
  return Array.from({ length: rows }, (_, row) =>
    legend(
      entries.slice(row * perRow, (row + 1) * perRow),
      width - 4,
      height - (rows - row - 0.5) * LEGEND_ROW,
    ),
  ).flat();
}

export function dot({ width }: ChartInput, importance: Importance, at: Point, hollow: boolean): Mark {
  const mark = { ...marker(importance, at, width < NARROW ? 2.8 : 3.6), tag: `point ${importance}` };
  return hollow ? { ...mark, fill: "background", stroke: importance, strokeWidth: 1.1 } : mark;
}

/** The ends of the line n², which is both the ceiling on a sampled variance and the full number of posets. */
export function squares(input: ChartInput): LogPoint[] {
  return sizeRange(input).map((x) => [x, 2 * x]);
}

export function squareLine(input: ChartInput, plot: Plot, text: string): Mark[] {
  const [from, to] = squares(input).map((point) => plot.at(...point));
  // The name goes above the line's left end, where the points are least likely to be.
  const { x, y } = between(from, to, (textWidth(text, CHART_TEXT) + 6) / (to.x - from.x));
  return [
    lines([[from, to]], { stroke: "text", dashed: true, strokeWidth: 1.1 }),
    label(text, { x, y: y - 9 }, { size: CHART_TEXT, fill: "text", anchor: "end", halo: true }),
  ];
}

export function remark({ area }: Plot, text: string): Mark {
  const middle = { x: (area.left + area.right) / 2, y: area.bottom - 30 };
  return label(text, middle, { size: 13, fill: "muted", halo: true });
}
