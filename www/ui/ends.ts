// The lab's words are written as from the top. This table turns them for a sample that starts from the bottom.
import type { Settings } from "../generated/settings.ts";

/** Where it is absent, it is the top. */
export type End = Settings["from"];

/** A phrase comes before any word that it begins with. */
const FROM_THE_BOTTOM: Record<string, string> = {
  "those that cover it": "those that it covers",
  "elements covered": "elements that cover it",
  "the cover likely": "the lower cover likely",
  "chain down": "chain up",
  maximal: "minimal",
  descendants: "ancestors",
  top: "bottom",
  above: "below",
  below: "above",
};
const TURNING = new RegExp(`\\b(${Object.keys(FROM_THE_BOTTOM).join("|")})\\b`, "g");

/** Give it only the lab's own words, and never the name of an element or a function. */
export function worded(from: End, words: string): string {
  return from === "bottom" ? words.replace(TURNING, (found) => FROM_THE_BOTTOM[found]) : words;
}
