// The Distribution tab: the single-sample estimates, with their exact distribution and those of uniform orders.
import { CHART_TEXT } from "../chart/plot.ts";
import {
  type Bar,
  type Mass,
  type UniformEstimates,
  type VarianceByOrders,
  varianceByOrders,
} from "../generated/hasse_lab.js";
import { label, type Scene } from "../scene/scene.ts";
import type { Answer } from "../state/answers.ts";
import type { Lab } from "../state/lab.ts";
import { figureText, grouped, roughlyText } from "../ui/words.ts";
import { type Histogram, histogramMarks } from "./histogram.ts";

/** The steps that visiting every leaf may take, in a worker and on the page's own thread. */
const [MOST_STEPS, MOST_STEPS_HERE] = [4_000_000, 200_000];

const KEY_HEIGHT = 18;

function mostLeaves({ engine, names }: Lab): number {
  const steps = engine.pool.onMainThread ? MOST_STEPS_HERE : MOST_STEPS;
  return Math.ceil(steps / (names.length + 1) / (1 + names.length / 100));
}

export function requestDistribution(lab: Lab): void {
  lab.answers.request("distribution", lab.method, mostLeaves(lab));
  if (lab.shows("uniform")) lab.answers.request("uniformEstimates", lab.method, lab.seed);
}

/** Empty if the tree is too large. */
function exactDistribution(lab: Lab): Answer<Mass[]> {
  return lab.view.conceal ? {} : lab.answers.get("distribution", lab.method, mostLeaves(lab));
}

function uniformEstimates(lab: Lab): Answer<UniformEstimates> {
  return lab.shows("uniform") ? lab.answers.get("uniformEstimates", lab.method, lab.seed) : {};
}

/** The base-10 logarithms between which the count is known to lie, unless it is concealed. */
function countBetween({ shownCount: count, shownRange: range }: Lab): [number, number] | undefined {
  return count ? [count.log10, count.log10] : range && [range.interval.log10Lower, range.interval.log10Upper];
}

export function varianceFromOrders(lab: Lab): VarianceByOrders | undefined {
  const [found, count] = [uniformEstimates(lab).value, countBetween(lab)];
  return found && count && varianceByOrders(found.mean, ...count);
}

export function barsOf(lab: Lab): Bar[] {
  return lab.track.histogram(exactDistribution(lab).value ?? [], uniformEstimates(lab).value?.masses ?? []);
}

function countMark(lab: Lab): Histogram["count"] {
  const [count, range, between] = [lab.shownCount, lab.shownRange?.figure, countBetween(lab)];
  const text = count ? `true count ${roughlyText(count.figure)}` : range && `count ${figureText(range)}`;
  return between && text ? { log10: (between[0] + between[1]) / 2, text } : undefined;
}

function key(lab: Lab): string {
  const [exact, { value, refusal }] = [exactDistribution(lab).value, uniformEstimates(lab)];
  const samples = exact?.length ? "coloured: samples, outlined: exact" : "coloured: samples";
  if (value) return `${samples}, grey: ${grouped(value.orders)} uniform orders`;
  if (lab.shows("uniform"))
    return refusal ? "uniform orders are out of reach here" : "drawing uniform orders…";
  return exact?.length === 0 ? "samples only: too many leaves to list" : samples;
}

export function distributionScene(lab: Lab, width: number, height: number): Scene {
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const histogram = {
    title: "Single samples",
    bars: barsOf(lab),
    ink: lab.family,
    near: lab.drawing.lowerBound.log10,
    count: countMark(lab),
  };
  const corner = { x: width - 6, y: height - KEY_HEIGHT / 2 - 1 };
  return {
    bounds,
    marks: [
      ...histogramMarks(histogram, { ...bounds, bottom: height - KEY_HEIGHT }),
      label(key(lab), corner, { size: CHART_TEXT, fill: "muted", anchor: "end" }),
    ],
  };
}
