import assert from "node:assert/strict";
import { test } from "node:test";
import { logAxis, rangeOf } from "../../www/chart/axes.ts";

/** The base-10 logarithm of "1,000", "0.05", "10⁻⁷" or "× 10⁴⁷", as a reader takes it. */
function log10Of(text) {
  const raised = text.match(/10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)$/)?.[1];
  return raised ? Number(raised.normalize("NFKC").replace("−", "-")) : Math.log10(text.replaceAll(",", ""));
}

test("the ticks are the round numbers that one would choose by hand", () => {
  for (const [from, to, count, texts, unit] of [
    [0, 4.2, 8, "1 10 100 1,000 10,000"],
    [0, 8.1, 4, "1 100 10⁴ 10⁶ 10⁸"],
    [-3.5, 0.5, 5, "0.001 0.01 0.1 1"],
    [95, 305, 2, "10¹⁰⁰ 10²⁰⁰ 10³⁰⁰"],
    [0.9, 2.1, 4, "10 20 50 100"],
    [Math.log10(19), Math.log10(31), 3, "20 25 30"],
    [Math.log10(0.19), Math.log10(0.31), 3, "0.20 0.25 0.30"],
    [2567 + Math.log10(2.9), 2567 + Math.log10(5.1), 2, "3 4 5", "× 10²⁵⁶⁷"],
  ]) {
    const axis = logAxis(from, to, count);
    assert.deepEqual([axis.ticks.map(({ text }) => text).join(" "), axis.unit], [texts, unit]);
  }
});

test("however little room there is, two or more ticks rise along the axis, each where its label says", () => {
  for (let from = -7; from < 40; from += 0.137) {
    for (const span of [0.05, 0.24, 0.5, 0.81, 1, 1.9, 2, 2.7, 3.4, 9, 55, 700]) {
      for (const count of [0.5, 1, 2.2, 3, 8]) {
        const { ticks, unit = "1" } = logAxis(from, from + span, count);
        const where = `${from}, ${span}, ${count}`;
        assert(ticks.length >= 2, where);
        assert(from - 1e-9 <= ticks[0].at && ticks.at(-1).at <= from + span + 1e-9, where);
        for (const [index, { at, text }] of ticks.entries()) {
          assert(Math.abs(log10Of(text) + log10Of(unit) - at) < 1e-9, `${text} at ${at}, for ${where}`);
          assert(index === 0 || ticks[index - 1].at < at, where);
        }
      }
    }
  }
});

test("a range holds its values with a margin, and is never narrower than asked", () => {
  assert.deepEqual(rangeOf([3, 3], 1), [2.5, 3.5]);
  assert.deepEqual(rangeOf([100, 0, 40], 1), [-8, 108]);
});
