import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { dist, root } from "../../scripts/paths.mjs";

const read = (file) => readFileSync(join(dist, file), "utf8");

test("hasse-lab.js is at most 700 KB gzipped", () => {
  const { length } = gzipSync(read("hasse-lab.js"));
  assert(length <= 700_000, `It is ${length} bytes.`);
});

test("hasse-lab.js can stand inside a script tag, in any encoding", () => {
  assert.equal(read("hasse-lab.js").match(/<\/script|<!--|[\u0080-\uffff]/i)?.[0], undefined);
});

test("nothing in dist/ names a folder of the machine that built it", () => {
  const [packed] = read("engine.js").match(/[\w+/=]{10000,}/);
  const wasm = gunzipSync(Buffer.from(packed, "base64")).toString("latin1");
  const folders = [join(root, "src"), join(root, "www"), `registry${sep}src`, `${sep}toolchains${sep}`];
  for (const text of [wasm, ...readdirSync(dist).map(read)]) {
    for (const folder of folders) assert(!text.includes(folder), `It names ${folder}.`);
  }
});

test("NOTICES.txt has the licences of the bundled packages and crates, and not of the build's tools", () => {
  const notices = read("NOTICES.txt");
  for (const name of ["hasse-lab", "lit-html", "num-bigint", "wasm-bindgen"]) {
    assert.match(notices, new RegExp(`^${name} \\S+ \\(.+\\)\\n=+\\n\\n.`, "m"));
  }
  assert.doesNotMatch(notices, /^(esbuild|proptest|serde_derive) /m);
});
