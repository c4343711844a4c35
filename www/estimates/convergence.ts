// The running estimate and the running relative variance, as two charts.
import { type Axis, logAxis, rangeOf } from "../chart/axes.ts";
import { marker } from "../chart/marker.ts";
import { CHART_TEXT, legend, Plot } from "../chart/plot.ts";
import type { Checkpoint, Interval } from "../generated/hasse_lab.js";
import { type Box, label, lines, type Mark, type Picture } from "../picture/marks.ts";
import { functions } from "../state/functions.ts";
import { MEANINGS } from "../ui/term.ts";
import { roughlyText } from "../ui/words.ts";
import type { Curve, Findings } from "./findings.ts";

/** Narrower than this, the two charts are stacked if there is the height for it. */
const SIDE_BY_SIDE = 520;
const LEGEND_HEIGHT = 18;

/** With `unclipped`, the scales hold every point of every curve. */
export function convergencePicture(
  findings: Findings,
  width: number,
  height: number,
  unclipped = false,
): Picture {
  const all = findings.curves;
  // The wild first samples are let off the scale as the run grows, so that the settling stays visible.
  const from = unclipped ? 0 : findings.samples ** 0.3 - 1;
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const room = { ...bounds, bottom: height - LEGEND_HEIGHT };
  // A small figure has room for the mean alone.
  const [first, second] =
    width < 420 && height < 250
      ? [room]
      : width < SIDE_BY_SIDE && width < 1.75 * height
        ? [
            { ...room, bottom: room.bottom * 0.55 },
            { ...room, top: room.bottom * 0.55 },
          ]
        : [
            { ...room, right: width * 0.56 },
            { ...room, left: width * 0.56 + 8 },
          ];
  const samples = (box: Box): Axis =>
    logAxis(0, Math.max(2, Math.log10(findings.samples || 1) + 0.05), (box.right - box.left) / 70);
  // The chosen one is drawn last, on top.
  const layered = all.toSorted((a, b) => Number(a.chosen) - Number(b.chosen));
  const entries = all.map(({ family, chosen }) => ({
    family,
    text: family,
    bold: chosen,
    tip: functions().describe(family),
  }));
  return {
    bounds,
    marks: [
      ...meanChart(findings, layered, first, samples(first), from),
      ...(second ? varianceChart(layered, second, samples(second), from) : []),
      ...legend(entries, width - 4, height - LEGEND_HEIGHT / 2 - 1),
    ],
  };
}

function pointsFrom(from: number, { progress }: Curve): Checkpoint[] {
  return progress?.curve.filter(({ samples }) => samples >= from) ?? [];
}

function curveMarks(plot: Plot, { family, chosen }: Curve, values: [number, number][]): Mark[] {
  const end = values.at(-1);
  const paint = chosen ? { strokeWidth: 2.2 } : { strokeWidth: 1.3, opacity: 0.6 };
  return [
    lines(plot.curve(values), { stroke: family, ...paint, tag: `curve ${family}` }),
    ...(end && plot.holds(end[1]) ? [marker(family, plot.at(...end), chosen ? 5 : 4)] : []),
  ];
}

