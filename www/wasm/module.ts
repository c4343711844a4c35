// How the element and the pages ready the wasm.
import { initSync } from "../generated/hasse_lab.js";
import { bytesOf } from "./base64.ts";
import { checkKnownAnswers } from "./known-answers.ts";
import { SCRIPT } from "./script.ts";

let compiling: Promise<WebAssembly.Module> | undefined;
let compilingTranscoder: Promise<WebAssembly.Module> | undefined;

/** Compiles the engine, once, and readies and checks it on this thread. Workers can be sent the result. */
export function compiled(): Promise<WebAssembly.Module> {
  compiling ??= compile("engine").then((module) => {
    initSync({ module });
    checkKnownAnswers();
    return module;
  });
  return compiling;
}

/** The module that reads workbooks and older encodings. If it fails to load, the next call tries again. */
export function transcoder(): Promise<WebAssembly.Module> {
  compilingTranscoder ??= compile("transcoder").catch((error) => {
    compilingTranscoder = undefined;
    throw error;
  });
  return compilingTranscoder;
}

/** The running script with all that it needs inside it. */
export async function wholeScript(): Promise<string> {
  await Promise.all([packed("engine"), packed("transcoder")]);
  return BUNDLE_SOURCE();
}

async function compile(name: keyof typeof PACKED_WASM): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpacked(bytesOf(await packed(name))));
}

async function packed(name: keyof typeof PACKED_WASM): Promise<string> {
  const wasm = PACKED_WASM[name];
  wasm.base64 ??= await loaded(new URL(wasm.file ?? "", SCRIPT).href);
  return wasm.base64;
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
function unpacked(deflated: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  return new Response(
    new Response(deflated).body?.pipeThrough(new DecompressionStream("deflate")),
  ).arrayBuffer();
}
