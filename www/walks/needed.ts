// How many samples? The error against their number, with exp(D) and 1 + RV marked.
import { nothing } from "lit";
import { logAxis } from "../chart/axes.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import { type ErrorSpread, errorCurve } from "../generated/hasse_lab.js";
import { label, lines, type Mark, textWidth } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { isDone } from "../state/calculations.ts";
import { familyOf } from "../state/functions.ts";
import { grouped, plural, powerText } from "../ui/words.ts";
import { type Experiment, type ExperimentParts, methodIn, type Outcome, withCount } from "./experiment.ts";
import { Gatherer } from "./gather.ts";

export const RUNS = 61;
const FEWEST_SAMPLES = 1000;
const MOST_SAMPLES = 30_000;
/** An estimate is taken to work once half the runs are this close. */
const WORKING = 0.5;

interface Forecast {
  name: string;
  log10: number;
}

export class SamplesNeeded implements Experiment {
  readonly title = "Samples needed";
  readonly example = { poset: "10x10 grid", importance: "uniform" };
  private readonly runs = new Gatherer();

  constructor(private readonly parts: ExperimentParts) {}

  controls(): unknown {
    return nothing;
  }

  outcome(isStopped: boolean): Outcome {
    const { state, calculations } = this.parts;
    const { scene } = state;
    return withCount(this.parts, (log10Count) => {
      const divergence = calculations.read("divergence", methodIn(scene));
      const variances = calculations.read("variances", [methodIn(scene)]);
      if (!isDone(divergence) || !isDone(variances)) return { sentence: "Working out the two forecasts…" };
      const variance = variances.value?.[0]?.value;
      const forecasts = [
        { name: "exp(D)", log10: (divergence.value ?? Number.NaN) / Math.LN10 },
        { name: "1 + RV", log10: Math.log10(1 + (variance ?? Number.NaN)) },
      ].filter(({ log10 }) => Number.isFinite(log10));
      const samples = samplesFor(variance);
      const read = (run: number) =>
        calculations.read("runningRatios", methodIn(scene), scene.seed, run, samples, log10Count);
      const { runs, refusal, progress } = this.runs.gather(RUNS, read, isStopped);
      if (runs.length === 0) return { sentence: refusal ?? "The first runs are on their way…", progress };
      const curve = errorCurve(runs, samples);
      const shown = scene.conceal ? [] : forecasts;
      const told = shown.map(({ name, log10 }) => `${name} is ${powerText(log10, 3)}`).join(", and ");
      return {
        sentence: `${startOf(curve)} ${told && `${told}.`}${forecasts.length < 2 ? " The forecasts are too hard to work out in full." : ""}`,
        key: `The line is the median of ${plural(runs.length, "run")}, and the band holds half of them. D is the divergence, and RV the exact relative variance. Each forecasts only the power of ten.`,
        draw: (width, height) => neededMarks(curve, shown, familyOf(scene), width, height),
        table: () => [
          ["samples", "lower quartile of the error", "median", "upper quartile"],
          ...curve.map(({ samples, quartiles }) => [samples, ...quartiles]),
        ],
        progress,
      };
    });
  }
}

/** Enough to get well past both forecasts, where that is affordable. */
export function samplesFor(variance = MOST_SAMPLES): number {
  return Math.round(Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, 30 * variance)));
}

/** The number of samples, to two digits, from which the estimate works. */
export function workingFrom(curve: ErrorSpread[]): number | undefined {
  const start = curve[curve.findLastIndex(({ quartiles }) => quartiles[1] > WORKING) + 1];
  return start && Number(start.samples.toPrecision(2));
}

function startOf(curve: ErrorSpread[]): string {
  const start = workingFrom(curve);
  if (!start)
    return `After ${grouped(curve[curve.length - 1].samples)} samples, half the runs are still off by more than 50%.`;
  return `From ${start > 1 ? `about ${grouped(start)} samples` : "the first sample"} on, half the runs are within 50% of the count.`;
}

export function neededMarks(
  curve: ErrorSpread[],
  forecasts: Forecast[],
  ink: Ink,
  width: number,
  height: number,
): Mark[] {
  const measured = Math.log10(curve[curve.length - 1].samples);
  // A forecast that is far past the runs is told of in words, and would only squeeze the curve.
  const near = forecasts.filter(({ log10 }) => log10 < 3 * measured);
  const xAxis = logAxis(0, Math.max(measured, ...near.map(({ log10 }) => 1.05 * log10)), width / 90);
  const yAxis = {
    from: 0,
    to: 1.08,
    ticks: [0, 25, 50, 75, 100].map((percent) => ({ at: percent / 100, text: `${percent}%` })),
  };
  const plot = new Plot({ left: 0, top: 0, right: width, bottom: height }, xAxis, yAxis);
  const along = (quartile: number) =>
    curve.map(({ samples, quartiles }) => plot.clamped(plot.at(Math.log10(samples), quartiles[quartile])));
  const marked = near.flatMap(({ name, log10 }, index): Mark[] => {
    const { x } = plot.at(log10, 0);
    const text = `${name} = ${powerText(log10, 3)}`;
    const fits = x + 6 + textWidth(text, CHART_TEXT + 2) < width;
    const at = { x: x + (fits ? 6 : -6), y: plot.area.top + 8 + 19 * index };
    return [
      lines([[plot.area.top, plot.area.bottom].map((y) => ({ x, y }))], {
        stroke: "text",
        dashed: index === 1,
        tag: name,
      }),
      label(text, at, {
        size: CHART_TEXT + 3,
        fill: "text",
        face: "serif",
        anchor: fits ? "start" : "end",
        halo: true,
      }),
    ];
  });
  return [
    ...plot.frame("How far the mean is from the count", "samples"),
    lines([[...along(0), ...along(2).reverse()]], { fill: ink, opacity: 0.15 }),
    lines([along(1)], { stroke: ink, strokeWidth: 2.4, tag: "median" }),
    ...marked.filter(({ kind }) => kind === "lines"),
    ...marked.filter(({ kind }) => kind === "label"),
  ];
}
