import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const WWW = new URL("../../www/", import.meta.url);
const files = readdirSync(WWW, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !file.startsWith("generated/"));

/** Every import as [from, to], imports of types included. A package goes by its name. */
const imports = files.flatMap((file) =>
  [...readFileSync(new URL(file, WWW), "utf8").matchAll(/\b(?:from|import)[ (]"([^"]+)"/g)].map(
    ([, path]) => [
      file,
      path.startsWith(".") ? posix.join(posix.dirname(file), path).replace(/\.js$/, ".ts") : path,
    ],
  ),
);

function reachable(edges, start) {
  const found = new Set(edges.filter(([from]) => from === start).map(([, to]) => to));
  for (const node of found) for (const [from, to] of edges) if (from === node) found.add(to);
  return found;
}

function inCycles(edges) {
  const between = edges.filter(([from, to]) => from !== to);
  return [...new Set(between.map(([from]) => from))].filter((node) => reachable(between, node).has(node));
}

test("the search finds the imports, and finds a cycle where there is one", () => {
  assert(reachable(imports, "element.ts").has("state/stepper.ts"));
  assert.deepEqual(inCycles(["ab", "bc", "cb", "cd"].map((edge) => [...edge])), ["b", "c"]);
});

test("no file imports itself by way of others", () => {
  assert.deepEqual(inCycles(imports), []);
});

test("only the Practice page loads the marking and its libraries", () => {
  const isMarking = (file) => file === "papaparse" || file.startsWith("practice/marking/");
  const entries = files.filter((file) => file === "element.ts" || file.endsWith("/main.ts"));
  const loading = entries.filter((entry) => [...reachable(imports, entry)].some(isMarking));
  assert.deepEqual(loading, ["pages/practice/main.ts"]);
});

test("no folder imports itself by way of others", () => {
  // The files at the top are the entry points and their published types, and each stands alone.
  const folderOf = (file) => (file.includes("/") ? posix.dirname(file) : file);
  assert.deepEqual(inCycles(imports.map((ends) => ends.map(folderOf))), []);
  assert.deepEqual(inCycles(imports.map((ends) => ends.map((file) => file.split("/")[0]))), []);
});

test("the state reaches no view, no package but signals, and none of the browser's threads", () => {
  const allowed =
    /^(state\/|practice\/state\/|storage\/|@preact\/signals-core|generated\/|ui\/(words|ends)|workers\/((search-)?calls|errors|group|pool)|wasm\/transcoder)/;
  const reached = files
    .filter((file) => /^(state|storage|practice\/state)\//.test(file))
    .flatMap((file) => [...reachable(imports, file)]);
  assert.deepEqual(
    reached.filter((file) => !allowed.test(file)),
    [],
  );
});
