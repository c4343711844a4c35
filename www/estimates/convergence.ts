// The running mean, and under it the running relative variance on the same axis of samples.
import { greatest } from "d3-array";
import { type Axis, logAxis, rangeOf } from "../chart/axes.ts";
import { type End, endLabels, readout } from "../chart/ends.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import type { Checkpoint, Interval, Point } from "../generated/hasse_lab.js";
import { type Box, label, lines, type Mark, type Picture, textWidth } from "../picture/marks.ts";
import { worded } from "../ui/ends.ts";
import { MEANINGS } from "../ui/term.ts";
import { figureText, plural, powerText, roughlyText } from "../ui/words.ts";
import type { Curve, Findings } from "./findings.ts";

/** The room for the labels of either chart's scale, so that the two line up. */
const SCALE_WIDTH = 52;
/** Narrower than this, a curve's end has no room for both its name and its value. */
const ROOMY = 520;

export interface Convergence extends Findings {
  /** Whether the scales hold every point of every curve. */
  isWhole?: boolean;
  /** How far across the pointer is. */
  pointer?: number;
  /** Whether the mean stands alone, and so needs the axis of samples for itself. */
  isAlone?: boolean;
}

/** Both charts, for an export. */
export function convergencePicture(findings: Findings, width: number, height: number): Picture {
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const whole = { ...findings, isWhole: true };
  const between = 0.56 * height;
  return {
    bounds,
    marks: [
      ...meanMarks(whole, { ...bounds, bottom: between }),
      ...varianceMarks(whole, { ...bounds, top: between }),
    ],
  };
}

function plotOf({ samples, curves }: Convergence, box: Box, values: Axis, hasAxis: boolean): Plot {
  const width = box.right - box.left;
  const names = [
    "lower bound",
    ...curves.map(({ family }) => (width < ROOMY ? `${family}?` : `${family} 0.000 ?`)),
  ];
  const right = 26 + Math.max(...names.map((name) => textWidth(name, CHART_TEXT)));
  const axis = logAxis(0, Math.max(2, Math.log10(samples || 1)), (width - right) / 70);
  return new Plot(box, axis, values, { left: SCALE_WIDTH, right, bottom: hasAxis ? undefined : 8 });
}

/** The wild first samples are let off the scale as the run grows, so that the settling stays visible. */
function onScale({ isWhole, samples }: Convergence, { progress }: Curve): Checkpoint[] {
  return progress?.curve.filter((point) => isWhole || point.samples >= samples ** 0.3 - 1) ?? [];
}

/** The chosen one is drawn last, on top. */
function curveMarks(
  plot: Plot,
  curves: Curve[],
  heightOf: (point: Checkpoint) => number | undefined,
): Mark[] {
  return curves
    .toSorted((a, b) => Number(a.chosen) - Number(b.chosen))
    .map(({ family, chosen, progress }) => {
      const values = (progress?.curve ?? []).flatMap((point): [number, number][] => {
        const y = heightOf(point);
        return y === undefined ? [] : [[Math.log10(point.samples), y]];
      });
      const strokeWidth = values.length === 1 ? 6 : chosen ? 2.4 : 1.4;
      return lines(plot.curve(values), { stroke: family, strokeWidth, tag: `curve ${family}` });
    });
}

function endOf({ family, chosen, meaning }: Curve, y: number, text: string): End {
  return { y, text, ink: family, bold: chosen, marked: family, tip: meaning };
}

/** Each curve at the checkpoint that is nearest to the pointer. */
function pointedAt({ curves, pointer }: Convergence, plot: Plot): [Curve, Checkpoint][] {
  if (pointer === undefined) return [];
  const nearness = ({ samples }: Checkpoint): number =>
    -Math.abs(plot.at(Math.log10(samples), 0).x - pointer);
  return curves.flatMap((curve): [Curve, Checkpoint][] => {
    const point = greatest(curve.progress?.curve ?? [], nearness);
    return point ? [[curve, point]] : [];
  });
}

