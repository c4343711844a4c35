import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import { generated } from "../paths.mjs";
import { Failure, packaged, run, say } from "../shell.mjs";

export const GLUE_TYPES = join(generated, "hasse_lab.d.ts");
export const PACKED_WASM = join(generated, "hasse_lab.wasm.gz");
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
 * Takes what wasm-bindgen wrote in `folder` into www/generated/, with the wasm optimised and gzipped.
 * @param {string} folder
 */
export async function adoptWasm(folder) {
  const name = readdirSync(folder).find((file) => file.endsWith(WASM_SUFFIX));
  if (!name) throw new Failure(`wasm-bindgen wrote no wasm in ${folder}.`);
  const wasm = join(folder, name);
  mkdirSync(generated, { recursive: true });
  if (!alreadyPacked(wasm)) await pack(wasm);
  const stem = wasm.slice(0, -WASM_SUFFIX.length);
  copyFileSync(`${stem}.js`, GLUE);
  copyFileSync(`${stem}.d.ts`, GLUE_TYPES);
}

/** @param {string} wasm */
function alreadyPacked(wasm) {
  return existsSync(UNOPTIMISED_WASM) && readFileSync(UNOPTIMISED_WASM).equals(readFileSync(wasm));
}

/** @param {string} wasm */
async function pack(wasm) {
  say("Optimising the wasm.");
  // Inlining makes the wasm smaller as it stands, but 8% larger once compressed.
  const passes = ["-Os", "--skip-pass=inlining-optimizing", "--strip-producers"];
  const flags = [...passes, ...FEATURES.map((feature) => `--enable-${feature}`)];
  run(packaged("binaryen", "wasm-opt", wasm, ...flags, "-o", OPTIMISED_WASM));
  // Zopfli writes ordinary gzip, 4% smaller than zlib's.
  writeFileSync(PACKED_WASM, await gzipAsync(readFileSync(OPTIMISED_WASM), { numiterations: 5 }));
  copyFileSync(wasm, UNOPTIMISED_WASM);
}
