// The calls of the page "Build and search".
import { Census, type CensusRow, type Method, readRelation, type Tile } from "../generated/hasse_lab.js";

/** A thread lists the posets of each size once, since it is asked about them in many parts. */
const censuses = new Map<number, Census>();

function census(size: number): Census {
  const known = censuses.get(size) ?? new Census(size);
  censuses.set(size, known);
  return known;
}

export const searchCalls = {
  censusTotal: (size: number): number => census(size).total(),
  censusRows: (size: number, from: number, to: number): CensusRow[] => census(size).rows(from, to),
  censusVariances: (size: number, from: number, to: number, method: Method): Float64Array =>
    census(size).variances(from, to, method),
  censusTiles: (size: number, places: number[]): Tile[] => census(size).tiles(Uint32Array.from(places)),
  readRelation,
};
