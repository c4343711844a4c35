// The engine, as the state is given it.
import { freshSeed, importanceFunctions, Series } from "../generated/hasse_lab.js";
import type { Pool } from "../workers/pool.ts";
import { Functions } from "./functions.ts";

export interface Engine {
  /** For whatever may take long. */
  pool: Pool;
  functions: Functions;
  newSeries(): Series;
  freshSeed(): number;
}

/** The wasm must be ready on this thread. */
export function engineWith(pool: Pool): Engine {
  return { pool, functions: new Functions(importanceFunctions()), newSeries: () => new Series(), freshSeed };
}
