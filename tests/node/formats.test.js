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

for (const row of fixture("written.json")) {
  test(`does not misread ${row.name}`, () => {
    let poset;
    try {
      poset = parse(row.text);
    } catch (error) {
      return assert.deepEqual([row.must, error.code], ["not misread", "syntax"], error.message);
    }
    const offered = row.must === "offer" ? poset.alternatives : [];
    const readings = [poset, ...offered.map((format) => parse(row.text, { format }))];
    const sizes = readings.map((reading) => `${reading.elements.length}, ${count(reading)}`);
    assert(sizes.includes(`${row.elements}, ${row.count}`), sizes.join("; "));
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

for (const [encoding, hex, names] of [
  ["windows-1251", "d1f2e5edfb203e20eaf0fbf8e0", ["Стены", "крыша"]],
  ["gbk", "c9e8bcc6203e20bfaab7a2", ["设计", "开发"]],
  ["shift_jis", "835c83748367203e20955c", ["ソフト", "表"]],
  ["euc-kr", "bcb3b0e8203e20b0b3b9df", ["설계", "개발"]],
]) {
  test(`reads ${encoding} with the platform's decoder`, () => {
    const bytes = Buffer.from(hex, "hex");
    assert.deepEqual(parse(bytes).covers, [names]);
    assert.deepEqual(parse(bytes, { encoding }).notes, []);
  });
}

test("an error about the input has its place", () => {
  assert.throws(() => parse("$a < b$,\n$b \\foo c$"), { code: "syntax", line: 2, column: 2, length: 8 });
  assert.throws(() => parse("a > b\nb > a"), { code: "cycle", line: 2, column: 1, length: 5 });
});

test("refuses options that make no sense", () => {
  assertRefused(() => parse("a", { columns: [{ name: "a", sense: "up" }] }), "argument", ["columns"]);
  assertRefused(() => parse(Uint8Array.of(0xe9), { encoding: "klingon" }), "argument", ["klingon"]);
});

test("writes JSON with the key that each version of networkx reads", () => {
  const { edges, links } = JSON.parse(write(FIGURE_1, "json"));
  const covers = FIGURE_1.covers.map(([source, target]) => ({ source, target }));
  assert.deepEqual([edges, links], [covers, covers]);
});
