// Every importance function's relative variance under both algorithms, best first.

import type { Variance } from "../generated/hasse_lab.js";
import type { Calculation } from "../state/calculations.ts";
import { functions } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { coverCount } from "../state/poset.ts";
import { namesOf } from "../state/scene.ts";

export interface Score {
  sampled: Calculation<Variance | undefined>;
  exact: Calculation<Variance>;
}

export interface Ranked {
  importance: string;
  /** Under Algorithm 1, and under Algorithm 2. */
  scores: Score[];
}

export type RankingParts = Parts<"state" | "calculations" | "pool">;

/** `rival` is a further function to rank. */
export function ranking(parts: RankingParts, rival: string): Ranked[] {
  const { scene } = parts.state;
  return [...new Set([...functions().names, scene.importance, rival || scene.importance])]
    .map((importance) => ({
      importance,
      scores: [false, true].map((recursive) => score(parts, importance, recursive)),
    }))
    .sort((a, b) => rank(a.scores[Number(scene.recursive)]) - rank(b.scores[Number(scene.recursive)]));
}

/** As many as take about a second in all, whatever the size of the poset. */
export function samplesToRank({ state: { scene }, pool }: RankingParts): number {
  const names = namesOf(scene);
  const size = names.length + coverCount(scene.drawing.poset);
  const affordable = (pool.onMainThread ? 100_000 : 2_000_000) / size / (1 + names.length / 200);
  return [20_000, 10_000, 5000, 2000, 1000, 500, 200, 100, 50].find((samples) => samples <= affordable) ?? 20;
}

function score(parts: RankingParts, importance: string, recursive: boolean): Score {
  const { calculations } = parts;
  const { seed, conceal } = parts.state.scene;
  const together: string[] = functions().isNamed(importance) ? functions().names : [importance];
  const count = calculations.read("count");
  const all = count.value
    ? calculations.read(
        "variances",
        together.map((name) => ({ importance: name, recursive })),
      )
    : { ...count, value: undefined };
  const value = all.value?.[together.indexOf(importance)];
  const exact = {
    value,
    refusal: all.refusal ?? (all.value && !value ? "Too hard to find exactly." : undefined),
  };
  return {
    exact: conceal ? { refusal: "Concealed." } : exact,
    // `ideal` cannot sample without the exact counts.
    sampled:
      importance === "ideal" && !value
        ? exact
        : calculations.read("measure", { importance, recursive }, seed, samplesToRank(parts)),
  };
}

/** Trusted figures come first, since an unreliable one is likely to be far too low. */
function rank({ exact, sampled }: Score): number {
  const variance = exact.value ?? sampled.value;
  return variance ? Math.min(710, Math.log1p(variance.value)) + (variance.reliable ? 0 : 1000) : 10_000;
}