function meanChart(findings: Findings, all: Curve[], box: Box, samples: Axis, from: number): Mark[] {
  const { progress, family } = all[all.length - 1];
  const { count, lowerBound, upperBound } = findings;
  const values = all.flatMap((line) =>
    pointsFrom(from, line).flatMap(({ mean, band }) => (line.chosen && band ? band : [mean])),
  );
  const proven = findings.range?.interval;
  if (proven) values.push(proven.log10Lower, proven.log10Upper);
  if (count || values.length === 0) values.push((count ?? lowerBound).log10);
  const [least, most] = rangeOf(values, 0.24);
  // A bound is often far away, and is then only named.
  const near = [lowerBound, upperBound].flatMap((bound) =>
    bound && Math.abs(bound.log10 - (least + most) / 2) < most - least ? [bound.log10] : [],
  );
  const curve = progress?.curve ?? [];
  const isUpperNear = upperBound && near.includes(upperBound.log10);
  if (isUpperNear && from === 0) near.push(...curve.flatMap(({ upper }) => upper ?? []));
  const plot = new Plot(
    box,
    samples,
    logAxis(...rangeOf([...values, ...near], 0.24), (box.bottom - box.top) / 45),
    count ? 46 : proven ? 52 : 16,
  );
  const levels: { y: number; text: string }[] = [];
  if (upperBound) levels.push({ y: lowerBound.log10, text: `lower bound ${roughlyText(lowerBound.figure)}` });
  if (upperBound) levels.push({ y: upperBound.log10, text: `upper bound ${roughlyText(upperBound.figure)}` });
  const tight = upperBound && upperBound.log10 - lowerBound.log10 < 1e-9;
  const uppers = curve.flatMap(({ samples: n, upper }): [number, number][] =>
    upper === undefined ? [] : [[Math.log10(n), upper]],
  );
  if (upperBound) uppers.push([samples.to, upperBound.log10]);
  const bounds = upperBound
    ? [
        ...(isUpperNear ? plot.curve(uppers) : []),
        ...(plot.holds(lowerBound.log10) ? [plot.level(lowerBound.log10)] : []),
      ]
    : [];
  const middle = { x: (plot.area.left + plot.area.right) / 2, y: plot.area.bottom - 22 };
  return [
    ...plot.frame(
      curve.at(-1)?.band ? "Running mean, with its 95% band" : "Running mean",
      "samples",
      "Running mean",
    ),
    ...(proven ? provenMarks(plot, proven) : []),
    lines(
      bands(curve).map((run) => bandOutline(plot, run)),
      { fill: family, opacity: 0.17, tag: "band" },
    ),
    lines(bounds, { stroke: "line", dashed: true, tag: "bounds" }),
    lines(count ? [plot.level(count.log10)] : [], {
      stroke: "text",
      strokeWidth: 1.2,
      dashed: true,
      tag: "exact count",
    }),
    ...all.flatMap((line) =>
      curveMarks(plot, line, line.progress?.curve.map(({ samples: n, mean }) => [Math.log10(n), mean]) ?? []),
    ),
    ...plot.levelLabels(
      tight ? [{ ...levels[0], text: `both bounds ${roughlyText(lowerBound.figure)}` }] : levels,
      MEANINGS.bounds,
    ),
    // In the gutter, since the curves end on this line.
    ...(count
      ? [
          label(
            "exact",
            { x: plot.area.right + 9, y: plot.at(0, count.log10).y },
            { size: CHART_TEXT, fill: "text", anchor: "start" },
          ),
        ]
      : []),
    ...(progress
      ? []
      : [
          label(
            plot.area.right - plot.area.left > 220 ? "Finish a sample, or press Run." : "Press Run.",
            middle,
            { size: 13, fill: "muted", halo: true },
          ),
        ]),
  ];
}

function provenMarks(plot: Plot, { log10Lower, log10Upper }: Interval): Mark[] {
  const lower = plot.level(log10Lower);
  const upper = plot.level(log10Upper);
  const beside = { x: plot.area.right + 9, y: (lower[0].y + upper[0].y) / 2 };
  return [
    lines([[...lower, ...upper.toReversed()]], { fill: "text", opacity: 0.12, tag: "proven range" }),
    lines([lower, upper], { stroke: "text", strokeWidth: 0.6, opacity: 0.6 }),
    label("proven", beside, { size: CHART_TEXT, fill: "text", anchor: "start", tip: MEANINGS.proven }),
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

function bandOutline(plot: Plot, run: Checkpoint[]): { x: number; y: number }[] {
  const edge = (side: 0 | 1): { x: number; y: number }[] =>
    run.map(({ samples, mean, band }) => plot.clamped(plot.at(Math.log10(samples), band?.[side] ?? mean)));
  return [...edge(0), ...edge(1).reverse()];
}

/** A logarithmic axis has no zero, so zero gets a row of its own below the rest. */
function varianceChart(all: Curve[], box: Box, samples: Axis, from: number): Mark[] {
  const exact = all.flatMap(({ exact: variance, family }) =>
    variance && Number.isFinite(variance.value) ? [{ ...variance, family }] : [],
  );
  const values = [
    ...exact.map(({ value }) => value),
    ...all.flatMap((line) => pointsFrom(from, line).flatMap(({ variance }) => variance ?? [])),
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
  const plot = new Plot(box, samples, axis);
  const height = (value: number): number => (value > 0 ? Math.log10(value) : zero);
  const points = ({ progress }: Curve): [number, number][] =>
    progress?.curve.flatMap(({ samples: n, variance }): [number, number][] =>
      variance === undefined ? [] : [[Math.log10(n), height(variance)]],
    ) ?? [];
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
        opacity: 0.8,
        tag: `exact ${family}`,
      }),
    ),
    ...all.flatMap((line) => curveMarks(plot, line, points(line))),
  ];
}
