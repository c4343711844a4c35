// Words with elements among them, for the page or for an export.
import { named } from "../ui/maths.ts";
import { clipped, grouped } from "../ui/words.ts";

/** A number stands for an element. */
export type Phrase = (string | number)[];

const LONGEST_NAME = 24;
const MOST_LISTED = 8;

/** A tag for templates, as in phrase`${a} is above ${b}`. */
export function phrase(texts: TemplateStringsArray, ...parts: (string | number | Phrase)[]): Phrase {
  return texts.flatMap((text, index) => [text, ...[parts[index] ?? []].flat()]);
}

/** "a, b, c", or with `last` as in "a, b and c". */
export function listOf(elements: number[], last = ", ", separator = ", "): Phrase {
  if (elements.length === 0) return ["none"];
  const shown = elements.length > MOST_LISTED + 1 ? elements.slice(0, MOST_LISTED) : elements;
  const joined = shown.flatMap((element, index) =>
    index === 0 ? [element] : [index === elements.length - 1 ? last : separator, element],
  );
  return shown === elements ? joined : [...joined, ` and ${grouped(elements.length - MOST_LISTED)} more`];
}

export function allOf(elements: number[]): Phrase {
  return listOf(elements, " and ");
}

export function shown(words: Phrase, names: string[]): unknown[] {
  return words.map((part) => (typeof part === "number" ? named(names[part], LONGEST_NAME) : part));
}

export function plain(words: Phrase, names: string[], longest = LONGEST_NAME): string {
  return words.map((part) => (typeof part === "number" ? clipped(names[part], longest) : part)).join("");
}
