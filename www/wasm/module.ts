import compressed from "inline:wasm";
import { XzReadableStream } from "xz-decompress";
import { initSync } from "../generated/hasse_lab.js";

let compiling: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies its functions on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile();
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  const unpacked = new XzReadableStream(new Blob([compressed]).stream());
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  initSync({ module });
  return module;
}
