import gzipped from "inline:wasm";
import { initSync } from "../generated/hasse_lab.js";

let compiling: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies its functions on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile();
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  const unzipped = new Response(gzipped).body?.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unzipped).arrayBuffer());
  initSync({ module });
  return module;
}
