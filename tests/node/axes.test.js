import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { www } from "../../scripts/paths.mjs";

const entryPoints = [join(www, "chart", "axes.ts")];
const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
const { logAxis } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

test("an axis has at least two ticks, however little room it has", () => {
  for (let from = -7; from < 40; from += 0.137) {
    for (const span of [0.05, 0.24, 0.5, 0.81, 1, 1.9, 2, 2.7, 3.4, 9, 55, 700]) {
      for (const count of [0.5, 1, 2.2, 3, 8]) {
        const { ticks } = logAxis(from, from + span, count);
        const inside = ticks.filter(({ at }) => from - 1e-9 <= at && at <= from + span + 1e-9);
        assert(new Set(inside.map(({ text }) => text)).size >= 2, `${from}, ${span}, ${count}`);
      }
    }
  }
});
