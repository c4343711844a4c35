// What is known of the scene's count, as the plain values that the charts and the summary show.
import type { Count, Progress, ProvenRange, Quantity, Variance } from "../generated/hasse_lab.js";
import { type Family, familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";

export interface Curve {
  importance: string;
  family: Family;
  chosen: boolean;
  progress: Progress | undefined;
  exact: Variance | undefined;
}

/** Whatever is concealed is absent. */
export interface Findings {
  curves: Curve[];
  samples: number;
  count: Count | undefined;
  range: ProvenRange | undefined;
  lowerBound: Quantity;
  upperBound: Quantity | undefined;
}

export function findingsOf({
  state: { scene },
  runner,
  exact,
}: Parts<"state" | "runner" | "exact">): Findings {
  const curves = runner.importances.map((importance) => ({
    importance,
    family: familyOf({ importance }),
    chosen: importance === scene.importance,
    progress: runner.progress(importance),
    exact: exact.shownVariance(importance),
  }));
  return {
    curves,
    samples: runner.samples,
    count: exact.shownCount,
    range: exact.shownRange,
    lowerBound: scene.drawing.lowerBound,
    // Bounds that meet would give a concealed count away.
    upperBound: scene.conceal ? undefined : runner.progress()?.upperBound,
  };
}
