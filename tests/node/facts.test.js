// The engine's facts against SageMath's, which tests/fixtures/explore.json holds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { before, bounds, facts, mobius } from "../../dist/engine.js";

const { posets } = JSON.parse(readFileSync(new URL("../fixtures/explore.json", import.meta.url), "utf8"));

test("the facts, bounds, Möbius functions and pairs of the reference posets", () => {
  assert(posets.length > 20);
  for (const row of posets) {
    const found = facts(row);
    const counted = {
      ...found,
      maximal: found.maximal.toSorted(),
      minimal: found.minimal.toSorted(),
      height: found.longestChain.length,
      width: found.largestAntichain.length,
      components: found.components.length,
      downSets: String(found.downSets),
    };
    for (const [name, value] of Object.entries(row.facts))
      assert.deepEqual(counted[name], value, `${row.name}: ${name}`);
    for (const expected of row.bounds) {
      const { upper, lower, join, meet } = bounds(row, expected.of);
      assert.deepEqual({ of: expected.of, upper: upper.sort(), lower: lower.sort(), join, meet }, expected);
    }
    for (const [lower, upper, value] of row.mobius) assert.equal(mobius(row, lower, upper), BigInt(value));
    for (const [a, b, orders] of row.before) assert.equal(before(row, a, b), BigInt(orders));
  }
});

test("a name that is no element's is refused", () => {
  const poset = { elements: ["a"], covers: [] };
  for (const ask of [
    () => bounds(poset, ["z"]),
    () => mobius(poset, "a", "z"),
    () => before(poset, "z", "a"),
  ])
    assert.throws(ask, { code: "argument", message: "The poset has no element named “z”." });
  assert.throws(() => mobius(poset, 0, "a"), { code: "argument", message: /“lower”/ });
});
