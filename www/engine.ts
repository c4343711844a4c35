import "./wasm/at-once.ts";

// dist/engine.d.ts declares these and whatever types they mention.
export type { Estimate, Interval, Method, Poset } from "./generated/hasse_lab.js";
export {
  before,
  bounds,
  count,
  divergence,
  estimate,
  facts,
  interval,
  mobius,
  parse,
  population,
  posets,
  trace,
  uniformOrder,
  variance,
  write,
} from "./generated/hasse_lab.js";
