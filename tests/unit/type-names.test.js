// TypeScript merges two interfaces of one name without a word, and Rust lets two modules each have such a type.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

test("no two of the engine's types share a name", () => {
  const declarations = readFileSync(new URL("../../www/generated/hasse_lab.d.ts", import.meta.url), "utf8");
  const names = [...declarations.matchAll(/^export (?:interface|type|class) (\w+)/gm)].map(
    ([, name]) => name,
  );
  assert(names.length > 50);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});
