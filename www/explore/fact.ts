// One row of facts, with what it lights on the diagram.
import type { Chain, Highlight, Note } from "../diagram/highlight.ts";
import type { Ink } from "../picture/palette.ts";
import type { Calculation } from "../state/calculations.ts";
import type { Scene } from "../state/scene.ts";
import type { Phrase } from "./phrase.ts";

export type FactName = NonNullable<Scene["fact"]>;

export interface Finding {
  value: Phrase;
  /** What pointing at it will show. */
  hint?: Phrase;
  caption?: Phrase;
  highlight?: Highlight;
  /** From 0 to 1, for a bar under the value. */
  share?: number;
  /** The relation that it tries out, which the user may go on to add. */
  relation?: { upper: number; lower: number };
}

export interface Fact extends Finding {
  name: FactName;
  title: Phrase;
}

export const PENDING: Phrase = ["…"];
export const CONCEALED: Finding = { value: ["Concealed"] };

/** A fact that is past its budget says so, and the others still show. */
export function once<T>({ value, refusal }: Calculation<T>, find: (value: T) => Finding): Finding {
  if (value !== undefined) return find(value);
  return refusal ? { value: ["Too hard to count"], hint: ["why"], caption: [refusal] } : { value: PENDING };
}

/** Neighbouring groups get different inks. */
export function inkInTurn(index: number): Ink {
  return index % 2 ? "lower" : "upper";
}

export function noted(elements: number[], text: string, ink: Ink): Note[] {
  return elements.map((element) => ({ element, text, ink }));
}

/** Each group is tinted and numbered. */
export function groupsLit(groups: number[][]): Highlight {
  return {
    tints: groups.map((elements, index) => ({ elements, ink: inkInTurn(index) })),
    notes: groups.flatMap((elements, index) => noted(elements, String(index + 1), inkInTurn(index))),
  };
}

/** The chains, with their elements filled in. */
export function chainsLit(ink: Ink, ...chains: number[][]): Highlight & { chains: Chain[] } {
  return {
    tints: [{ elements: chains.flat(), ink, solid: true }],
    chains: chains.map((elements) => ({ elements, ink })),
  };
}
