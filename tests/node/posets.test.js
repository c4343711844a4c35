import assert from "node:assert/strict";
import { test } from "node:test";
import { count, posets, variance } from "../../dist/engine.js";

test("posets gives as many as the OEIS has in A000112, in the form that the other functions take", () => {
  assert.deepEqual(
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((n) => posets(n).length),
    [1, 1, 2, 5, 16, 63, 318, 2045, 16999],
  );
  assert.deepEqual(posets(3).map(count).sort(), [1n, 2n, 2n, 3n, 6n]);
});

test("posets refuses any other size", () => {
  for (const n of [9, 2 ** 32, 1e300]) assert.throws(() => posets(n), { code: "limit", message: /up to 8/ });
  for (const n of [-1, 2.5, Number.NaN, "3", undefined]) assert.throws(() => posets(n), { code: "argument" });
});

/** Each order's estimate under `spaces`, as a fraction of whole numbers. */
function estimates({ elements, covers }) {
  const below = (v) =>
    new Set([v, ...covers.flatMap(([upper, lower]) => (upper === v ? [...below(lower)] : []))]);
  const from = (left) => {
    if (left.length === 0) return [[1n, 1n]];
    const maximal = left.filter((v) => !covers.some(([upper, lower]) => lower === v && left.includes(upper)));
    // Over 7!, every weight is whole.
    const weight = (v) =>
      BigInt((5040 * (left.length + below(v).size - 1)) / (left.length - below(v).size + 1));
    const total = maximal.map(weight).reduce((a, b) => a + b);
    return maximal.flatMap((m) =>
      from(left.filter((v) => v !== m)).map(([above, under]) => [above * total, under * weight(m)]),
    );
  };
  return from(elements);
}

test("a variance is 0 on just those posets where every order gives the count, so that the search may call it exact", () => {
  for (const poset of posets(6)) {
    const all = estimates(poset);
    const isExact = all.every(([above, under]) => above === under * BigInt(all.length));
    assert.equal(variance(poset, { importance: "spaces" }) === 0, isExact, JSON.stringify(poset.covers));
  }
});