function meanScale(convergence: Convergence, height: number): Axis {
  const { curves, count, lowerBound, upperBound, range } = convergence;
  const valuesOf = (isWhole?: boolean): number[] =>
    curves.flatMap((curve) =>
      onScale({ ...convergence, isWhole }, curve).flatMap(({ mean, band }) =>
        curve.chosen && band ? band : [mean],
      ),
    );
  const [all, settled] = [true, convergence.isWhole].map(valuesOf);
  const span = (values: number[]): number => rangeOf(values, 0.16).reduce((least, most) => most - least);
  // Where it costs little, even the first samples are kept on the scale.
  const values = span(all) < 3 * span(settled) ? all : settled;
  if (range) values.push(range.interval.log10Lower, range.interval.log10Upper);
  if (count || values.length === 0) values.push((count ?? lowerBound).log10);
  const [least, most] = rangeOf(values, 0.16);
  // A bound is often far away, and is then left to the summary.
  const near = (upperBound ? [lowerBound, upperBound] : []).filter(
    ({ log10 }) => Math.abs(log10 - (least + most) / 2) < most - least,
  );
  return logAxis(...rangeOf([...values, ...near.map(({ log10 }) => log10)], 0.16), height / 42);
}

export function meanMarks(convergence: Convergence, box: Box): Mark[] {
  const { curves, count, lowerBound, upperBound, range, isAlone: hasAxis = false } = convergence;
  const plot = plotOf(convergence, box, meanScale(convergence, box.bottom - box.top), hasAxis);
  const chosen = curves.find((curve) => curve.chosen);
  const checkpoints = chosen?.progress?.curve ?? [];
  const isTight = upperBound && upperBound.log10 - lowerBound.log10 < 1e-9;
  const bounds = (upperBound ? [lowerBound, upperBound] : [])
    .map(({ log10 }, index) => ({
      y: log10,
      text: isTight ? "both bounds" : `${index ? "upper" : "lower"} bound`,
    }))
    .filter(({ y }, index) => plot.holds(y) && !(isTight && index));
  const countText = count && roughlyText(count.figure);
  const proven = range?.interval;
  const ends: End[] = [
    ...curves.flatMap(
      (curve) => curve.progress?.curve.slice(-1).map(({ mean }) => endOf(curve, mean, curve.family)) ?? [],
    ),
    ...(count && countText
      ? [
          {
            y: count.log10,
            text: countText.length < 7 ? `exact: ${countText}` : "exact",
            ink: "text",
          } as const,
        ]
      : []),
    ...(proven
      ? [
          {
            y: (proven.log10Lower + proven.log10Upper) / 2,
            text: "proven",
            ink: "text",
            tip: MEANINGS.proven,
          } as const,
        ]
      : []),
    ...bounds.map(
      (bound): End => ({ ...bound, ink: "muted", tip: worded(convergence.from, MEANINGS.bounds) }),
    ),
  ];
  const pointed = pointedAt(convergence, plot);
  const values = pointed.map(([curve, { mean, band }]) =>
    endOf(curve, mean, `${curve.family} ${powerText(mean, 4)}${band ? "" : " ?"}`),
  );
  const middle = { x: (plot.area.left + plot.area.right) / 2, y: plot.area.bottom - 22 };
  const title = checkpoints.at(-1)?.band ? "Running mean, with its 95% band" : "Running mean";
  return [
    ...plot.frame(title, hasAxis ? "samples" : undefined, "Running mean"),
    ...(proven ? provenMarks(plot, proven) : []),
    lines(
      bands(checkpoints).map((run) => bandOutline(plot, run)),
      { fill: chosen?.family ?? "line", opacity: 0.16, tag: "band" },
    ),
    lines(
      bounds.map(({ y }) => plot.level(y)),
      { stroke: "line", dashed: true, opacity: 0.7, tag: "bounds" },
    ),
    lines(count ? [plot.level(count.log10)] : [], {
      stroke: "text",
      strokeWidth: 1.1,
      dashed: true,
      tag: "exact count",
    }),
    ...curveMarks(plot, curves, ({ mean }) => mean),
    ...endLabels(plot, ends),
    ...(convergence.samples
      ? []
      : [label("No samples yet", middle, { size: 13, fill: "muted", halo: true })]),
    ...(pointed.length
      ? readout(plot, Math.log10(pointed[0][1].samples), plural(pointed[0][1].samples, "sample"), values)
      : []),
  ];
}

