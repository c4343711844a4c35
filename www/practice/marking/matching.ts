// Which row of a gradebook is whose. Whatever is in doubt is left to the lecturer, since a guess would be a wrong mark.
import { group } from "d3-array";
import { studentKey } from "../state/homework.ts";
import type { Gradebook, Row } from "./gradebook.ts";
import type { Decision } from "./markbook.ts";
import type { Standing } from "./standings.ts";

/** From the surest ground for a match to the weakest. */
const GROUNDS = ["the lecturer", "the host", "the student"] as const;

export interface Match {
  standing: Standing;
  row?: Row;
  /** Why there is no row. */
  reason?: string;
}

interface Claim extends Match {
  ground: (typeof GROUNDS)[number];
}

/** Without case, accents or punctuation, which hosts and students drop. */
function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/[\u0300-\u036f'’.]/gu, "");
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

function sortedWords(name: string): string {
  return wordsOf(name).sort().join(" ");
}

export function isSameTitle(a: string, b: string): boolean {
  return wordsOf(a).join(" ") === wordsOf(b).join(" ");
}

export function matchesOf(
  { host, rows }: Gradebook,
  standings: Standing[],
  decisions: Record<string, Decision>,
): Match[] {
  const byId = group(rows, ({ id }) => id);
  const byName = group(rows, ({ name }) => sortedWords(name));
  const byAlias = group(
    rows.flatMap((row) =>
      row.aliases.flatMap((alias) => [alias, alias.replace(/@.*/, "")].map((text) => ({ row, text }))),
    ),
    ({ text }) => studentKey(text),
  );
  const called = (name: string): Row[] => (sortedWords(name) && byName.get(sortedWords(name))) || [];
  const typedAs = (text: string): Row[] => [
    ...new Set([...called(text), ...(byAlias.get(studentKey(text)) ?? []).map(({ row }) => row)]),
  ];

  const claim = (standing: Standing): Claim => {
    const { sender, student } = standing.counted;
    const among = (found: Row[], ground: Claim["ground"], reason = "is not in the gradebook"): Claim =>
      found.length === 1
        ? { standing, ground, row: found[0] }
        : { standing, ground, reason: found.length ? `could be any of ${found.length} students` : reason };
    const decided = decisions[standing.key]?.row;
    if (decided === "") return among([], "the lecturer", "is left out, as you chose");
    const chosen = rows.filter(({ key }) => key === decided);
    if (chosen.length) return among(chosen, "the lecturer");
    if (!sender || sender.id.startsWith("anon")) return among(typedAs(student), "the student");
    if (sender.host !== host) return among([], "the host", `handed in through ${sender.host}, not ${host}`);
    if (!byId.has(undefined)) {
      // A group's number, or one from another assignment, may happen to be a student's.
      const numbered = byId.get(sender.id) ?? [];
      const letters = wordsOf(sender.name).join("");
      const agreeing = numbered.filter(({ name }) => wordsOf(name).every((word) => letters.includes(word)));
      return among(
        agreeing,
        "the host",
        numbered.length ? "has the number of a student with another name" : undefined,
      );
    }
    const named = called(sender.name);
    const narrowed = named.filter((row) => typedAs(student).includes(row));
    return among(narrowed.length === 1 ? narrowed : named, "the host");
  };

  const claims = standings.map(claim);
  const byRow = group(claims, ({ row }) => row);
  return claims.map(({ standing, row, reason, ground }) => {
    const isAsSure = (other: Claim): boolean =>
      other.standing !== standing && GROUNDS.indexOf(other.ground) <= GROUNDS.indexOf(ground);
    return row && byRow.get(row)?.some(isAsSure)
      ? { standing, reason: `shares the row of ${row.name || row.key} with another hand-in` }
      : { standing, row, reason };
  });
}
