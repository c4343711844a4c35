// A shared link names a seed, and must show everyone the same numbers for ever.
import assert from "node:assert/strict";
import { test } from "node:test";
import { estimate, trace, uniformOrder } from "../../dist/engine.js";
import { numbered, pins } from "./samples.js";
import { fixture } from "./support.js";

for (const { name, elements, covers, uniformOrder: drawn, runs } of fixture("seeded.json").posets) {
  test(`every seed gives what it always has on ${name}`, () => {
    const poset = { elements, covers };
    assert.equal(uniformOrder(poset, { seed: 7, sample: 3 }).join(" "), drawn);
    for (const { options, ...pinned } of runs) {
      const { samples, ...traced } = options;
      const got = { estimate: estimate(poset, options), order: trace(poset, traced).order.join(" ") };
      assert.deepEqual({ options, ...got }, { options, ...pinned });
    }
  });
}

for (const { name, poset, methods } of fixture("samples.json")) {
  test(`the samples of the first release are still drawn on ${name}`, () => {
    for (const [method, [orders, ...values]] of Object.entries(methods)) {
      const [gotOrders, ...got] = pins({ trace, estimate }, numbered(poset), method);
      assert.equal(gotOrders, orders, method);
      const close = values.every((value, k) => Math.abs(got[k] - value) <= 1e-12 * Math.max(1, value));
      assert.ok(close, `${method}: ${got} for ${values}`);
    }
  });
}
