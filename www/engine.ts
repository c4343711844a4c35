import "./wasm/at-once.ts";

// dist/engine.d.ts declares these and whatever types they mention.
export type { Estimate, Method, Poset } from "./generated/hasse_lab.js";
export { count, estimate, parse, trace, variance, write } from "./generated/hasse_lab.js";
