// How a refusal is set out.
import { html, nothing } from "lit";
import { join } from "lit/directives/join.js";

export interface Faulty {
  text: string;
  span?: [start: number, end: number];
}

/** The most characters that an excerpt shows on each side of a fault, and of the fault itself. */
const AROUND = 24;
const WITHIN = 48;

/** The engine's way of giving a line to copy, as in "Write relations as a < b, b < c." */
const EXAMPLE = /(?<=\bas in |\bWrite relations as )([^“”]{1,80}?)(?=\.(?: [A-Z]|$))/;

/** A message, with any line of how to write it set as code. */
export function advised(message: string): unknown {
  const code = (line: string): unknown =>
    html`<code class=${line.length <= AROUND ? "whole" : ""}>${line}</code>`;
  return message
    .split(EXAMPLE)
    .map((part, index) => (index % 2 ? join(part.split(" or ").map(code), " or ") : part));
}

export function marked({ text, span }: Faulty): unknown {
  if (!span) return text;
  return html`${text.slice(0, span[0])}<mark>${text.slice(...span)}</mark>${text.slice(span[1])}`;
}

/** The fault in its line, for a text that is in no box. */
export function excerpt({ text, span }: Faulty): unknown {
  if (!span || text.slice(...span) === text.trim()) return nothing;
  const [start, end] = span;
  const before = [
    ...(text
      .slice(Math.max(0, start - 4 * AROUND), start)
      .split("\n")
      .at(-1) ?? ""),
  ];
  const within = [...text.slice(start, Math.min(end, start + 4 * WITHIN)).split("\n")[0]];
  const after = within.length > WITHIN ? [] : [...text.slice(end, end + 4 * AROUND).split("\n")[0]];
  const opening = (before.length > AROUND ? "…" : "") + before.slice(-AROUND).join("");
  const closing =
    after.slice(0, AROUND).join("") + (after.length > AROUND || within.length > WITHIN ? "…" : "");
  return html`<code class="excerpt">${opening}<mark>${within.slice(0, WITHIN).join("")}</mark>${closing}</code>`;
}
