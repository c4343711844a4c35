// What a run shows of the importance function, in one sentence.
import { powerText } from "../ui/words.ts";
import type { Curve, Findings } from "./findings.ts";

/** Variances that are nearer than this are not worth telling apart. */
const LEAST_RATIO = 1.1;

/** The exact variance if it is known, or else one from samples that can be trusted. */
function varianceOf({ exact, progress }: Curve): number | undefined {
  return exact?.value ?? (progress && !progress.doubt ? progress.estimate.relativeVariance : undefined);
}

/** The samples that a margin takes are in proportion to the relative variance. */
export function comparison({ curves, samples }: Findings): string | undefined {
  const known = curves.flatMap((curve) => {
    const variance = varianceOf(curve);
    return variance !== undefined && Number.isFinite(variance) ? [{ ...curve, variance }] : [];
  });
  const chosen = known.find((curve) => curve.chosen);
  if (!chosen || samples < 2) return undefined;
  const name = ({ family }: Curve): string =>
    family === "formula" || family === "weights" ? `your choice of ${family}` : family;
  if (chosen.exact?.value === 0) return `Under ${name(chosen)}, every sample gives the exact count.`;
  const others = known
    .filter((curve) => curve !== chosen && curve.variance > 1e-9)
    .sort((a, b) => a.variance - b.variance);
  const other = others.find(({ family }) => family === "uniform") ?? others[0];
  if (!other || chosen.variance <= 1e-9) return undefined;
  const [better, worse] = [chosen, other].sort((a, b) => a.variance - b.variance);
  const ratio = worse.variance / better.variance;
  return ratio < LEAST_RATIO
    ? `For the same margin, ${name(chosen)} needs about as many samples as ${name(other)}.`
    : `For the same margin, ${name(worse)} needs about ${powerText(Math.log10(ratio), 2)} times as many samples as ${name(better)}.`;
}
