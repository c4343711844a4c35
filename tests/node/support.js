import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "../../scripts/paths.mjs";
import { readJson } from "../../scripts/shell.mjs";

export const FIGURE_1 = {
  elements: ["a", "b", "c", "d"],
  covers: [
    ["a", "c"],
    ["b", "c"],
    ["b", "d"],
  ],
};

export const fixture = (name) => readJson(join(root, "tests", "fixtures", name));

export function assertNear(actual, expected, slack) {
  assert(Math.abs(actual - expected) <= slack, `${actual} is not within ${slack} of ${expected}`);
}

/** Asserts that `call` throws one of the engine's own errors, with this code and these words. */
export function assertRefused(call, code, mentions = []) {
  assert.throws(call, (error) => {
    assert(error instanceof Error);
    assert.equal(error.code, code, error.stack);
    for (const words of mentions)
      assert(error.message.includes(words), `"${error.message}" omits "${words}"`);
    return true;
  });
}

/** An empty folder outside the checkout, removed once the file's tests have run. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hasse-lab-"));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
