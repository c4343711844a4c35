import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compress } from "lzma1";
import { OPTIMISED_WASM, PACKED_FOLDER } from "./wasm.mjs";

/**
 * The part of the wasm that a bundle calls, compressed with LZMA. So the element carries none of the
 * functions that only engine.js exports.
 * @param {string} code
 * @returns {Promise<Buffer>}
 */
export async function packedFor(code) {
  const wasm = readFileSync(OPTIMISED_WASM);
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(wasm));
  // A bundle holds the glue twice if it has a worker, each time under a name of its own.
  const holders = [...code.matchAll(/([\w$]+)\.__wbindgen_start\b/g)].map(([, name]) => name);
  const isCalled = (/** @type {string} */ name) =>
    holders.some((holder) => code.includes(`${holder}.${name}(`));
  const unused = exported
    .filter(({ kind, name }) => kind === "function" && !name.startsWith("__") && !isCalled(name))
    .map(({ name }) => name);

  const cached = join(PACKED_FOLDER, createHash("sha256").update(wasm).update(unused.join()).digest("hex"));
  if (!existsSync(cached)) {
    mkdirSync(PACKED_FOLDER, { recursive: true });
    writeFileSync(cached, compress(await without(unused, wasm), 9));
  }
  return readFileSync(cached);
}

/**
 * @param {string[]} exported
 * @param {Uint8Array} wasm
 */
async function without(exported, wasm) {
  const { default: binaryen } = await import("binaryen");
  const module = binaryen.readBinary(wasm);
  for (const name of exported) module.removeExport(name);
  module.runPasses(["remove-unused-module-elements"]);
  binaryen.setDebugInfo(false);
  return module.emitBinary();
}
