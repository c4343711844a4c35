// How engine.d.ts is picked out of the types that wasm-bindgen writes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { publicDeclarations } from "../../scripts/dist/types.mjs";

const BASE = "export interface Base { size: number }";
const PART = 'export type Part = "Private" | 2;';
const RESULT = "/** Not a Private. */\nexport interface Result extends Base {\nparts: Part[];\n}";
const RUN = "/** Runs. */\nexport function run(bytes: Uint8Array): Result;";
const GLUE = [
  "/* eslint-disable */",
  BASE,
  "/** Hidden. */ export class Private { private constructor(); }",
  PART,
  RESULT,
  RUN,
].join("\n");

test("an export brings its comment and the types that it reaches, and no others", () => {
  const published = publicDeclarations('export { run } from "./glue.js";\nawait ready();', GLUE);
  assert.deepEqual(published.trim().split("\n\n").sort(), [BASE, PART, RESULT, RUN].sort());
});

test("an export that the glue lacks is named", () => {
  assert.throws(() => publicDeclarations('export { walk } from "./glue.js";', GLUE), /exports walk/);
});
