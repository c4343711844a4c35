// The chosen function's running mean, as a small chart for the strip beside the tree.
import { logAxis, rangeOf } from "../chart/axes.ts";
import { Plot } from "../chart/plot.ts";
import { type Box, lines, type Mark, pill } from "../picture/marks.ts";
import type { Findings } from "./findings.ts";

/** Up to this many samples, each has a dot and they are evenly spaced. */
const FEW = 16;

export function sparklineMarks({ curves, samples, count }: Findings, box: Box): Mark[] {
  const chosen = curves.find((curve) => curve.chosen);
  if (!chosen?.progress) return [];
  const across = (n: number): number => (samples > FEW ? Math.log10(n) : n);
  const points = chosen.progress.curve.map(({ samples: n, mean }): [number, number] => [across(n), mean]);
  const heights = [...points.map(([, mean]) => mean), ...(count ? [count.log10] : [])];
  const axis = { from: samples > FEW ? 0 : 0.6, to: across(Math.max(6, samples)), ticks: [] };
  const plot = new Plot(box, axis, logAxis(...rangeOf(heights, 0.16), 2), { right: 6, bottom: 8 });
  return [
    ...plot.frame("Mean so far", undefined, "Mean"),
    lines(count ? [plot.level(count.log10)] : [], { stroke: "text", dashed: true, tag: "exact count" }),
    lines(plot.curve(points), { stroke: chosen.family, strokeWidth: 2, tag: `curve ${chosen.family}` }),
    ...points
      .slice(samples > FEW ? -1 : 0)
      .map((point) => pill(plot.at(...point), 6, 6, { fill: chosen.family })),
  ];
}
