// The constructions of the Build dialog, and the text that types each.
import { range } from "d3-array";
import { coverCount, coverEnds, samePoset } from "../state/poset.ts";
import type { Scene } from "../state/scene.ts";
import type { Pool } from "../workers/pool.ts";

/** The format that has the constructions. Once it is named, a misspelt one is refused and not read as an element. */
export const CONSTRUCTED = "ordered-set";

/** What the dialog's boxes hold. Each keeps its text while another construction is chosen. */
export const FIRST_VALUES = { other: "chain of 2", length: "8", rows: "4, 3", removed: "1" };
export type Values = typeof FIRST_VALUES;

/** A poset as text, by itself in a construction's brackets, and beside a second poset. */
export interface Operand {
  alone: string;
  paired: string;
}

export interface Construction {
  title: string;
  meaning: string;
  /** Whether it is made from the poset on show. */
  takesPoset: boolean;
  /** Its boxes, with their labels. */
  boxes: Partial<Values>;
  text(poset: Operand, values: Values): string;
}

/** Relations go in brackets, so that their commas do not part the two posets. */
function bracketed(text: string): string {
  const trimmed = text.trim();
  return /[<>≤≥]|^\w+\s*,/u.test(trimmed) && !trimmed.startsWith("(") ? `(${trimmed})` : trimmed;
}

function ofOne(name: string, title: string, meaning: string): Construction {
  return { title, meaning, takesPoset: true, boxes: {}, text: (poset) => `${name}(${poset.alone})` };
}

function ofTwo(title: string, meaning: string, text: (poset: string, other: string) => string): Construction {
  return {
    title,
    meaning,
    takesPoset: true,
    boxes: { other: "The second poset" },
    text: (poset, { other }) => text(poset.paired, bracketed(other)),
  };
}

export const CONSTRUCTIONS: Construction[] = [
  ofOne("dual", "Dual", "Your poset upside down."),
  ofOne("J", "Down-sets", "J of your poset: its down-sets, ordered by inclusion."),
  ofTwo("Product", "Pairs from the two posets, compared in both places.", (p, q) => `product(${p}, ${q})`),
  ofTwo("Union", "The two posets side by side.", (p, q) => `union(${p}, ${q})`),
  ofTwo("Stack on", "All of your poset above all of the second.", (p, q) => `stack(${p}, ${q})`),
  ofTwo("Stack under", "All of your poset below all of the second.", (p, q) => `stack(${q}, ${p})`),
  {
    title: "Fence",
    meaning: "A new poset: a zigzag that starts at the bottom.",
    takesPoset: false,
    boxes: { length: "Elements" },
    text: (_, { length }) => `fence of ${length.trim()}`,
  },
  {
    title: "Skew shape",
    meaning: "A new poset: one Young diagram without the cells of another.",
    takesPoset: false,
    boxes: { rows: "Rows", removed: "Without" },
    text: (_, { rows, removed }) => `skew shape ${rows.trim()}${removed.trim() && ` / ${removed.trim()}`}`,
  },
];

/** Past this length nobody will read the text, so it need not be neat. */
const LONGEST_NEAT = 2000;

/** The scene's poset as it was typed, or else as plain relations, if that text is seen to give it back. */
export async function operandOf(
  pool: Pool,
  { drawing, source }: Pick<Scene, "drawing" | "source">,
): Promise<Operand> {
  const { poset } = drawing;
  const givesPoset = (text: string): Promise<boolean> =>
    pool.ask("read", [text, { format: CONSTRUCTED }]).then(
      (reading) => samePoset(reading.drawing.poset, poset),
      () => false,
    );
  const relations = (await pool.askAbout(poset, "write", ["relations"])).trim().split("\n");
  // After a comma, a lone element would look like the end of the relation before it.
  const neat = [listOperand(relations.join(relations.every((line) => line.includes(">")) ? ", " : "; "))];
  if (source?.format === CONSTRUCTED && typeof source.input === "string")
    neat.unshift({ alone: source.input.trim(), paired: source.input.trim() });
  for (const operand of neat.filter(({ alone }) => alone.length <= LONGEST_NEAT)) {
    const trials = [`dual(dual(${operand.alone}))`, `union(${operand.paired}, antichain of 0)`];
    if ((await Promise.all(trials.map(givesPoset))).every(Boolean)) return operand;
  }
  // In quotes, every name is taken as it stands.
  const names = poset.elements.map((name) => JSON.stringify(name));
  const cover = (index: number): string =>
    coverEnds(poset, index)
      .map((element) => names[element])
      .join(" > ");
  return listOperand([...names, ...range(coverCount(poset)).map(cover)].join(", "));
}

function listOperand(relations: string): Operand {
  return { alone: relations, paired: `(${relations})` };
}
