// JavaScript can pass anything. Whatever it passes, the engine must refuse in words, and never panic.
import assert from "node:assert/strict";
import { test } from "node:test";
import { count, estimate, interval, parse, trace, uniformOrder, variance, write } from "../../dist/engine.js";
import { assertRefused, FIGURE_1 } from "./support.js";

const VALUES = {
  absent: [undefined, null],
  boolean: [true],
  whole: [3],
  fraction: [0.5],
  number: [-1, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 53],
  bigint: [3n],
  string: ["nonsense"],
  symbol: [Symbol("symbol")],
  function: [() => {}],
  array: [[1], [[]], new Array(3)],
  object: [{}, Object.create(null), new Map(), new Date(0), new Float64Array(2)],
};

/** Each place that takes a value: a call with the value in that place, and the kinds that belong there. */
const PLACES = {
  "parse's input": [(value) => parse(value), "string"],
  "parse's options": [(value) => parse("a > b", value), "absent", "object"],
  "parse's format": [(format) => parse("a > b", { format }), "absent"],
  "write's poset": [(value) => write(value, "relations")],
  "write's format": [(value) => write(FIGURE_1, value)],
  "trace's poset": [(value) => trace(value, {})],
  "trace's options": [(value) => trace(FIGURE_1, value), "absent", "object"],
  "trace's seed": [(seed) => trace(FIGURE_1, { seed }), "absent", "whole"],
  "trace's sample": [(sample) => trace(FIGURE_1, { sample }), "absent", "whole"],
  "trace's order": [(order) => trace(FIGURE_1, { order }), "absent"],
  "a name in trace's order": [(name) => trace(FIGURE_1, { order: ["a", "b", "c", name] })],
  "estimate's poset": [(value) => estimate(value, { samples: 1 })],
  "estimate's options": [(value) => estimate(FIGURE_1, value)],
  "estimate's samples": [(samples) => estimate(FIGURE_1, { samples }), "whole"],
  "estimate's seed": [(seed) => estimate(FIGURE_1, { samples: 1, seed }), "absent", "whole"],
  "count's poset": [(value) => count(value)],
  "variance's poset": [(value) => variance(value, {})],
  "variance's method": [(value) => variance(FIGURE_1, value), "absent", "object"],
  "uniformOrder's poset": [(value) => uniformOrder(value)],
  "uniformOrder's options": [(value) => uniformOrder(FIGURE_1, value), "absent", "object"],
  "uniformOrder's seed": [(seed) => uniformOrder(FIGURE_1, { seed }), "absent", "whole"],
  "uniformOrder's sample": [(sample) => uniformOrder(FIGURE_1, { sample }), "absent", "whole"],
  "interval's poset": [(value) => interval(value)],
  "interval's options": [(value) => interval(FIGURE_1, value), "absent", "object"],
  "interval's seed": [(seed) => interval(FIGURE_1, { seed }), "absent", "whole"],
  "interval's importance": [(importance) => interval(FIGURE_1, { importance }), "absent", "string"],
  "interval's watch": [(watch) => interval(FIGURE_1, { watch }), "absent", "function"],
  "interval's error": [
    (relativeError) => interval(FIGURE_1, { relativeError }),
    "absent",
    "whole",
    "fraction",
  ],
  "interval's confidence": [(confidence) => interval(FIGURE_1, { confidence }), "absent", "fraction"],
  importance: [(importance) => variance(FIGURE_1, { importance }), "absent", "string"],
  recursive: [(recursive) => variance(FIGURE_1, { recursive }), "absent", "boolean"],
  "a poset's elements": [(elements) => count({ elements, covers: [] })],
  "an element": [(name) => count({ elements: [name], covers: [] }), "string"],
  "a poset's covers": [(covers) => count({ elements: ["a"], covers })],
  "a cover": [(cover) => count({ elements: ["a"], covers: [cover] })],
  "an end of a cover": [(name) => count({ elements: ["a"], covers: [["a", name]] })],
};

for (const [place, [call, ...welcome]] of Object.entries(PLACES)) {
  test(`refuses every wrong kind of value as ${place}`, () => {
    const wrong = Object.entries(VALUES).flatMap(([kind, values]) => (welcome.includes(kind) ? [] : values));
    for (const value of wrong) assertRefused(() => call(value), "argument");
  });
}

test("refuses values of the right kind that make no sense", () => {
  assertRefused(() => estimate(FIGURE_1, { samples: 0 }), "argument", ["samples"]);
  assertRefused(() => count({ elements: ["twin", "twin"], covers: [] }), "argument", ["twin"]);
  assertRefused(() => count({ ...FIGURE_1, covers: [...FIGURE_1.covers, ["d", "b"]] }), "cycle");
  assertRefused(() => variance(FIGURE_1, { importance: "d +" }), "syntax");
  assertRefused(() => variance(FIGURE_1, { importance: "0 * d" }), "argument");
  for (const order of ["abc", "abcc", "cabd", "abcda"]) {
    assertRefused(() => trace(FIGURE_1, { order: [...order] }), "argument");
  }
});

// An exception that crossed the wasm would skip its clean-up, and use up its stack a little at a time.
test("still works after many refusals", () => {
  for (let i = 0; i < 20_000; i++) assertRefused(() => count({ elements: [i], covers: [] }), "argument");
  assert.equal(count(FIGURE_1), 5n);
});
