// Many walks in the built engine. The divergences were computed independently.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { divergence, estimate, parse, population } from "../../dist/engine.js";

const { posets } = JSON.parse(readFileSync(new URL("../fixtures/explore.json", import.meta.url), "utf8"));
const GRID = parse("6x6 grid");

test("the divergences of the reference posets", () => {
  for (const row of posets)
    for (const [importance, expected] of Object.entries(row.divergence))
      assert(Math.abs(divergence(row, { importance }) - expected) < 1e-9, `${row.name}, ${importance}`);
});

test("without resampling it is the mean of as many samples, from either end", () => {
  const poset = parse("a > c, b > c, b > d, d > e");
  for (const from of ["top", "bottom"]) {
    const { log10Estimate } = population(poset, {
      importance: "spaces",
      walks: 50,
      resample: false,
      seed: 4,
      from,
    });
    assert(
      Math.abs(
        log10Estimate - estimate(poset, { importance: "spaces", samples: 50, seed: 4, from }).log10Mean,
      ) < 1e-12,
    );
  }
});

test("it resamples just where fewer than half are effective, and each run is another", () => {
  const [first, second] = [0, 1].map((run) => population(GRID, { importance: "uniform", walks: 100, run }));
  assert(first.resampledAt.length > 0 && first.log10Estimate !== second.log10Estimate);
  assert.deepEqual(
    first.resampledAt,
    [...first.effective.keys()].filter((depth) => first.effective[depth] < 50),
  );
});

test("walks past the limit get a clear error", () => {
  assert.throws(() => population(GRID, { walks: 10_001 }), { code: "limit", message: /10,000/ });
  assert.throws(() => population(GRID, { walks: 2 ** 40 }), { code: "limit" });
  for (const options of [undefined, { walks: 1.5 }, { walks: 2, resample: "yes" }])
    assert.throws(() => population(GRID, options), { code: "argument" });
});

test("a seed gives the run that it gives in native code", () => {
  const run = population(GRID, { importance: "uniform", walks: 100, lookAhead: false, seed: 7, run: 3 });
  assert.deepEqual([run.log10Estimate, run.resampledAt], [15.237648256630768, [11, 17, 24, 32]]);
});
