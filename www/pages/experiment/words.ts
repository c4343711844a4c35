// How the page words its numbers, and what it has to admit about a run.
import { figureText, grouped, listed } from "../../ui/words.ts";
import type { ExperimentRun } from "./run.ts";
import { FUNCTIONS, type Mean } from "./series.ts";

export function algorithmName(recursive: boolean): string {
  return `Algorithm ${recursive ? 2 : 1}`;
}

export function shortName(recursive: boolean): string {
  return `Alg. ${recursive ? 2 : 1}`;
}

export function restsOnOnePoset({ largestShare }: Mean): boolean {
  return largestShare > 0.5;
}

/** Two digits, which is as many as these means can bear. */
export function amount(value: number): string {
  const rounded = value.toPrecision(2);
  if (value === 0 || (value >= 10 && value < 1e5)) return grouped(Number(rounded));
  if (value >= 1e-3 && value < 10) return rounded;
  const [digits, exponent] = value.toExponential(1).split("e");
  return figureText({ digits, error: undefined, exponent: Number(exponent), exact: false });
}

/** What the charts leave out, and why. */
export function omissions(run: ExperimentRun): string[] {
  const pastBudget = run.series.filter((series) => series.pastBudget).map(({ size }) => String(size));
  const zeros = FUNCTIONS.some((name) =>
    [false, true].some((recursive) => run.means(name, recursive, "sampled").some(({ value }) => value === 0)),
  );
  const notes = [];
  if (pastBudget.length)
    notes.push(
      `There is no exact mean at n = ${listed(pastBudget, 8)}: a poset of that size was past the budget for exact ` +
        "answers, and a mean of the easier ones alone would be biased.",
    );
  if (zeros)
    notes.push(
      "A mean of 0 has no place on a logarithmic axis, so it is left out of the charts and the fits.",
    );
  return notes;
}
