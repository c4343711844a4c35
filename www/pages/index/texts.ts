// What a reload would lose besides the poset: text that was refused, and what the poset was read from.
import type { ReadOptions } from "../../generated/hasse_lab.js";
import type { Lab } from "../../state/lab.ts";

const KEY = "hasse-lab-texts";
/** A longer input would slow the page's start, and take the room of the work itself. */
const LONGEST_INPUT = 200_000;

interface Kept {
  unread: string[];
  source?: { input: string | number[]; options: ReadOptions };
}

/** Takes back what this tab kept, and keeps it again whenever the page may be about to go. */
export async function keepTexts(lab: Lab): Promise<void> {
  addEventListener("pagehide", () => keep(lab));
  document.addEventListener("visibilitychange", () => keep(lab));
  try {
    const { unread, source }: Kept = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    lab.typing.aside.push(...unread.map(String));
    if (!source) return;
    const { input, options } = source;
    await lab.editor.recall(typeof input === "string" ? input : Uint8Array.from(input), options);
  } catch {
    // Nothing was kept, or storage is blocked.
  }
}

function keep({ typing, editor: { source } }: Lab): void {
  const kept: Kept = { unread: typing.unread };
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
