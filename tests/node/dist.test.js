import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { parse } from "acorn";
import { dist, root } from "../../scripts/paths.mjs";

const read = (file) => readFileSync(join(dist, file), "utf8");
const [packed] = read("hasse-lab.js").match(/[\w+/=]{100000,}/);
const wasm = inflateSync(Buffer.from(packed, "base64")).toString("latin1");

test("each script can stand inside a script tag, in any encoding", () => {
  for (const file of readdirSync(dist).filter((name) => name.endsWith(".js"))) {
    const text = read(file);
    const at = text.search(/<\/script|<!--|[\u0080-\uffff]/i);
    assert.equal(at, -1, `${file} holds ${text.slice(at, at + 60)}. See docs/develop/building.md.`);
  }
});

test("a browser of 2018 can parse each classic script, and so reach the check that says what it lacks", () => {
  for (const file of readdirSync(dist).filter((name) => name.endsWith(".js") && name !== "engine.js")) {
    const onToken = ({ type, value }) => {
      if (type.label === "regexp") assert.doesNotMatch(value.pattern, /\(\?<[=!]/, file);
    };
    parse(read(file), { ecmaVersion: 2018, onToken });
  }
});

test("the pages hold no code that reloads them", () => {
  for (const file of readdirSync(dist).filter((name) => name.endsWith(".html"))) {
    assert(!read(file).includes("location.reload"), file);
  }
});

test("the wasm keeps the messages and places of its panics", () => {
  for (const words of ["index out of bounds", "panicked at", join("crates", "poset", "src")]) {
    assert(wasm.includes(words), `It lacks "${words}".`);
  }
});

test("nothing in dist/ names a folder of the machine that built it", () => {
  const folders = [
    join(root, "src"),
    join(root, "crates"),
    join(root, "www"),
    `registry${sep}src`,
    `${sep}toolchains${sep}`,
  ];
  for (const text of [wasm, ...readdirSync(dist).map(read)]) {
    for (const folder of folders) assert(!text.includes(folder), `It names ${folder}.`);
  }
});

test("NOTICES.txt has the licences of the bundled packages and crates, and not of the build's tools", () => {
  const notices = read("NOTICES.txt");
  for (const name of [
    "hasse-lab",
    "lit-html",
    "getrandom",
    "num-bigint",
    "rand",
    "wasm-bindgen",
    "web-sys",
  ]) {
    assert.match(notices, new RegExp(`^${name} \\S+ \\(.+\\)\\n=+\\n\\n.`, "m"));
  }
  assert.doesNotMatch(notices, /^(bindgen|esbuild|proptest|serde_derive|walrus) /m);
});
