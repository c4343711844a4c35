// Many runs' error bars, side by side against the true count.
import type { ErrorBar, Point } from "../../../generated/hasse_lab.js";
import { label, lines, type Mark } from "../../../picture/marks.ts";
import type { Ink } from "../../../picture/palette.ts";
import { Chart } from "./chart.ts";

/** The greatest multiple on the chart. Bars are cut off there. */
const CEILING = 2;
const LEFT = 30;
const TOP = 14;
const BOTTOM = 10;

function intervalMarks(intervals: ErrorBar[], ink: Ink, width: number, height: number): Mark[] {
  const slot = (width - LEFT) / intervals.length;
  const y = (multiple: number): number =>
    TOP + (height - TOP - BOTTOM) * (1 - Math.min(CEILING, Math.max(0, multiple)) / CEILING);
  const level = (multiple: number): Point[] => [LEFT, width].map((x) => ({ x, y: y(multiple) }));
  const bars = intervals
    .toSorted((a, b) => a.mean - b.mean)
    .map(({ low, high, holds }, index) => ({
      line: [low, high].map((end) => ({ x: LEFT + slot * (index + 0.5), y: y(end) })),
      held: holds,
    }));
  const drawn = (held: boolean): Point[][] => bars.filter((bar) => bar.held === held).map(({ line }) => line);
  const strokeWidth = 0.6 * slot;
  return [
    lines([level(0), level(CEILING)], { stroke: "border" }),
    lines(drawn(false), { stroke: "line", strokeWidth, tag: "missed" }),
    lines(drawn(true), { stroke: ink, strokeWidth, tag: "held" }),
    lines([level(1)], { stroke: "text", dashed: true }),
    ...["0", "L", `${CEILING}L`].map((text, index) =>
      label(text, { x: LEFT - 8, y: y([0, 1, CEILING][index]) }, { size: 13, fill: "muted", anchor: "end" }),
    ),
  ];
}

export function showIntervals(frame: HTMLElement, intervals: ErrorBar[], ink: Ink): void {
  new Chart(frame).show((width, height) => intervalMarks(intervals, ink, width, height));
}
