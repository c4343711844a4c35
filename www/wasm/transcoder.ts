// Joins the engine to the second module, which turns workbooks and older encodings into text.
import { setTranscoder } from "../generated/hasse_lab.js";
import { initSync, transcode } from "../generated/hasse_transcoder.js";

let isStarted = false;

/** `module` is called only once a file needs it. */
export function useTranscoder(module: () => WebAssembly.Module | BufferSource): void {
  setTranscoder((bytes, encoding) => {
    if (!isStarted) initSync({ module: module() });
    isStarted = true;
    return transcode(bytes, encoding);
  });
}
