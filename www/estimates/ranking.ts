// Every importance function's relative variance under both algorithms, best first.
import type { Variance } from "../generated/hasse_lab.js";
import type { Answer } from "../state/answers.ts";
import type { Lab } from "../state/lab.ts";
import { coverCount } from "../state/poset.ts";

export interface Score {
  sampled: Answer<Variance | undefined>;
  exact: Answer<Variance | undefined>;
}

export interface Ranked {
  importance: string;
  /** Under Algorithm 1, and under Algorithm 2. */
  scores: Score[];
}

/** Requests whatever is not known yet. `rival` is a further function to rank. */
export function ranking(lab: Lab, rival: string): Ranked[] {
  return [...new Set([...lab.engine.functions.names, lab.importance, rival || lab.importance])]
    .map((importance) => ({
      importance,
      scores: [false, true].map((recursive) => score(lab, importance, recursive)),
    }))
    .sort((a, b) => rank(a.scores[Number(lab.recursive)]) - rank(b.scores[Number(lab.recursive)]));
}

/** As many as take about a second in all, whatever the size of the poset. */
export function samplesToRank({ names, drawing, engine }: Lab): number {
  const size = names.length + coverCount(drawing.poset);
  const affordable = (engine.pool.onMainThread ? 100_000 : 2_000_000) / size / (1 + names.length / 200);
  return [20_000, 10_000, 5000, 2000, 1000, 500, 200, 100, 50].find((samples) => samples <= affordable) ?? 20;
}

function score(lab: Lab, importance: string, recursive: boolean): Score {
  const [{ answers, seed }, { functions }] = [lab, lab.engine];
  const together: string[] = functions.isNamed(importance) ? functions.names : [importance];
  const count = answers.request("count");
  const all = count.value
    ? answers.request(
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
    exact: lab.view.conceal ? { refusal: "Concealed." } : exact,
    // `ideal` cannot sample without the exact counts.
    sampled:
      importance === "ideal" && !value
        ? exact
        : answers.request("measure", { importance, recursive }, seed, samplesToRank(lab)),
  };
}

/** Trusted figures come first, since an unreliable one is likely to be far too low. */
function rank({ exact, sampled }: Score): number {
  const variance = exact.value ?? sampled.value;
  return variance ? Math.min(710, Math.log1p(variance.value)) + (variance.reliable ? 0 : 1000) : 10_000;
}
