// How the page words its numbers, and what it has to admit about a run.
import { least } from "d3-array";
import { html, type TemplateResult } from "lit";
import { figureText, grouped, listed, unbroken } from "../../ui/words.ts";
import type { ExperimentRun } from "./run.ts";
import type { Mean } from "./series.ts";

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
export function amount(value: number, significant = 2): string {
  const rounded = value.toPrecision(significant);
  if (value === 0 || (value >= 10 && value < 1e5)) return grouped(Number(rounded));
  if (value >= 1e-3 && value < 10) return significant > 1 ? rounded : String(Number(rounded));
  const [digits, exponent] = value.toExponential(significant - 1).split("e");
  return figureText({ digits, error: undefined, exponent: Number(exponent), exact: false });
}

/** What the charts leave out, and why. */
export function omissions(run: ExperimentRun): string[] {
  const pastBudget = run.series.filter((series) => series.pastBudget).map(({ size }) => String(size));
  const zeros = run.functions.some((name) =>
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

/** The page's one sentence, from the exact means at the largest size so far. */
export function finding(run: ExperimentRun, recursive: boolean): TemplateResult | string {
  const last = run.series.findLast((series) => series.mean("uniform", recursive, "exact"));
  const means = run.functions.flatMap((name) => {
    const mean = last?.mean(name, recursive, "exact");
    return mean?.value ? [{ name, ...mean }] : [];
  });
  const best = least(means, ({ value }) => value);
  const uniform = means.find(({ name }) => name === "uniform");
  if (!best || !uniform || best === uniform)
    return "The lower a curve, the fewer samples that function needs.";
  const doubt = restsOnOnePoset(uniform) || run.state !== "Finished" ? "very roughly" : "roughly";
  const inked = (name: string): TemplateResult => html`<b class="inked ink-${name}">${name}</b>`;
  const opening = run.state === "Finished" ? "On" : "So far, on";
  const ratio = unbroken(amount(uniform.value / best.value, 1));
  return html`${opening} random posets of ${best.size} elements, equal chances (${inked("uniform")}) need ${doubt}
    <b>${ratio} times</b> as many samples as the best weights (${inked(best.name)}).`;
}
