// Which functions did best, where several may be level.
import { min } from "d3-array";

/** A variance this small is what rounding leaves of 0. */
const ROUNDING = 1e-12;
/** The means are shown to two digits, and are no surer than that. */
const LEVEL_WITHIN = 1.05;

export interface Ranking<Name> {
  best: Name[];
  /** Whether the best have no variance at all. */
  areExact: boolean;
  least: number;
}

export function ranked<Name>(means: { name: Name; value: number }[]): Ranking<Name> {
  const least = min(means, ({ value }) => value) ?? 0;
  const areExact = least < ROUNDING;
  const limit = areExact ? ROUNDING : LEVEL_WITHIN * least;
  return { best: means.filter(({ value }) => value < limit).map(({ name }) => name), areExact, least };
}
