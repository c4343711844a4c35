import { copyFileSync, existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { metadata, WASM_TARGET } from "../crates.mjs";
import { cache, generated } from "../paths.mjs";
import { packaged, run } from "../shell.mjs";

/** The crates that each become a wasm module. */
const MODULES = ["hasse-lab", "hasse-transcoder"];

/** How the names of wasm-bindgen's files end, and how they end in www/generated/. */
const ENDINGS = { "_bg.wasm": ".wasm", ".js": ".js", ".d.ts": ".d.ts" };

/** -O1 makes sampling about 5% faster, and higher levels gain no more. */
const PASSES = ["-O1", "--strip-debug"];

/**
 * Compiles the crates and runs wasm-bindgen and wasm-opt on them, as far as a change makes that necessary.
 * @param {"web" | "quick"} profile
 * @param {string[]} forWasm The arguments that make cargo compile for wasm.
 * @returns The folder of the bindings.
 */
export function compileWasm(profile, forWasm) {
  const packages = MODULES.map((name) => `--package=${name}`);
  run(["cargo", "build", "--locked", ...packages, "--lib", `--profile=${profile}`, ...forWasm]);
  const built = join(metadata().target_directory, WASM_TARGET, profile);
  const folder = join(built, "bindings");
  for (const stem of MODULES.map(stemOf)) {
    const wasm = join(built, `${stem}.wasm`);
    if (Object.keys(ENDINGS).every((ending) => modified(join(folder, stem + ending)) > modified(wasm)))
      continue;
    runBindgen(wasm, folder);
    const bound = join(folder, `${stem}_bg.wasm`);
    if (profile === "web") run(packaged("binaryen", "wasm-opt", ...PASSES, bound, "-o", bound));
  }
  return folder;
}

/**
 * Puts the bindings in www/generated/, from where the TypeScript imports them.
 * @param {string} folder
 */
export function adoptBindings(folder) {
  mkdirSync(generated, { recursive: true });
  for (const name of MODULES) {
    // Trunk keeps the hyphen in a crate's name.
    const stem = existsSync(join(folder, `${name}.js`)) ? name : stemOf(name);
    for (const [from, to] of Object.entries(ENDINGS))
      copyFileSync(join(folder, stem + from), join(generated, stemOf(name) + to));
  }
}

/** @param {string} crate */
function stemOf(crate) {
  return crate.replaceAll("-", "_");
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
