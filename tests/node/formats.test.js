// The built engine against text as people type it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { count, parse, write } from "../../dist/engine.js";
import { assertRefused, FIGURE_1, fixture } from "./support.js";

for (const row of fixture("typed.json")) {
  if (row.error) {
    test(`refuses ${row.name}`, () => assertRefused(() => parse(row.text), row.error, row.mentions));
    continue;
  }
  test(`reads ${row.name}`, () => {
    const poset = parse(row.text);
    assert.equal(poset.elements.length, row.elements);
    assert.equal(count(poset), BigInt(row.count));
    const covered = new Set(poset.covers.map(([, lower]) => lower));
    if (row.maximal)
      assert.deepEqual(poset.elements.filter((name) => !covered.has(name)).sort(), row.maximal);
    if (row.note) assert.notDeepEqual(poset.notes, []);
    assert.deepEqual(parse(new TextEncoder().encode(row.text)), poset);
  });
}

for (const format of ["relations", "dot", "mermaid", "sage", "matrix", "json", "hasse-lab"]) {
  test(`recognises and reads back what it writes as ${format}`, () => {
    const { elements, covers, format: recognised } = parse(write(FIGURE_1, format));
    assert.deepEqual({ elements, covers }, FIGURE_1);
    assert.equal(recognised, format);
  });
}

test("names the limit that an input is past", () => {
  const names = Array.from({ length: 2001 }, (_, index) => `x${index}`);
  assertRefused(() => parse(names.join(" > ")), "limit", ["2,000"]);
  assertRefused(() => count({ elements: names, covers: [] }), "limit", ["2,000"]);
  assertRefused(() => parse(" ".repeat(17 << 20)), "limit", ["16 MB"]);
});

test("reads Windows-1252 with its own signs", () => {
  const bytes = Uint8Array.from("caf\xe9 > \x80", (c) => c.charCodeAt(0));
  assert.deepEqual(parse(bytes).covers, [["café", "€"]]);
});
