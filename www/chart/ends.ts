// Names at the ends of curves, and the values that a pointer reads out.
import type { Point } from "../generated/hasse_lab.js";
import { label, lines, type Mark, pill, textWidth } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { type FunctionInk, marker } from "./marker.ts";
import { CHART_TEXT, type Plot } from "./plot.ts";

const LINE = CHART_TEXT + 3.5;

export interface End {
  /** On the chart's own scale. */
  y: number;
  text: string;
  ink: Ink;
  bold?: boolean;
  /** A function's marker goes before its name, so that colour is never the only cue. */
  marked?: FunctionInk;
  tip?: string;
}

/** To the right of the chart, moved apart where they would collide. If they are too many, the last are left out. */
export function endLabels(plot: Plot, ends: End[]): Mark[] {
  const { area } = plot;
  const top = area.top - 10;
  const bottom = area.bottom - 2;
  const rows = ends
    .slice(0, Math.floor((bottom - top) / LINE) + 1)
    .map((end) => ({ ...end, wanted: plot.clamped(plot.at(0, end.y)).y }))
    .sort((a, b) => a.wanted - b.wanted);
  const heights = spreadOut(
    rows.map(({ wanted }) => wanted),
    top,
    bottom,
  );
  return rows.flatMap(({ y, text, ink, bold, marked, tip }, index) => {
    const at = { x: area.right + 22, y: heights[index] };
    const sign = { x: area.right + 13, y: at.y };
    const arrow = label(y > plot.yAxis.to ? "↑" : "↓", sign, { size: CHART_TEXT, fill: ink });
    return [
      ...(plot.holds(y) ? (marked ? [marker(marked, sign, 3.6)] : []) : [arrow]),
      label(text, at, { size: CHART_TEXT, fill: ink, bold, anchor: "start", tip, tag: "end" }),
    ];
  });
}

/** Labels that collide form a block, which stands about the mean of where they would like to be. */
function spreadOut(wanted: number[], top: number, bottom: number): number[] {
  const blocks: { total: number; count: number }[] = [];
  const start = ({ total, count }: (typeof blocks)[number]): number =>
    Math.max(top, Math.min(bottom - (count - 1) * LINE, total / count - ((count - 1) * LINE) / 2));
  for (const y of wanted) {
    const block = { total: y, count: 1 };
    for (
      let last = blocks.at(-1);
      last && start(last) + last.count * LINE > start(block);
      last = blocks.at(-1)
    ) {
      block.total += last.total;
      block.count += last.count;
      blocks.pop();
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) =>
    Array.from({ length: block.count }, (_, index) => start(block) + index * LINE),
  );
}

/** A line down the chart at `x`, a dot on each curve, and a card of their values on the side that has more room. */
export function readout(plot: Plot, x: number, title: string | undefined, values: End[]): Mark[] {
  const { area } = plot;
  const at = plot.at(x, 0).x;
  const rows = [...(title ? [{ text: title, ink: "text" as Ink, bold: true }] : []), ...values];
  const width = Math.max(...rows.map(({ text }) => textWidth(text, CHART_TEXT))) + 14;
  const height = rows.length * LINE + 8;
  const left = Math.max(2, at > (area.left + area.right) / 2 ? at - 10 - width : at + 10);
  const rowAt = (index: number): Point => ({ x: left + 7, y: area.top + 4 + (index + 0.5) * LINE });
  return [
    lines([[area.top, area.bottom].map((y) => ({ x: at, y }))], { stroke: "line" }),
    ...values.flatMap(({ y, ink }) =>
      plot.holds(y) ? [pill(plot.at(x, y), 7, 7, { fill: ink, stroke: "background" })] : [],
    ),
    ...(rows.length
      ? [
          pill({ x: left + width / 2, y: area.top + height / 2 }, width, height, {
            radius: 6,
            fill: "background",
            stroke: "border",
          }),
        ]
      : []),
    ...rows.map(({ text, ink, bold }, index) =>
      label(text, rowAt(index), { size: CHART_TEXT, fill: ink, bold, anchor: "start", tag: "readout" }),
    ),
  ];
}
