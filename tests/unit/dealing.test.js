// A hand-in is marked by dealing its exercises again, so format version 3 must go on dealing what it first dealt.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deal, Workbench } from "../../www/generated/hasse_lab.js";
import "./support.js";

const PINNED = JSON.parse(readFileSync(new URL("../fixtures/practice-3.json", import.meta.url)));

/** A student's variant of a dealt exercise, and the elements that its first question rings. */
function described(kind, level, from) {
  const { drawing, importance, recursive } = deal(kind, level, 1, from);
  const method = { importance, recursive, from };
  const own = new Workbench(drawing.poset, false).variant(kind, method, 1, "20250001", 3);
  const { elements, covers } = own.drawing.poset;
  const { marked } = new Workbench(own.drawing.poset, false).sheet(kind, method, own.seed, [], []).question;
  const ends = new Uint16Array(covers.slice().buffer);
  return [elements.join(" "), ends.join(" "), own.seed, marked.join(" ")].join(" | ");
}

test("every kind deals the variants that it dealt when version 3 began", () => {
  for (const [name, expected] of Object.entries(PINNED)) {
    const [kind, level, from] = name.split(" ");
    assert.equal(described(kind, Number(level), from), expected, name);
  }
});
