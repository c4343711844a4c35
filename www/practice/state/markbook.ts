// The hand-ins that a lecturer has brought, in whatever wrapping they came, and their marks.
import { clipped } from "../../ui/words.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";
import { codeOf, type HandIn, readHandIn, scoresOf, studentKey } from "./homework.ts";
import { MOST_BYTES, unpacked } from "./packing.ts";

/** Mail may encode a link's signs, and wrap it over lines that may be quoted. */
const LINK = /(?:#|%23)handin(?:=|%3D)([\w-]*(?:[ \t]*[\r\n]+[> ]*[\w-]+){0,200})/gi;

export interface Mark {
  /** The file's name, or what else it came from. */
  source: string;
  student: string;
  title: string;
  code: string;
  scores: number[];
  score: number;
}

/** Where a wrapped link ends is not known, but its checksum tells. */
async function unwrapped(lines: string[], count = 1): Promise<string> {
  return unpacked(lines.slice(0, count).join("")).catch((error) => {
    if (count >= lines.length) throw error;
    return unwrapped(lines, count + 1);
  });
}

function decoded(bytes: Uint8Array): string {
  const mark = String.fromCharCode(...bytes.subarray(0, 2));
  if (mark === "PK") throw new Error("This is a zip archive or a document. Unpack it, or paste its link.");
  return new TextDecoder({ "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[mark]).decode(bytes);
}

export class Markbook {
  /** By what the hand-in holds, so that one that is brought twice counts once. */
  private readonly byContent = new Map<string, Mark>();

  constructor(private readonly pool: Pool) {}

  get marks(): Mark[] {
    return [...this.byContent.values()].sort(
      (a, b) => a.code.localeCompare(b.code) || a.student.localeCompare(b.student, "en", { numeric: true }),
    );
  }

  /** The numbers of the exercises in the longest set. */
  get numbers(): number[] {
    const length = Math.max(0, ...this.marks.map(({ scores }) => scores.length));
    return Array.from({ length }, (_, index) => index + 1);
  }

  noteOn({ student, code }: Mark): string {
    const isOwn = (other: Mark): boolean =>
      other.code === code && studentKey(other.student) === studentKey(student);
    return [...this.byContent.values()].filter(isOwn).length > 1 ? "more than one hand-in" : "";
  }

  /** Resolves to a message for each hand-in that could not be marked. */
  async takeFile(file: File): Promise<string[]> {
    try {
      if (file.size > MOST_BYTES) throw new Error("It is over 1 MB, which no hand-in is.");
      return await this.takeText(file.name, decoded(new Uint8Array(await file.arrayBuffer())));
    } catch (error) {
      return [refusal(file.name, error)];
    }
  }

  /** `text` is a hand-in, or anything that holds links to some. One that fails does not stop the rest. */
  async takeText(source: string, text: string): Promise<string[]> {
    const links = /^\s*\{\s*"/.test(text) ? [] : [...text.matchAll(LINK)];
    const failures: string[] = [];
    for (const [index, link] of (links.length ? links : [undefined]).entries()) {
      try {
        await this.enter(source, readHandIn(link ? await unwrapped(link[1].split(/[\r\n]+/)) : text));
      } catch (error) {
        failures.push(refusal(links.length > 1 ? `${source}, link ${index + 1}` : source, error));
      }
    }
    return failures;
  }

  /** With the headings first. Scores run from 0 to 1. */
  rows(): (string | number | undefined)[][] {
    const { numbers } = this;
    const rounded = (score: number | undefined): number | undefined => score && Number(score.toFixed(4));
    const row = (mark: Mark): (string | number | undefined)[] => [
      ...[mark.student, mark.title, mark.code, rounded(mark.score)],
      ...numbers.map((number) => rounded(mark.scores[number - 1])),
      ...[mark.source, this.noteOn(mark)],
    ];
    const exercises = numbers.map((number) => `exercise_${number}`);
    return [["student", "set", "set_code", "score", ...exercises, "source", "note"], ...this.marks.map(row)];
  }

  private async enter(source: string, handIn: HandIn): Promise<void> {
    const { student, title } = handIn;
    const content = JSON.stringify(handIn);
    if (this.byContent.has(content)) return;
    const scores = await scoresOf(this.pool, handIn);
    const score = scores.reduce((sum, part) => sum + part, 0) / (scores.length || 1);
    this.byContent.set(content, { source, student, title, code: codeOf(handIn), scores, score });
  }
}

function refusal(source: string, error: unknown): string {
  return `Not marked: ${clipped(source, 100)}. ${messageOf(error)}`;
}
