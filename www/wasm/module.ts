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
  const module = await WebAssembly.compile(await unpacked());
  initSync({ module });
  return module;
}

/** Not through a `Response`, which would hide why the decoder failed. */
async function unpacked(): Promise<ArrayBuffer> {
  const reader = new XzReadableStream(new Blob([compressed]).stream()).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value as Uint8Array<ArrayBuffer>);
  return new Blob(chunks).arrayBuffer();
}
