import assert from "node:assert/strict";
import { test } from "node:test";
import { ranked } from "../../www/pages/experiment/ranking.ts";

function best(values) {
  const { best, areExact } = ranked(Object.entries(values).map(([name, value]) => ({ name, value })));
  return [best.join(" "), areExact];
}

test("a variance of 0 is the best of all, and rounding does not break a tie", () => {
  assert.deepEqual(best({ a: 0.1, b: 0, c: 0.01, d: 2e-16 }), ["b d", true]);
  assert.deepEqual(best({ a: 0.1, b: 0.02, c: 0.0201, d: 0.03 }), ["b c", false]);
  assert.deepEqual(best({ a: 3, b: 1e-9 }), ["b", false]);
});
