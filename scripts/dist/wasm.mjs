import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

import { generated } from "../paths.mjs";
import { Failure, packaged, run, say } from "../shell.mjs";

export const GLUE_TYPES = join(generated, "hasse_lab.d.ts");
export const PACKED_FOLDER = join(generated, "packed");
const GLUE = join(generated, "hasse_lab.js");
export const OPTIMISED_WASM = join(generated, "hasse_lab.wasm");
const UNOPTIMISED_WASM = join(generated, "unoptimised.wasm");

const WASM_SUFFIX = "_bg.wasm";
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
  "simd",
];

/**
 * Takes what wasm-bindgen wrote in `folder` into www/generated/, with the wasm optimised.
 * @param {string} folder
 */
export async function adoptWasm(folder) {
  const name = readdirSync(folder).find((file) => file.endsWith(WASM_SUFFIX));
  if (!name) throw new Failure(`wasm-bindgen wrote no wasm in ${folder}.`);
  const wasm = join(folder, name);
  mkdirSync(generated, { recursive: true });
  if (!alreadyOptimised(wasm)) await optimise(wasm);
  const stem = wasm.slice(0, -WASM_SUFFIX.length);
  copyFileSync(`${stem}.js`, GLUE);
  copyFileSync(`${stem}.d.ts`, GLUE_TYPES);
}

/** @param {string} wasm */
function alreadyOptimised(wasm) {
  return existsSync(UNOPTIMISED_WASM) && readFileSync(UNOPTIMISED_WASM).equals(readFileSync(wasm));
}

/** @param {string} wasm */
async function optimise(wasm) {
  say("Optimising the wasm.");
  writeFileSync(OPTIMISED_WASM, await withBareTraps(readFileSync(wasm)));
  // Inlining makes the wasm smaller as it stands, but 8% larger once compressed. In the order of their
  // names, like functions stand together and compress better.
  const passes = [
    "--dae-optimizing",
    "-Os",
    "--skip-pass=inlining-optimizing",
    "--reorder-functions-by-name",
    "--strip-producers",
    "--zero-filled-memory",
  ];
  const flags = [...passes, ...FEATURES.map((feature) => `--enable-${feature}`)];
  run(packaged("binaryen", "wasm-opt", OPTIMISED_WASM, ...flags, "-o", OPTIMISED_WASM));
  rmSync(PACKED_FOLDER, { recursive: true, force: true });
  copyFileSync(wasm, UNOPTIMISED_WASM);
}

/**
 * Makes a failed index or unwrap a bare trap, which saves 2% of the download in messages and places.
 * The crash is still caught and reported, and a native build of the same input names the place.
 * @param {Uint8Array} wasm
 */
async function withBareTraps(wasm) {
  const { default: binaryen } = await import("binaryen");
  const failure =
    /^core\b.*::(panic_bounds_check|panic_const_\w+|slice_index_fail|slice_error_fail|unwrap_failed)\b/;
  const module = binaryen.readBinary(wasm);
  // Binaryen's types leave these out.
  /** @type {{ getName(target: number): string, setBody(target: number, body: number): void }} */
  const functions = Reflect.get(binaryen, "Function");
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const candidate = module.getFunctionByIndex(index);
    if (failure.test(functions.getName(candidate))) functions.setBody(candidate, module.unreachable());
  }
  binaryen.setDebugInfo(true);
  return module.emitBinary();
}
