// A gradebook with one column filled in. Every other cell goes back as it came.
import { pointsFor } from "../state/score.ts";
import { type Column, type Gradebook, numberIn, type Row } from "./gradebook.ts";
import { isSameTitle, type Match } from "./matching.ts";

/** What Canvas writes in place of a score that must not be given. */
const NO_SCORE: Record<string, string> = { EX: "is excused", "N/A": "cannot be given this score" };

export interface Filling {
  text: string;
  filled: number;
  /** Those who had another score in this column. */
  replaced: { row: Row; was: string; now: string }[];
  /** Those with a hand-in whose cell must stay as it is. */
  spared: { row: Row; reason: string }[];
}

/** The only column, or the only one with the set's title. Moodle puts the kind of activity before a title. */
export function likelyColumn({ columns }: Gradebook, title: string): Column | undefined {
  const titled = columns.filter((column) =>
    [column.title, column.title.replace(/^[^:]*:/, "")].some((text) => isSameTitle(text, title)),
  );
  return [columns, titled].find(({ length }) => length === 1)?.[0];
}

export function filling(gradebook: Gradebook, matches: Match[], column: Column, outOf: number): Filling {
  const table = gradebook.table.map((cells) => [...cells]);
  const result: Omit<Filling, "text"> = { filled: 0, replaced: [], spared: [] };
  for (const { row, standing } of matches) {
    if (!row) continue;
    const was = table[row.index][column.index].trim();
    const reason = row.isLocked
      ? "has a grade that cannot be changed"
      : Object.hasOwn(NO_SCORE, was) && NO_SCORE[was];
    if (reason) {
      result.spared.push({ row, reason });
      continue;
    }
    const points = pointsFor(standing.score, outOf);
    const now = points.toFixed(2).replace(".", gradebook.hasDecimalCommas ? "," : ".");
    if (was !== "" && was !== "-" && numberIn(was) !== points) result.replaced.push({ row, was, now });
    table[row.index][column.index] = now;
    result.filled++;
  }
  return { ...result, text: gradebook.written(table) };
}
