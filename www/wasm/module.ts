import compressed from "inline:wasm";
import { decompress } from "fzstd";
import { initSync } from "../generated/hasse_lab.js";

let compiling: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies its functions on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile();
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(decompress(compressed) as Uint8Array<ArrayBuffer>);
  initSync({ module });
  return module;
}
