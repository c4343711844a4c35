// Importance functions that give each element a weight of its own, such as `a=2, b=0.5`.
import { readWeights, spellName, type Walk } from "../generated/hasse_lab.js";
import { DEFAULTS } from "../generated/settings.ts";

/** The weight of each element in turn. */
export function weightsOf(importance: string, names: string[]): number[] {
  const given = new Map(readWeights(importance));
  return names.map((name) => given.get(name) ?? 1);
}

/** Each element's weight when it first became maximal in this walk, to three digits. */
export function weightsIn(walk: Walk | undefined, names: string[]): number[] {
  const branches = walk?.steps.flatMap((step) => step.branches) ?? [];
  const first = new Map(branches.toReversed().map(({ element, value }) => [element, value]));
  return names.map((_, element) => Number((first.get(element) ?? 1).toPrecision(3)));
}

/** Weights of 1 go without saying, but the text must name one element to be a list of weights at all. */
export function weightsText(weights: number[], names: string[]): string {
  const all = names.map((name, element) => `${spellName(name)}=${weights[element]}`);
  return all.filter((_, element) => weights[element] !== 1).join(", ") || (all[0] ?? DEFAULTS.importance);
}

/** The same weights after an edit. They follow a renamed element and go with a removed one, so none may be left. */
export function carriedOver(
  importance: string,
  before: string[],
  after: string[],
  renamed: boolean,
): string | undefined {
  const present = new Set(after);
  const given = readWeights(importance).map(([name]) => name);
  if (given.every((name) => present.has(name))) return importance;
  if (!renamed && !given.some((name) => present.has(name))) return undefined;
  return weightsText(weightsOf(importance, renamed ? before : after), after);
}
