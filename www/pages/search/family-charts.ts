// A family's count, and each function's variance, against n.
import { ticks } from "d3-array";
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { type Axis, logAxis, rangeOf } from "../../chart/axes.ts";
import { type End, endLabels } from "../../chart/ends.ts";
import { marker } from "../../chart/marker.ts";
import { CHART_TEXT, Plot } from "../../chart/plot.ts";
import { type Box, lines, type Mark, pill, textWidth } from "../../picture/marks.ts";
import { drawMarks } from "../../picture/screen.ts";
import { Surface } from "../../picture/surface.ts";
import { functions } from "../../state/functions.ts";
import { clipped } from "../../ui/words.ts";
import type { Member, Table } from "./members.ts";

type LogPoint = [n: number, log10: number];

/** Zero has no logarithm, so it has a line of its own, this share of the axis below the rest. */
const ZERO_GAP = 0.12;

/** The name of the axis stands past its last number. */
const MARGIN = { right: 26 };

export class FamilyCharts {
  private readonly counts: Surface;
  private readonly variances: Surface;

  constructor(redraw: () => void) {
    this.counts = new Surface(redraw);
    this.variances = new Surface(redraw);
  }

  render(table: Table): TemplateResult {
    const figure = (
      surface: Surface,
      name: string,
      chart: (table: Table, box: Box) => Mark[],
    ): TemplateResult => {
      const box = { left: 0, top: 0, right: surface.width, bottom: surface.height };
      return html`<svg class="graphic" viewBox=${surface.viewBox} role="img" aria-label="${name} against n, as in the table below" ${ref(surface.attach)}>
        ${surface.width ? drawMarks(chart(table, box)) : []}
      </svg>`;
    };
    return html`<div class="charts">
      ${figure(this.counts, "Orders", countChart)}${figure(this.variances, "Relative variance", varianceChart)}
    </div>`;
  }
}

function parameterAxis(members: Member[], box: Box): Axis {
  const first = members[0].n;
  const last = first + members.length - 1;
  const margin = Math.max(0.5, 0.03 * members.length);
  const whole = ticks(first, last, box.right / 50).filter(Number.isInteger);
  return { from: first - margin, to: last + margin, ticks: whole.map((at) => ({ at, text: String(at) })) };
}

/** The runs of points whose values of n follow one another. A line across a gap would show what is not known. */
function curve(plot: Plot, points: LogPoint[]): ReturnType<Plot["curve"]> {
  return points.slice(1).flatMap((to, k) => (to[0] === points[k][0] + 1 ? plot.curve([points[k], to]) : []));
}

function countChart({ members }: Table, box: Box): Mark[] {
  const points = members.flatMap(({ n, count }): LogPoint[] => (count ? [[n, count.log10]] : []));
  const heights = points.map(([, log10]) => log10);
  const plot = new Plot(
    box,
    parameterAxis(members, box),
    logAxis(...rangeOf(heights, 1), box.bottom / 45),
    MARGIN,
  );
  return [
    ...plot.frame("Orders", "n"),
    lines(curve(plot, points), { stroke: "text", strokeWidth: 1.5 }),
    ...points.map((point) => pill(plot.at(...point), 6, 6, { fill: "text", tag: "count" })),
  ];
}

function varianceChart({ members, importances }: Table, box: Box): Mark[] {
  const series = importances.map((importance) => ({
    text: clipped(importance, 12),
    ink: functions().familyOf(importance),
    points: members.flatMap(({ n, variances }): LogPoint[] => {
      const value = variances.get(importance)?.value ?? Number.NaN;
      return Number.isFinite(value) ? [[n, Math.log10(value)]] : [];
    }),
  }));
  const heights = series.flatMap(({ points }) => points.map(([, log10]) => log10));
  const axis = logAxis(...rangeOf(heights.filter(Number.isFinite), 1), box.bottom / 45);
  const gap = ZERO_GAP * (axis.to - axis.from);
  const zero = axis.from - gap;
  const withZero = { ...axis, from: zero - gap / 3, ticks: [{ at: zero, text: "0" }, ...axis.ticks] };
  const names = Math.max(...series.map(({ text }) => textWidth(text, CHART_TEXT)));
  const left = { ...box, right: box.right - names };
  const plot = new Plot(
    left,
    parameterAxis(members, left),
    heights.every(Number.isFinite) ? axis : withZero,
    MARGIN,
  );
  const ends = series.flatMap(({ text, ink, points }): End[] =>
    points.slice(-1).map(([, log10]) => ({ y: Math.max(zero, log10), text, ink, marked: ink })),
  );
  return [
    ...plot.frame("Relative variance", "n"),
    ...series.flatMap(({ ink, points }) => [
      lines(
        curve(
          plot,
          points.filter(([, log10]) => Number.isFinite(log10)),
        ),
        { stroke: ink, strokeWidth: 1.5 },
      ),
      ...points.map(([n, log10]) => ({
        ...marker(ink, plot.at(n, Math.max(zero, log10)), 3.6),
        tag: `point ${ink}`,
      })),
    ]),
    ...endLabels(plot, ends),
  ];
}
