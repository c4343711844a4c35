// The hand-ins to one set, by student, and which of each student's counts.
import { group } from "d3-array";
import { studentKey } from "../state/homework.ts";
import { meanOf, percent } from "../state/score.ts";
import type { Mark } from "./hand-ins.ts";
import type { Contents } from "./markbook.ts";
import { senderKey } from "./sender.ts";

export interface Standing {
  /** Tells this student from the others, in this set. */
  key: string;
  /** The host's name for them, or else the one that they typed. */
  name: string;
  /** The latest first. */
  marks: Mark[];
  counted: Mark;
  score: number;
  /** What the lecturer should look at. */
  doubts: string[];
}

export interface MarkedSet {
  code: string;
  title: string;
  count: number;
}

/** The set with the most hand-ins first. */
export function setsIn({ marks }: Contents): MarkedSet[] {
  return [...group(marks, ({ code }) => code)]
    .map(([code, all]) => ({ code, title: all[0].title, count: all.length }))
    .sort((a, b) => b.count - a.count);
}

function keyOf({ code, sender, student }: Mark): string {
  return `${code} ${sender ? senderKey(sender) : `name ${studentKey(student)}`}`;
}

/** One without a time was made before hand-ins had them. */
function latestFirst(a: Mark, b: Mark): number {
  const timeOf = ({ time }: Mark): number => (time ? Date.parse(time) : 0);
  return timeOf(b) - timeOf(a) || bestFirst(a, b);
}

function bestFirst(a: Mark, b: Mark): number {
  return meanOf(b.scores) - meanOf(a.scores);
}

/** In the order of their names. */
export function standingsOf({ marks: all, decisions, rule }: Contents, code: string): Standing[] {
  const answering = all.filter((mark) => mark.code === code);
  const byName = group(answering, ({ student }) => studentKey(student));
  const standing = ([key, own]: [string, Mark[]]): Standing => {
    const marks = own.toSorted(latestFirst);
    const byRule = rule === "best" ? marks.toSorted(bestFirst)[0] : marks[0];
    const counted = marks.find(({ content }) => content === decisions[key]?.counts) ?? byRule;
    const namesakes = byName.get(studentKey(counted.student))?.filter((other) => keyOf(other) !== key) ?? [];
    const doubts = [];
    if (namesakes.some(({ content, time }) => time && content === counted.content))
      doubts.push("another student sent the same file");
    else if (namesakes.length) doubts.push("another hand-in has the same name");
    if (new Set(marks.map(({ student }) => studentKey(student))).size > 1)
      doubts.push("hand-ins under different names");
    const name = counted.sender?.name || counted.student;
    return { key, name, marks, counted, score: meanOf(counted.scores), doubts };
  };
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...group(answering, keyOf)].map(standing).sort((a, b) => compare(a.name, b.name));
}

/** One row for each hand-in, under the headings. */
export function rowsOf(standings: Standing[]): (string | undefined)[][] {
  const exercises = standings[0]?.counted.scores.map((_, index) => `exercise_${index + 1}`) ?? [];
  const rows = standings.flatMap(({ marks, counted, doubts }) =>
    marks.map((mark) => {
      const { student, title, code, scores, source, sender, time } = mark;
      const notes = [marks.length > 1 && "more than one hand-in", sender?.isLate && "late", ...doubts];
      return [
        ...[student, title, code, percent(meanOf(scores)), ...scores.map(percent), source],
        ...[
          notes.filter(Boolean).join("; "),
          sender?.name,
          sender?.id,
          time,
          mark === counted ? "yes" : "no",
        ],
      ];
    }),
  );
  const about = ["source", "note", "sender", "sender_id", "time", "counts"];
  return [["student", "set", "set_code", "score", ...exercises, ...about], ...rows];
}
