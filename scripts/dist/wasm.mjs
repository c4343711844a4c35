import { copyFileSync, mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { metadata, WASM_TARGET } from "../crates.mjs";
import { cache, generated } from "../paths.mjs";
import { packaged, run } from "../shell.mjs";

/** How the names of wasm-bindgen's files end, and what each file is called in www/generated/. */
const BINDINGS = { "_bg.wasm": "hasse_lab.wasm", ".js": "hasse_lab.js", ".d.ts": "hasse_lab.d.ts" };

/** -O1 makes sampling about 5% faster, and higher levels gain no more. */
const PASSES = ["-O1", "--strip-debug"];

/**
 * Compiles the crate and runs wasm-bindgen and wasm-opt on it, as far as a change makes that necessary.
 * @param {"web" | "quick"} profile
 * @param {string[]} forWasm The arguments that make cargo compile for wasm.
 * @returns The path of the bindings, without their endings.
 */
export function compileWasm(profile, forWasm) {
  run(["cargo", "build", "--locked", "--package=hasse-lab", "--lib", `--profile=${profile}`, ...forWasm]);
  const built = join(metadata().target_directory, WASM_TARGET, profile);
  const wasm = join(built, "hasse_lab.wasm");
  const bindings = join(built, "bindings", "hasse_lab");
  if (Object.keys(BINDINGS).some((ending) => modified(bindings + ending) <= modified(wasm))) {
    runBindgen(wasm, dirname(bindings));
    const bound = `${bindings}_bg.wasm`;
    if (profile === "web") run(packaged("binaryen", "wasm-opt", ...PASSES, bound, "-o", bound));
  }
  return bindings;
}

/**
 * Puts the bindings in www/generated/, from where the TypeScript imports them.
 * @param {string} bindings Their path, without their endings.
 */
export function adoptBindings(bindings) {
  mkdirSync(generated, { recursive: true });
  for (const [ending, name] of Object.entries(BINDINGS))
    copyFileSync(bindings + ending, join(generated, name));
}

/**
 * @param {string} wasm
 * @param {string} folder
 */
function runBindgen(wasm, folder) {
  const tool = ["--package=bindgen", "--profile=tool", `--target-dir=${join(cache, "tools")}`];
  run(["cargo", "run", "--locked", ...tool, "--", wasm, folder]);
}

/** @param {string} file */
function modified(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
