// What the three tools have in common.
import type { TemplateResult } from "lit";
import type { Method } from "../../generated/hasse_lab.js";
import type { Address } from "./address.ts";

export interface Page {
  address: Address;
  redrawSoon(): void;
}

export interface Tool {
  /** Also starts whatever work the address calls for. */
  render(): TemplateResult;
  /** Ends the work that is under way. */
  leave(): void;
}

/** With its format named, the text has no other reading. The method goes along, for the lab. */
export function exploreLink(text: string, format: "relations" | "ordered-set", method?: Method): string {
  const importance = method?.importance ? `&importance=${encodeURIComponent(method.importance)}` : "";
  return `explore.html#poset=${encodeURIComponent(text)}&format=${format}${importance}${method?.recursive ? "&recursive=true" : ""}`;
}
