// How the page words its numbers, and what it has to admit about a run.
import { html, type TemplateResult } from "lit";
import { figureText, grouped, listed, unbroken } from "../../ui/words.ts";
import { ranked } from "./ranking.ts";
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

function inked(names: string[]): unknown[] {
  const joint = (index: number): string => (index === 0 ? "" : index < names.length - 1 ? ", " : " and ");
  return names.map((name, index) => html`${joint(index)}<b class="inked ink-${name}">${name}</b>`);
}

/** The page's one sentence, from the exact means at the largest size so far. */
export function finding(run: ExperimentRun, recursive: boolean): TemplateResult | string {
  const last = run.series.findLast((series) => series.mean("uniform", recursive, "exact"));
  const uniform = last?.mean("uniform", recursive, "exact");
  if (!uniform) return "The lower a curve, the fewer samples that function needs.";
  const means = run.functions.flatMap((name) => {
    const mean = last?.mean(name, recursive, "exact");
    return mean ? [{ name, ...mean }] : [];
  });
  const { best, areExact, least } = ranked(means);
  const opening = run.state === "Finished" ? "On" : "So far, on";
  const equal = html`equal chances (${inked(["uniform"])})`;
  if (areExact)
    return html`${opening} every poset of ${uniform.size} elements in this run, one sample gives the exact count under
      ${inked(best)}${best.includes("uniform") ? "" : html`, but not under ${equal}`}.`;
  if (best.includes("uniform"))
    return html`${opening} random posets of ${uniform.size} elements, no weights do clearly better than ${equal}.`;
  const compared = [uniform, ...means.filter(({ name }) => best.includes(name))];
  const doubt = compared.some(restsOnOnePoset) || run.state !== "Finished" ? "very roughly" : "roughly";
  const ratio = uniform.value / least;
  return html`${opening} random posets of ${uniform.size} elements, ${equal} need ${doubt}
    <b>${unbroken(amount(ratio, ratio < 2 ? 2 : 1))} times</b> as many samples as the best weights (${inked(best)}).`;
}