function provenMarks(plot: Plot, { log10Lower, log10Upper }: Interval): Mark[] {
  const lower = plot.level(log10Lower);
  const upper = plot.level(log10Upper);
  return [
    lines([[...lower, ...upper.toReversed()]], { fill: "text", opacity: 0.1, tag: "proven range" }),
    lines([lower, upper], { stroke: "text", strokeWidth: 0.6, opacity: 0.6 }),
  ];
}

/** The unbroken stretches in which the band can be trusted. */
function bands(curve: Checkpoint[]): Checkpoint[][] {
  const runs: Checkpoint[][] = [];
  for (const [index, point] of curve.entries()) {
    if (point.band && !curve[index - 1]?.band) runs.push([]);
    if (point.band) runs[runs.length - 1].push(point);
  }
  return runs;
}

function bandOutline(plot: Plot, run: Checkpoint[]): Point[] {
  const edge = (side: 0 | 1): Point[] =>
    run.map(({ samples, mean, band }) => plot.clamped(plot.at(Math.log10(samples), band?.[side] ?? mean)));
  return [...edge(0), ...edge(1).reverse()];
}

/** A logarithmic axis has no zero, so zero gets a row of its own below the rest. */
export function varianceMarks(convergence: Convergence, box: Box): Mark[] {
  const { curves } = convergence;
  const exact = curves.flatMap(({ exact: variance, family }) =>
    variance && Number.isFinite(variance.value) ? [{ ...variance, family }] : [],
  );
  const values = [
    ...exact.map(({ value }) => value),
    ...curves.flatMap((curve) => onScale(convergence, curve).flatMap(({ variance }) => variance ?? [])),
  ];
  const axis = logAxis(
    ...rangeOf(values.filter((value) => value > 0).map(Math.log10), 1),
    (box.bottom - box.top) / 45,
  );
  const zero = axis.from - 0.16 * (axis.to - axis.from);
  if (values.includes(0)) {
    axis.ticks = [{ at: zero, text: "0" }, ...(values.some((value) => value > 0) ? axis.ticks : [])];
    axis.from = zero - 0.06 * (axis.to - axis.from);
  }
  const plot = plotOf(convergence, box, axis, true);
  const height = (value: number): number => (value > 0 ? Math.log10(value) : zero);
  const ends = curves.flatMap((curve) => {
    const { progress, family } = curve;
    if (!progress?.variance) return [];
    const doubt = progress.doubt ? " ?" : "";
    const value = `${figureText(progress.variance)}${doubt}`;
    const fits = plot.area.right + 22 + textWidth(`${family} ${value}`, CHART_TEXT) <= box.right - 3;
    return [
      endOf(curve, height(progress.estimate.relativeVariance), fits ? `${family} ${value}` : family + doubt),
    ];
  });
  const pointed = pointedAt(convergence, plot);
  const read = pointed.flatMap(([curve, { variance, band }]) =>
    variance === undefined
      ? []
      : [
          endOf(
            curve,
            height(variance),
            `${curve.family} ${variance && powerText(Math.log10(variance), 2)}${band ? "" : " ?"}`,
          ),
        ],
  );
  return [
    ...plot.frame(
      exact.length ? "Relative variance (dashed: exact)" : "Relative variance",
      "samples",
      "Relative variance",
    ),
    ...exact.map(({ value, family }) =>
      lines([plot.level(height(value))], {
        stroke: family,
        dashed: true,
        opacity: 0.55,
        tag: `exact ${family}`,
      }),
    ),
    ...curveMarks(plot, curves, ({ variance }) => (variance === undefined ? undefined : height(variance))),
    ...endLabels(plot, ends),
    ...(pointed.length ? readout(plot, Math.log10(pointed[0][1].samples), undefined, read) : []),
  ];
}
