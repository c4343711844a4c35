// The frame of a chart, and the curves drawn in it.
import type { Point } from "../generated/hasse_lab.js";
import { type Box, between, label, lines, type Mark, textWidth } from "../picture/marks.ts";
import type { Axis } from "./axes.ts";
import { type FunctionInk, marker } from "./marker.ts";

export const CHART_TEXT = 11.5;
/** How much wider bold type runs. */
const BOLD = 1.05;
/** A chart shorter than this has no room to name what is off its scale. */
const SHORT = 110;

export class Plot {
  readonly area: Box;

  /** `box` is the room for the whole chart, its title and labels included. */
  constructor(
    private readonly box: Box,
    private readonly xAxis: Axis,
    private readonly yAxis: Axis,
    /** The room to its right. */
    gutter = 16,
  ) {
    const labels = Math.max(24, ...yAxis.ticks.map(({ text }) => textWidth(text, CHART_TEXT)));
    this.area = {
      left: box.left + labels + 12,
      top: box.top + 24,
      right: box.right - gutter,
      bottom: box.bottom - 22,
    };
  }

  at(x: number, y: number): Point {
    const { area, xAxis, yAxis } = this;
    return {
      x: area.left + ((x - xAxis.from) / (xAxis.to - xAxis.from)) * (area.right - area.left),
      y: area.bottom - ((y - yAxis.from) / (yAxis.to - yAxis.from)) * (area.bottom - area.top),
    };
  }

  holds(y: number): boolean {
    return this.yAxis.from <= y && y <= this.yAxis.to;
  }

  /** A narrow chart takes the `shortTitle`. */
  frame(title: string, xTitle: string, shortTitle = title): Mark[] {
    const { area, box, xAxis, yAxis } = this;
    const small = { size: CHART_TEXT, fill: "muted" } as const;
    const named = (text: string, unit: string | undefined): string => (unit ? `${text} (${unit})` : text);
    const xName = named(xTitle, xAxis.unit);
    const fits = BOLD * textWidth(named(title, yAxis.unit), 12.5) < box.right - box.left - 6;
    let below = Number.POSITIVE_INFINITY;
    const ys = yAxis.ticks.filter(({ at }) => {
      const clear = below - this.at(0, at).y >= CHART_TEXT + 1;
      below = clear ? this.at(0, at).y : below;
      return clear;
    });
    const xs = xAxis.ticks.map(({ at, text }) => ({ x: this.at(at, 0).x, text }));
    const clearOfName = ({ x, text }: (typeof xs)[number]): boolean =>
      x + textWidth(text, CHART_TEXT) / 2 + 4 < box.right - 6 - textWidth(xName, CHART_TEXT);
    return [
      lines(
        ys.map(({ at }) => this.level(at)),
        { stroke: "border", strokeWidth: 0.8 },
      ),
      lines(
        [
          this.level(yAxis.from),
          ...xs.map(({ x }) => [
            { x, y: area.bottom },
            { x, y: area.bottom + 4 },
          ]),
        ],
        { stroke: "line" },
      ),
      label(
        named(fits ? title : shortTitle, yAxis.unit),
        { x: box.left + 6, y: box.top + 10 },
        { size: 12.5, fill: "text", bold: true, anchor: "start" },
      ),
      label(xName, { x: box.right - 6, y: area.bottom + 13 }, { ...small, anchor: "end" }),
      ...xs.filter(clearOfName).map(({ x, text }) => label(text, { x, y: area.bottom + 13 }, small)),
      ...ys.map(({ at, text }) =>
        label(text, { x: area.left - 6, y: this.at(0, at).y }, { ...small, anchor: "end" }),
      ),
    ];
  }

  /** A line across the chart at one value. */
  level(y: number): Point[] {
    return [this.at(this.xAxis.from, y), this.at(this.xAxis.to, y)];
  }

  /** The pieces of a curve that lie within the chart. */
  curve(values: [x: number, y: number][]): Point[][] {
    const points = values.map(([x, y]) => this.at(x, y));
    const pieces: Point[][] = [];
    let open = false;
    for (const [index, to] of points.entries()) {
      const from = points[index - 1] ?? to;
      const start = this.clamped(from).y;
      const end = this.clamped(to).y;
      if (start === end && end !== to.y) continue;
      const cut = (y: number, whole: Point): Point =>
        y === whole.y ? whole : between(from, to, (y - from.y) / (to.y - from.y));
      if (!open) pieces.push([cut(start, from)]);
      pieces[pieces.length - 1].push(cut(end, to));
      open = end === to.y;
    }
    return pieces;
  }

  clamped({ x, y }: Point): Point {
    return { x, y: Math.min(this.area.bottom, Math.max(this.area.top, y)) };
  }

  /** Labels for lines across the chart, moved apart where they would collide. One off the scale gets an arrow. */
  levelLabels(levels: { y: number; text: string }[], tip?: string): Mark[] {
    const { area } = this;
    const rows = levels
      .filter(({ y }) => this.holds(y) || area.bottom - area.top > SHORT)
      .map((level) => ({
        ...level,
        row: Math.min(area.bottom - 7, Math.max(area.top + 1, this.at(0, level.y).y - 8)),
      }))
      .sort((a, b) => b.y - a.y);
    for (let k = 1; k < rows.length; k++) rows[k].row = Math.max(rows[k].row, rows[k - 1].row + 13);
    for (let k = rows.length - 1; k >= 0; k--)
      rows[k].row = Math.min(rows[k].row, (rows[k + 1]?.row ?? area.bottom + 6) - 13);
    return rows.map(({ y, text, row }) => {
      const arrow = this.holds(y) ? "" : y > this.yAxis.to ? "↑ " : "↓ ";
      const x = area.right - 8;
      return label(
        arrow + text,
        { x, y: row },
        { size: CHART_TEXT, fill: "muted", anchor: "end", halo: true, tip },
      );
    });
  }
}

/** A row of markers and names that ends at `right`. */
export function legend(
  entries: { family: FunctionInk; text: string; bold?: boolean; tip?: string }[],
  right: number,
  y: number,
): Mark[] {
  let x = right - entries.reduce((sum, { text }) => sum + textWidth(text, CHART_TEXT) + 22, 0);
  return entries.flatMap(({ family, text, bold, tip }) => {
    const start = x;
    x += textWidth(text, CHART_TEXT) + 22;
    return [
      marker(family, { x: start + 8, y }),
      label(text, { x: start + 17, y }, { size: CHART_TEXT, fill: family, anchor: "start", bold, tip }),
    ];
  });
}
