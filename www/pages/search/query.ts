// Which of all the posets of one size are asked for, and in what order.
import type { CensusRow } from "../../generated/hasse_lab.js";

/** What a poset has or lacks. It is `exact` if the chosen function has no variance on it. */
export const FACTS = {
  exact: "Function is exact",
  connected: "Connected",
  forest: "Forest, roots on top",
  graded: "Graded",
  seriesParallel: "Series-parallel",
  lattice: "Lattice",
  modular: "Modular",
  distributive: "Distributive",
  complemented: "Complemented",
};
export const MEASURES = { height: "Height", width: "Width" };
export const SORTS = {
  fewest: "Fewest orders first",
  most: "Most orders first",
  worst: "Highest variance first",
  best: "Lowest variance first",
};

export type Fact = keyof typeof FACTS;
export type Measure = keyof typeof MEASURES;

export interface Query {
  facts: [Fact, wanted: boolean][];
  measures: [Measure, wanted: number][];
  sort: keyof typeof SORTS;
}

/** The places in the list of the posets that fit. */
export function matches(rows: CensusRow[], variances: number[], { facts, measures, sort }: Query): number[] {
  const has = (place: number, fact: Fact): boolean =>
    fact === "exact" ? variances[place] === 0 : rows[place][fact];
  const fits = (place: number): boolean =>
    facts.every(([fact, wanted]) => has(place, fact) === wanted) &&
    measures.every(([measure, wanted]) => rows[place][measure] === wanted);
  const keys = sort === "fewest" || sort === "most" ? rows.map(({ orders }) => orders) : variances;
  const sign = sort === "fewest" || sort === "best" ? 1 : -1;
  return [...rows.keys()].filter(fits).sort((a, b) => sign * (keys[a] - keys[b]));
}
