// The end of the poset from which an exercise is worked.
import type { From, Method } from "../../generated/hasse_lab.js";
import { kindNamed } from "./kinds.ts";

/** Nothing for the top, or for a kind that has no direction. */
export function fromOf({ kind, method }: { kind: string; method: Method & From }): "bottom" | undefined {
  return method.from === "bottom" && kindNamed(kind)?.usesDirection ? "bottom" : undefined;
}
