import { copyFileSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { metadata, WASM_TARGET } from "../crates.mjs";
import { cache, generated } from "../paths.mjs";
import { run } from "../shell.mjs";

/** What wasm-bindgen writes, and the name of each file in www/generated/. */
const BINDINGS = {
  "hasse_lab_bg.wasm": "hasse_lab.wasm",
  "hasse_lab.js": "hasse_lab.js",
  "hasse_lab.d.ts": "hasse_lab.d.ts",
};

/**
 * Compiles the crate and runs wasm-bindgen on it, as far as a change makes that necessary.
 * @param {"web" | "quick"} profile
 * @param {string[]} forWasm The arguments that make cargo compile for wasm.
 * @returns The folder that holds the bindings.
 */
export function compileWasm(profile, forWasm) {
  run(["cargo", "build", "--locked", "--lib", `--profile=${profile}`, ...forWasm]);
  const built = join(metadata().target_directory, WASM_TARGET, profile);
  const wasm = join(built, "hasse_lab.wasm");
  const bindings = join(built, "bindings");
  if (Object.keys(BINDINGS).some((file) => modified(join(bindings, file)) <= modified(wasm))) {
    const bindgen = ["--package=bindgen", "--profile=tool", `--target-dir=${join(cache, "bindgen")}`];
    run(["cargo", "run", "--locked", ...bindgen, "--", wasm, bindings]);
  }
  return bindings;
}

/**
 * Puts the bindings in www/generated/, from where the TypeScript imports them.
 * @param {string} folder
 */
export function adoptBindings(folder) {
  mkdirSync(generated, { recursive: true });
  for (const [from, to] of Object.entries(BINDINGS)) copyFileSync(join(folder, from), join(generated, to));
}

/** @param {string} file */
function modified(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
