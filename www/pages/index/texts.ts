// What a reload would lose besides the poset: text that was refused, and what the poset was read from.
import type { ReadOptions } from "../../generated/hasse_lab.js";
import type { Parts } from "../../state/model.ts";

const KEY = "hasse-lab-texts";
/** A longer input would slow the page's start, and take the room of the work itself. */
const LONGEST_INPUT = 200_000;

interface Texts {
  unread: string[];
  source?: { input: string | number[]; options: ReadOptions };
}

/** Takes back what this tab kept. */
export async function recallTexts({ typing, editor }: Parts<"typing" | "editor">): Promise<void> {
  try {
    const { unread, source }: Texts = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    typing.aside.push(...unread.map(String));
    if (!source) return;
    const { input, options } = source;
    await editor.recall(typeof input === "string" ? input : Uint8Array.from(input), options);
  } catch {
    // Nothing was kept, or storage is blocked.
  }
}

export function rememberTexts({ typing, state }: Parts<"typing" | "state">): void {
  const { source } = state.scene;
  const kept: Texts = { unread: typing.unread };
  if (source && source.input.length <= LONGEST_INPUT) {
    const { input, options } = source;
    kept.source = { input: typeof input === "string" ? input : [...input], options };
  }
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // Storage is blocked or full. The poset itself is kept elsewhere.
  }
}
