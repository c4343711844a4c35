// The built engine against counts, variances and paths that were computed independently of it.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { count, estimate, trace, variance } from "../../dist/engine.js";
import { assertNear, fixture } from "./support.js";

const SAMPLES = 20_000;
/** Past this relative variance the tail is too heavy for so few samples to settle. */
const HEAVY_TAIL = 40;

for (const row of fixture("values.json").posets) {
  const poset = { elements: row.elements, covers: row.covers };
  const methods = Object.entries(row.relativeVariance ?? {}).map(([name, exact]) => {
    const [importance, recursive] = name.split("+");
    return { method: { importance, recursive: Boolean(recursive) }, exact };
  });

  describe(row.name, () => {
    test("has the reference count", () => assert.equal(count(poset), BigInt(row.count)));

    if (methods.length > 0) {
      test("has the reference variance under every method", () => {
        for (const { method, exact } of methods)
          assertNear(variance(poset, method), exact, 1e-9 * (1 + exact));
      });

      test("is estimated to within five standard errors", () => {
        for (const { method, exact } of methods.filter(({ exact }) => exact <= HEAVY_TAIL)) {
          const { samples, log10Mean } = estimate(poset, { ...method, samples: SAMPLES, seed: 7 });
          const standardError = Math.sqrt(Math.abs(exact) / SAMPLES);
          assert.equal(samples, SAMPLES);
          assertNear(10 ** log10Mean / Number(row.count), 1, 5 * standardError + 1e-9);
        }
      });
    }

    for (const { order, forestBound, ...estimates } of row.paths ?? []) {
      test(`has the reference estimates and bound along ${order.join(", ")}`, () => {
        for (const [importance, fraction] of Object.entries(estimates)) {
          const [numerator, denominator = 1] = fraction.split("/");
          const path = trace(poset, { importance, order });
          assert.deepEqual(path.order, order);
          assertNear(path.log10Estimate, Math.log10(numerator / denominator), 1e-9);
          assertNear(path.log10ForestBound, Math.log10(forestBound), 1e-9);
        }
      });
    }
  });
}
