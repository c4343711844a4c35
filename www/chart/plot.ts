// The frame of a chart, and the curves drawn in it.
import type { Point } from "../generated/hasse_lab.js";
import { type Box, between, label, lines, type Mark, textWidth } from "../picture/marks.ts";
import type { Axis } from "./axes.ts";
import { type FunctionInk, marker } from "./marker.ts";

export const CHART_TEXT = 12;
const SMALL = { size: CHART_TEXT, fill: "muted" } as const;
/** How much wider bold type runs. */
const BOLD = 1.05;

export class Plot {
  readonly area: Box;

  /** `box` is the room for the whole chart, its title and labels included. */
  constructor(
    private readonly box: Box,
    private readonly xAxis: Axis,
    readonly yAxis: Axis,
    /** The room round the plotting area, where the usual will not do. */
    { left = 0, right = 16, bottom = 22 }: { left?: number; right?: number; bottom?: number } = {},
  ) {
    const labels = Math.max(16, ...yAxis.ticks.map(({ text }) => textWidth(text, CHART_TEXT)));
    this.area = {
      left: box.left + Math.max(left, labels + 10),
      top: box.top + 26,
      right: box.right - right,
      bottom: box.bottom - bottom,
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

  /** A narrow chart takes the `shortTitle`. Without an `xTitle`, the horizontal axis is left out. */
  frame(title: string, xTitle: string | undefined, shortTitle = title): Mark[] {
    const { area, box, yAxis } = this;
    const fits = BOLD * textWidth(withUnit(title, yAxis), 12.5) < box.right - box.left - 6;
    let below = Number.POSITIVE_INFINITY;
    const ys = yAxis.ticks.filter(({ at }) => {
      const clear = below - this.at(0, at).y >= CHART_TEXT + 3;
      below = clear ? this.at(0, at).y : below;
      return clear;
    });
    return [
      lines(
        ys.map(({ at }) => this.level(at)),
        { stroke: "border", strokeWidth: 0.8 },
      ),
      label(
        withUnit(fits ? title : shortTitle, yAxis),
        { x: box.left + 1, y: box.top + 9 },
        { size: 12.5, fill: "muted", bold: true, anchor: "start" },
      ),
      ...ys.map(({ at, text }) =>
        label(text, { x: area.left - 7, y: this.at(0, at).y }, { ...SMALL, anchor: "end", tag: "y tick" }),
      ),
      ...(xTitle ? this.horizontalAxis(withUnit(xTitle, this.xAxis)) : []),
    ];
  }

  /** Where the numbers would run together, only every second or third is written. */
  private horizontalAxis(title: string): Mark[] {
    const { area, box } = this;
    const y = area.bottom + 14;
    const ticks = this.xAxis.ticks.map(({ at, text }) => ({
      x: this.at(at, 0).x,
      text,
      half: textWidth(text, CHART_TEXT) / 2,
    }));
    const every = (stride: number): typeof ticks => ticks.filter((_, index) => index % stride === 0);
    const isClear = (some: typeof ticks): boolean =>
      some.slice(1).every(({ x, half }, index) => x - half > some[index].x + some[index].half + 8);
    const written = ([1, 2, 3, 4].map(every).find(isClear) ?? []).filter(
      ({ x, half }) => x - half >= box.left && x + half + 6 < box.right - 4 - textWidth(title, CHART_TEXT),
    );
    return [
      lines(
        [
          this.level(this.yAxis.from),
          ...ticks.map(({ x }) => [0, 4].map((down) => ({ x, y: area.bottom + down }))),
        ],
        { stroke: "line", strokeWidth: 0.7 },
      ),
      label(title, { x: box.right - 4, y }, { ...SMALL, anchor: "end" }),
      ...written.map(({ x, text }) => label(text, { x, y }, { ...SMALL, tag: "x tick" })),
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
}

function withUnit(title: string, { unit }: Axis): string {
  return unit ? `${title} (${unit})` : title;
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
