// The engine from the bottom, against independent answers and against the top of the poset turned over.
import assert from "node:assert/strict";
import { test } from "node:test";
import { estimate, parse, trace, variance } from "../../dist/engine.js";
import { assertNear, fixture } from "./support.js";

const { posets } = fixture("explore.json");

test("has the reference variances", () => {
  for (const poset of posets)
    assertNear(
      variance(poset, { importance: "descendants", from: "bottom" }),
      poset.varianceFromBottom,
      1e-9,
    );
});

test("draws the samples that the dual poset gives from the top", () => {
  for (const { elements, covers } of posets) {
    const dual = { elements, covers: covers.map(([upper, lower]) => [lower, upper]) };
    for (const [index, importance] of [
      "uniform",
      "spaces",
      "shared",
      "race",
      "ideal",
      "d + c * h",
    ].entries()) {
      const options = { importance, recursive: index % 2 === 1, seed: 5, samples: 50 };
      for (const call of [trace, estimate])
        assert.deepEqual(
          call({ elements, covers }, { ...options, from: "bottom" }),
          call(dual, { ...options, from: "top" }),
        );
    }
  }
});

test("takes an order from the bottom up, and refuses an end that is none", () => {
  const poset = parse("a > c, b > c, b > d");
  const { steps, log10Estimate } = trace(poset, {
    importance: "uniform",
    from: "bottom",
    order: [..."cadb"],
  });
  assert.deepEqual(
    steps.map(({ maximal }) => maximal.join("")),
    ["cd", "ad", "d", "b"],
  );
  assertNear(10 ** log10Estimate, 4, 1e-9);
  assert.throws(() => trace(poset, { from: "bottom", order: [..."abcd"] }), /“c” must come before it/);
  assert.throws(() => variance(poset, { from: "left" }), { code: "argument", message: /“top” or “bottom”/ });
});
