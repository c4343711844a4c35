// A worker's whole script. Its first message is the compiled engine, and the rest are calls.
import { initSync } from "../generated/hasse_lab.js";
import { answerer, type Call } from "./calls.ts";

self.onmessageerror = () => postMessage({ crash: "The engine could not be passed to a worker." });
self.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  initSync({ module });
  const answer = answerer(false);
  self.onmessage = ({ data: call }: MessageEvent<Call>) => postMessage(answer(call));
  postMessage({ value: "ready" });
};
