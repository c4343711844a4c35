// A worker's whole script. Its first message is the compiled engine, and the rest are calls.
import { initSync } from "../generated/hasse_lab.js";
import { checkKnownAnswers } from "../wasm/known-answers.ts";
import { type Call, callHandler } from "./calls.ts";

self.onmessageerror = () => postMessage({ crash: "The engine could not be passed to a worker." });
self.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  initSync({ module });
  try {
    checkKnownAnswers();
  } catch (error) {
    // The pool then does without this worker.
    return postMessage({ crash: String(error) });
  }
  const handle = callHandler(false);
  self.onmessage = ({ data: call }: MessageEvent<Call>) => postMessage(handle(call));
  postMessage({ value: "ready" });
};
