// What the style sheets must keep to, for browsers that the other tests do not run.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const WWW = new URL("../../www/", import.meta.url);

/** Older Safari drops the whole declaration if this shorthand gives a style or a colour too. */
function longDecorations(css) {
  return css.match(/(?<![\w-])text-decoration\s*:\s*[^\s;}"]+\s+[^\s;}!"][^;}"]*/g) ?? [];
}

test("text-decoration is given one value at most", () => {
  const sample =
    "a { text-decoration: none } b { text-decoration: underline dotted; text-decoration-color: red }";
  assert.deepEqual(longDecorations(sample), ["text-decoration: underline dotted"]);
  const files = readdirSync(WWW, { recursive: true }).filter((file) => /\.(css|html)$/.test(file));
  assert.ok(files.length > 20);
  const found = files.flatMap((file) =>
    longDecorations(readFileSync(new URL(file.replaceAll("\\", "/"), WWW), "utf8")).map(
      (rule) => `${file}: ${rule}`,
    ),
  );
  assert.deepEqual(found, []);
});
