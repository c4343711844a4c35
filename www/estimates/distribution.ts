// The Distribution tab: the single-sample estimates, with their exact distribution and those of uniform orders.

import { CHART_TEXT } from "../chart/plot.ts";
import {
  type Mass,
  type UniformEstimates,
  type VarianceByOrders,
  varianceByOrders,
} from "../generated/hasse_lab.js";
import { label, type Picture } from "../picture/marks.ts";
import type { Calculation } from "../state/calculations.ts";
import { givesCountAway } from "../state/concealing.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { methodOf, namesOf, sampledShape, shows } from "../state/scene.ts";
import { figureText, grouped, roughlyText } from "../ui/words.ts";
import { type Histogram, histogramMarks } from "./histogram.ts";

/** The steps that visiting every leaf may take, in a worker and on the page's own thread. */
const MOST_STEPS = 4_000_000;
const MOST_STEPS_HERE = 200_000;

const KEY_HEIGHT = 18;

export type DistributionParts = Parts<"state" | "runner" | "exact" | "calculations" | "pool">;

export interface Distribution extends Histogram {
  key: string;
}

/** Empty if the tree is too large. */
function exactDistribution({ state: { scene }, calculations, pool }: DistributionParts): Calculation<Mass[]> {
  const size = namesOf(scene).length;
  const steps = pool.onMainThread ? MOST_STEPS_HERE : MOST_STEPS;
  const mostLeaves = Math.ceil(steps / (size + 1) / (1 + size / 100));
  return scene.conceal ? {} : calculations.read("distribution", methodOf(scene), mostLeaves);
}

function uniformEstimates({
  state: { scene },
  calculations,
}: DistributionParts): Calculation<UniformEstimates> {
  return shows(scene, "uniform") ? calculations.read("uniformEstimates", methodOf(scene), scene.seed) : {};
}

/** The base-10 logarithms between which the count is known to lie, unless it is concealed. */
function countBetween({
  exact: { shownCount: count, shownRange: range },
}: DistributionParts): [number, number] | undefined {
  return count ? [count.log10, count.log10] : range && [range.interval.log10Lower, range.interval.log10Upper];
}

export function varianceFromOrders(parts: DistributionParts): VarianceByOrders | undefined {
  const found = uniformEstimates(parts).value;
  const count = countBetween(parts);
  return found && count && varianceByOrders(found.mean, ...count);
}

export function distributionOf(parts: DistributionParts): Distribution {
  const { scene } = parts.state;
  const { shownCount: count, shownRange: range } = parts.exact;
  const exact = exactDistribution(parts).value;
  const uniform = uniformEstimates(parts);
  const between = countBetween(parts);
  const text = count
    ? `exact count ${roughlyText(count.figure)}`
    : range?.figure && `count ${figureText(range.figure)}`;
  return {
    title: "Single samples",
    bars: givesCountAway(scene)
      ? []
      : parts.runner.track().series.histogram(exact ?? [], uniform.value?.masses ?? []),
    ink: familyOf(scene),
    near: sampledShape(scene).lowerBound.log10,
    count: between && text ? { log10: (between[0] + between[1]) / 2, text } : undefined,
    key: keyFor(exact, shows(scene, "uniform") ? uniform : undefined),
  };
}

function keyFor(exact: Mass[] | undefined, uniform: Calculation<UniformEstimates> | undefined): string {
  const samples = exact?.length ? "coloured: samples, outlined: exact" : "coloured: samples";
  if (uniform?.value) return `${samples}, grey: ${grouped(uniform.value.orders)} uniform orders`;
  if (uniform) return uniform.refusal ? "uniform orders are out of reach here" : "drawing uniform orders…";
  return exact?.length === 0 ? "samples only: too many leaves to list" : samples;
}

export function distributionPicture(
  { key, ...histogram }: Distribution,
  width: number,
  height: number,
): Picture {
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const corner = { x: width - 6, y: height - KEY_HEIGHT / 2 - 1 };
  return {
    bounds,
    marks: [
      ...histogramMarks(histogram, { ...bounds, bottom: height - KEY_HEIGHT }),
      label(key, corner, { size: CHART_TEXT, fill: "muted", anchor: "end" }),
    ],
  };
}
