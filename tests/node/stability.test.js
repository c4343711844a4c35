// A shared link names a seed, and must show everyone the same numbers for ever.
import assert from "node:assert/strict";
import { test } from "node:test";
import { estimate, trace } from "../../dist/engine.js";
import { fixture } from "./support.js";

for (const { name, elements, covers, runs } of fixture("seeded.json").posets) {
  test(`every seed gives what it always has on ${name}`, () => {
    const poset = { elements, covers };
    for (const { options, ...pinned } of runs) {
      const { samples, ...traced } = options;
      const got = { estimate: estimate(poset, options), order: trace(poset, traced).order.join(" ") };
      assert.deepEqual({ options, ...got }, { options, ...pinned });
    }
  });
}
