// What is known of the scene's count, as the plain values that the charts and the summary show.
import type { Count, Progress, ProvenRange, Quantity, Variance } from "../generated/hasse_lab.js";
import { type Family, familyOf, functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { type Scene, sampledShape } from "../state/scene.ts";
import type { End } from "../ui/ends.ts";

export interface Curve {
  importance: string;
  family: Family;
  meaning: string;
  chosen: boolean;
  progress: Progress | undefined;
  exact: Variance | undefined;
}

/** Whatever is concealed is absent. */
export interface Findings {
  curves: Curve[];
  samples: number;
  from?: End;
  count: Count | undefined;
  range: ProvenRange | undefined;
  lowerBound: Quantity;
  upperBound: Quantity | undefined;
}

/** A formula or weights cannot be named in `curves`, and so are always on the chart. */
function charted({ curves }: Scene, running: string[]): string[] {
  return running.filter(
    (importance) => !curves || !functions().isNamed(importance) || curves.some((name) => name === importance),
  );
}

export function findingsOf({
  state: { scene },
  runner,
  exact,
}: Parts<"state" | "runner" | "exact">): Findings {
  const curves = charted(scene, runner.importances).map((importance) => ({
    importance,
    family: familyOf({ importance }),
    meaning: functions().describe(familyOf({ importance }), scene.from),
    chosen: importance === scene.importance,
    progress: runner.progress(importance),
    exact: exact.shownVariance(importance),
  }));
  return {
    curves,
    samples: runner.samples,
    from: scene.from,
    count: exact.shownCount,
    range: exact.shownRange,
    lowerBound: sampledShape(scene).lowerBound,
    // Bounds that meet would give a concealed count away.
    upperBound: scene.conceal ? undefined : runner.progress()?.upperBound,
  };
}
