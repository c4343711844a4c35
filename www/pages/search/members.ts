// The members of a family: their exact numbers, and those as CSV and for the OEIS.
import { type Count, type Drawing, familyMember, type Variance } from "../../generated/hasse_lab.js";
import { toCsv } from "../../ui/download.ts";
import { Refusal } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";

export const PAST_BUDGET = "past the budget";

export interface FamilyQuestion {
  family: string;
  /** Named functions, and perhaps a formula after them. */
  importances: string[];
  formula: string | undefined;
  recursive: boolean;
}

/** A number that is missing is past the budget, unless a refusal says otherwise. */
export interface Member {
  n: number;
  text: string;
  /** Without it there is no such poset, and `refusal` says why. */
  drawing?: Drawing;
  count?: Count;
  variances: Map<string, Variance | undefined>;
  refusal?: string;
  /** Why the formula cannot be used on this poset. */
  formulaRefusal?: string;
}

export interface Table extends FamilyQuestion {
  members: Member[];
}

export async function memberOf(
  pool: Pool,
  question: FamilyQuestion,
  n: number,
  signal: AbortSignal,
): Promise<Member> {
  const { family, importances, formula, recursive } = question;
  const member: Member = { n, text: family, variances: new Map() };
  try {
    member.text = familyMember(family, n);
    // With its format named, a misspelt family is refused and not read as one element.
    member.drawing = (await pool.ask("read", [member.text, { format: "ordered-set" }], signal)).drawing;
  } catch (error) {
    return { ...member, refusal: refusalIn(error) };
  }
  const { poset } = member.drawing;
  if (formula) {
    const trial = pool.askAbout(poset, "measure", [{ importance: formula, recursive }, 1, 1], signal);
    member.formulaRefusal = await trial.then(() => undefined, refusalIn);
  }
  member.count = await pool.askAbout(poset, "count", [], signal).catch((error) => void refusalIn(error));
  // A variance takes the count and more.
  if (!member.count) return member;
  // They share one budget, of which the user's own function has the first use.
  const asked = importances.filter((importance) => importance !== formula);
  if (formula && !member.formulaRefusal) asked.unshift(formula);
  const methods = asked.map((importance) => ({ importance, recursive }));
  const variances = await pool.askAbout(poset, "variances", [methods], signal);
  return { ...member, variances: new Map(asked.map((importance, k) => [importance, variances[k]])) };
}

/** The engine's reason for declining. Any other failure goes on up. */
function refusalIn(error: unknown): string {
  if (error instanceof Refusal || (error instanceof Error && typeof Reflect.get(error, "code") === "string"))
    return error.message;
  throw error;
}

/** What stands in a cell that has no variance. */
export function excuse({ formula }: Table, member: Member, importance: string): string {
  return importance === formula && member.formulaRefusal ? "refused" : PAST_BUDGET;
}

export function csvOf(table: Table): string {
  const { importances, recursive, members } = table;
  const headings = importances.map(
    (name) => `relative variance of ${name}${recursive ? " (Algorithm 2)" : ""}`,
  );
  const cells = (member: Member): (string | number)[] =>
    member.drawing
      ? [
          member.drawing.points.length,
          member.count?.digits ?? PAST_BUDGET,
          ...importances.map((name) => member.variances.get(name)?.value ?? excuse(table, member, name)),
          member.formulaRefusal ?? "",
        ]
      : ["", "", ...importances.map(() => ""), member.refusal ?? ""];
  return toCsv([
    ["n", "poset", "elements", "orders", ...headings, "note"],
    ...members.map((member) => [member.n, member.text, ...cells(member)]),
  ]);
}

/** The first run of counts with none missing, since the OEIS searches for terms that follow one another. */
export function termsOf({ members }: Table): Member[] {
  const rest = members.slice(
    Math.max(
      0,
      members.findIndex(({ count }) => count),
    ),
  );
  const end = rest.findIndex(({ count }) => !count);
  return end < 0 ? rest : rest.slice(0, end);
}
