// How the element and the pages ready the wasm.
import { XzReadableStream } from "xz-decompress";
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

/** Not through a `Response`, which would hide why the decoder failed, nor a `Blob`, which is another process's. */
async function unpacked(packed: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const source = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(packed);
      controller.close();
    },
  });
  const reader = new XzReadableStream(source).getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
