import { count } from "./generated/hasse_lab.js";
import { compiled } from "./wasm/module.js";

// dist/engine.d.ts declares these and whatever types they mention.
export type { Estimate, Method, Poset } from "./generated/hasse_lab.js";
export { count, estimate, parse, trace, variance, write } from "./generated/hasse_lab.js";

await compiled();

// A runtime compiles each function at its first call, which for a small poset takes twenty times as long as the
// count. Counting this crown, which no formula covers, makes that part of loading.
const covers = ["ad", "ae", "be", "bf", "cf", "cd"].map((pair): [string, string] => [pair[0], pair[1]]);
count({ elements: [..."abcdef"], covers });
