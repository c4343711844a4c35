// Single estimates as bars on a logarithmic axis, round the count.
import { ticks } from "d3-array";
import { logAxis, rangeOf } from "../chart/axes.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import type { Bar, Point } from "../generated/hasse_lab.js";
import { type Box, corners, label, lines, type Mark, textWidth } from "../picture/marks.ts";
import type { Family } from "../state/functions.ts";

/** For a bar that stands for one value. */
const SPIKE_WIDTH = 12;

export interface Histogram {
  title: string;
  bars: Bar[];
  ink: Family;
  /** A base-10 logarithm for the axis to stand round, if nothing else is on it. */
  near: number;
  count?: { log10: number; text: string };
}

export function histogramMarks({ title, bars, ink, near, count }: Histogram, box: Box): Mark[] {
  const ends = [...bars.flatMap(({ from, to }) => [from, to]), ...(count ? [count.log10] : [])];
  const tallest = 1.15 * Math.max(0.1, ...bars.flatMap((bar) => [bar.sampled, bar.exact, bar.uniform]));
  const percents = ticks(0, Math.min(100, 100 * tallest), 4).map((percent) => ({
    at: percent / 100,
    text: `${percent}%`,
  }));
  const across = logAxis(...rangeOf(ends.length ? ends : [near], 0.5), (box.right - box.left) / 90);
  const plot = new Plot(box, across, { from: 0, to: tallest, ticks: percents });
  const columns = (part: "sampled" | "exact" | "uniform"): Point[][] =>
    bars
      .filter((bar) => bar[part] > 0)
      .map((bar) => {
        const corner = plot.at(bar.from, bar[part]);
        const foot = plot.at(bar.to, 0);
        // A spike of uniform orders stands beside the samples' own.
        const aside = bar.from === bar.to && part === "uniform" ? SPIKE_WIDTH + 1 : 0;
        // However rare, an estimate that occurs must show: the rare large ones are the point.
        const inset = bar.from === bar.to ? -SPIKE_WIDTH / 2 : 0.7;
        return corners({
          left: corner.x + inset + aside,
          top: Math.min(corner.y, foot.y - 1.5),
          right: foot.x - inset + aside,
          bottom: foot.y,
        });
      });
  const closed = (outline: Point[]): Point[] => [...outline, outline[0]];
  const marks: Mark[] = [
    ...plot.frame(title, "estimate"),
    lines(columns("sampled"), { fill: ink, opacity: 0.6, tag: "sampled bars" }),
    lines(columns("uniform"), { fill: "line", opacity: 0.3, tag: "uniform bars" }),
    lines(columns("uniform").map(closed), { stroke: "line" }),
    lines(columns("exact").map(closed), { stroke: "text", tag: "exact bars" }),
  ];
  if (!count) return marks;
  const foot = plot.at(count.log10, 0);
  const head = plot.at(count.log10, tallest);
  const leftward = head.x + textWidth(count.text, CHART_TEXT) + 10 > box.right;
  return [
    ...marks,
    lines([[foot, head]], { stroke: "text", dashed: true }),
    label(
      count.text,
      { x: head.x + (leftward ? -6 : 6), y: head.y + 5 },
      { size: CHART_TEXT, fill: "text", anchor: leftward ? "end" : "start", halo: true },
    ),
  ];
}
