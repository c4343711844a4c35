import packed from "inline:wasm";
import { initSync } from "../generated/hasse_lab.js";
import { unpack } from "./lzma.ts";

let compiling: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies its functions on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile();
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await unpack(decode(packed)));
  initSync({ module });
  return module;
}

// Fetching a data URL would be shorter, but a content security policy may forbid it.
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
