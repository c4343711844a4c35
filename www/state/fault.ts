// Why a text was refused, and where in it.
import type { Place } from "../generated/hasse_lab.js";
import { messageOf, Refusal } from "../workers/errors.ts";

export interface Fault {
  message: string;
  /** The text that was refused, with its line ends as a text box has them. */
  text: string;
  /** The part of `text` that is at fault, as string indices. It is never empty. */
  span?: [start: number, end: number];
}

export function faultIn(input: string, error: unknown): Fault {
  const text = input.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const place = error instanceof Refusal ? error.place : undefined;
  return { message: messageOf(error), text, span: place && spanOf(text, place) };
}

/** The engine counts code points, and JavaScript counts UTF-16 units. */
function spanOf(text: string, { line, column, length }: Place): Fault["span"] {
  const after = (from: number, characters: number, limit: number): number => {
    let at = from;
    for (let left = characters; left > 0 && at < limit; left--)
      at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
  };
  const lineEnd = (from: number): number =>
    text.includes("\n", from) ? text.indexOf("\n", from) : text.length;
  let lineStart = 0;
  for (let passed = 1; passed < line && lineStart < text.length; passed++) lineStart = lineEnd(lineStart) + 1;
  const start = Math.min(text.length, after(lineStart, column - 1, lineEnd(lineStart)));
  const end = length
    ? after(start, length, text.length)
    : start + (/^(?:[\p{L}\p{M}\p{N}_]+|.)/u.exec(text.slice(start, start + 200))?.[0].length ?? 0);
  if (text.slice(start, end).trim()) return [start, end];
  // Something is missing here, so the mark goes on what came before it.
  const before = text.slice(0, start).trimEnd();
  const last = [...before.slice(-2)].at(-1);
  return last ? [before.length - last.length, before.length] : undefined;
}
