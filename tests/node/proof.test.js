// The proven interval and the uniform orders, in the engine that ships.
import assert from "node:assert/strict";
import { test } from "node:test";
import { count, interval, parse, uniformOrder } from "../../dist/engine.js";
import { assertNear, assertRefused, FIGURE_1, fixture } from "./support.js";

const references = fixture("values.json").posets;
const grid = references.find(({ name }) => name === "grid 6x6");

for (const { name, elements, covers, count } of references) {
  test(`the interval holds the count of ${name}`, () => {
    const { log10Lower, log10Upper } = interval(
      { elements, covers },
      { confidence: 0.999, relativeError: 0.2 },
    );
    const truth = Math.log10(Number(count));
    assert(log10Lower <= truth && truth <= log10Upper, `${truth} is not in ${log10Lower} to ${log10Upper}`);
    assert(log10Upper - log10Lower <= 2 * Math.log10(1.2) + 1e-12);
  });
}

test("each of Figure 1's five orders is drawn a fifth of the time", () => {
  const drawn = Array.from({ length: 2500 }, (_, sample) => uniformOrder(FIGURE_1, { sample }).join(""));
  const orders = ["abcd", "abdc", "bacd", "badc", "bdac"];
  assert.deepEqual([...new Set(drawn)].sort(), orders);
  // The standard deviation is 20.
  for (const order of orders) assertNear(drawn.filter((one) => one === order).length, 500, 70);
});

test("a watcher may stop the interval, call the engine, or throw", () => {
  const seen = [];
  const stopped = interval(grid, { watch: (soFar) => seen.push(soFar) < 3 && count(FIGURE_1) === 5n });
  assert.deepEqual([seen.length, stopped], [3, seen[2]]);
  assert(stopped.pairs < interval(grid).pairs);
  assert.throws(() => interval(grid, { watch: () => assert.fail("Mine") }), /Mine/);
});

test("an interval that is out of reach is refused before any pair is drawn", () => {
  const watch = () => assert.fail("It began.");
  assertRefused(() => interval(parse("grid 15x15"), { importance: "uniform", watch }), "budget", ["wider"]);
});
