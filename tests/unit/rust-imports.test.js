// Rust lets modules import each other in a circle, so no compiler will say when two have become one tangle.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const ROOT = new URL("../../", import.meta.url);
const CRATES = ["src", ...readdirSync(new URL("crates", ROOT)).map((name) => `crates/${name}/src`)];

/** The code of each module by its path, such as `crate::proof::pilot`, without comments, strings and tests. */
function modulesOf(folder) {
  const files = readdirSync(new URL(folder, ROOT), { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".rs") && !/\b(tests|testing)\b/.test(file));
  const pathOf = (file) => `crate/${file}`.replace(/(\/mod|\/lib)?\.rs$/, "").replaceAll("/", "::");
  const codeOf = (file) =>
    readFileSync(new URL(`${folder}/${file}`, ROOT), "utf8")
      .replace(/^#\[cfg\(test\)\]\nmod \w+ \{.*/ms, "")
      .replace(/\/\/.*|r#"[\s\S]*?"#|r"[^"]*"|'\\?"'|"(?:\\[\s\S]|[^"\\])*"/g, "");
  return new Map(files.map((file) => [pathOf(file), codeOf(file)]));
}

/** `a::{b, c::{self, d}}` as `a::b`, `a::c` and `a::c::d`. */
function flattened(tree) {
  const group = /([\w:]*)\{([^{}]*)\}/;
  let text = tree;
  while (group.test(text))
    text = text.replace(group, (_, prefix, items) =>
      items.match(/[^,\s][^,]*/g).map((item) => prefix + item),
    );
  return text.split(",").map((path) => path.trim().replace(/::self\b/, ""));
}

/** What a module's `use` lines bring in, as pairs of a name and a path. */
function usesOf(code) {
  return [...code.matchAll(/\buse ([^;]+);/g)]
    .flatMap(([, tree]) => flattened(tree))
    .map((item) => [item.match(/[\w*]+$/)[0], item.split(" as ")[0]]);
}

/** Each pair of a module and another that defines something that it names. Re-exports are followed. */
function dependencies(modules) {
  const uses = new Map([...modules].map(([path, code]) => [path, new Map(usesOf(code))]));
  const definer = (module, [first, ...rest]) => {
    if (first === undefined) return module;
    if (first === "crate") return definer("crate", rest);
    if (first === "super") return definer(module.replace(/::\w+$/, ""), rest);
    if (modules.has(`${module}::${first}`)) return definer(`${module}::${first}`, rest);
    const used = uses.get(module).get(first)?.split("::");
    if (!used) return module;
    const isOurs = ["crate", "super"].includes(used[0]) || modules.has(`${module}::${used[0]}`);
    return isOurs ? definer(module, [...used, ...rest]) : undefined;
  };
  return [...modules].flatMap(([from, code]) => {
    const body = code.replace(/\buse [^;]+;/g, "");
    const imported = usesOf(code).map(([, path]) => path);
    const paths = [...imported, ...(body.match(/\w+(::\w+)+/g) ?? [])];
    const reached = new Set(paths.map((path) => definer(from, path.split("::"))));
    return [...reached].filter((to) => to && to !== from).map((to) => [from, to]);
  });
}

/**
 * The dependencies that lie on a circle of siblings, where a folder stands for all that is in it.
 * A module and its own parts are one unit, and may name each other.
 */
function onCircles(modules) {
  const edges = dependencies(modules).flatMap((ends) => {
    const [from, to] = ends.map((path) => path.split("::"));
    const depth = from.findIndex((name, at) => name !== to[at]) + 1;
    if (depth === 0 || depth > to.length) return [];
    return { from: from.slice(0, depth).join(), to: to.slice(0, depth).join(), text: ends.join(" > ") };
  });
  const leadsBack = (edge) => {
    const found = new Set([edge.to]);
    for (const node of found) for (const { from, to } of edges) if (from === node) found.add(to);
    return found.has(edge.from);
  };
  return edges.filter(leadsBack).map(({ text }) => text);
}

test("the search finds a circle through a folder, a re-export and a path in the code", () => {
  const modules = {
    crate: "pub use a::f;",
    "crate::a": "use crate::{b::{self, Inner as Other}, c};",
    "crate::b": "pub use inner::Inner;",
    "crate::b::inner": "fn g() { crate::f() }",
    "crate::c": "use std::fmt;",
  };
  assert.deepEqual(onCircles(new Map(Object.entries(modules))), [
    "crate::a > crate::b",
    "crate::a > crate::b::inner",
    "crate::b::inner > crate::a",
  ]);
});

for (const folder of CRATES) {
  test(`no module in ${folder} imports itself by way of others`, () => {
    const modules = modulesOf(folder);
    assert.equal(dependencies(modules).length > 0, modules.size > 1);
    assert.deepEqual(onCircles(modules), []);
  });
}
