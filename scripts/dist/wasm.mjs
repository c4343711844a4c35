import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compress } from "lzma1";
import { generated } from "../paths.mjs";
import { Failure, packaged, run, say } from "../shell.mjs";

export const GLUE_TYPES = join(generated, "hasse_lab.d.ts");
export const PACKED_WASM = join(generated, "hasse_lab.wasm.lzma");
const GLUE = join(generated, "hasse_lab.js");
const OPTIMISED_WASM = join(generated, "hasse_lab.wasm");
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
 * Takes what wasm-bindgen wrote in `folder` into www/generated/, with the wasm optimised and compressed.
 * @param {string} folder
 */
export function adoptWasm(folder) {
  const name = readdirSync(folder).find((file) => file.endsWith(WASM_SUFFIX));
  if (!name) throw new Failure(`wasm-bindgen wrote no wasm in ${folder}.`);
  const wasm = join(folder, name);
  mkdirSync(generated, { recursive: true });
  if (!alreadyPacked(wasm)) pack(wasm);
  const stem = wasm.slice(0, -WASM_SUFFIX.length);
  copyFileSync(`${stem}.js`, GLUE);
  copyFileSync(`${stem}.d.ts`, GLUE_TYPES);
}

/** @param {string} wasm */
function alreadyPacked(wasm) {
  return (
    [PACKED_WASM, UNOPTIMISED_WASM].every(existsSync) &&
    readFileSync(UNOPTIMISED_WASM).equals(readFileSync(wasm))
  );
}

/** @param {string} wasm */
function pack(wasm) {
  say("Optimising the wasm.");
  // Inlining makes the wasm smaller as it stands, but 8% larger once compressed.
  const passes = ["-Os", "--skip-pass=inlining-optimizing", "--strip-producers"];
  const flags = [...passes, ...FEATURES.map((feature) => `--enable-${feature}`)];
  run(packaged("binaryen", "wasm-opt", wasm, ...flags, "-o", OPTIMISED_WASM));
  writeFileSync(PACKED_WASM, compress(readFileSync(OPTIMISED_WASM), 7));
  copyFileSync(wasm, UNOPTIMISED_WASM);
}
