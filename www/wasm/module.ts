// How the element and the pages ready the wasm.
import { initSync } from "../generated/hasse_lab.js";
import { bytesOf } from "./base64.ts";
import { SCRIPT } from "./script.ts";

let compiling: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies its functions on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile();
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  PACKED_WASM.base64 ??= await loaded(new URL(PACKED_WASM.file ?? "", SCRIPT).href);
  const module = await WebAssembly.compile(await unpacked(bytesOf(PACKED_WASM.base64)));
  initSync({ module });
  return module;
}

/** As a script, since a page on file:// may not fetch. */
function loaded(src: string): Promise<string> {
  const script: HTMLScriptElement & { packedWasm?: string } = document.createElement("script");
  return new Promise((resolve, reject) => {
    const ended = (): void => {
      script.remove();
      if (script.packedWasm) resolve(script.packedWasm);
      else reject(new Error(`The engine did not load from ${src}. Reload the page to try again.`));
    };
    document.head.append(Object.assign(script, { src, onload: ended, onerror: ended }));
  });
}

/** Not through a `Blob`, which another process holds, so that reading it back is slow. */
function unpacked(packed: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  return new Response(
    new Response(packed).body?.pipeThrough(new DecompressionStream("deflate")),
  ).arrayBuffer();
}
