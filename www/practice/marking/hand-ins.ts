// The hand-ins in a text, each with its marks or the reason why it has none.
import { messageOf } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";
import { fingerprint } from "../state/fingerprint.ts";
import { codeOf, looksLikeHandIn, readHandIn, scoresOf } from "../state/homework.ts";
import { unpacked } from "../state/packing.ts";
import type { Parcel } from "./parcels.ts";
import { type Sender, senderOf } from "./sender.ts";

/** Mail may encode a link's signs, and wrap it over lines that may be quoted. */
const LINK = /(?:#|%23)handin(?:=|%3D)([\w-]*(?:[ \t]*[\r\n]+[> ]*[\w-]+){0,200})/gi;

interface Origin {
  /** The file's path, or what else it came from. */
  source: string;
  sender?: Sender;
}

export interface Mark extends Origin {
  /** The same for two copies of a hand-in. */
  content: string;
  /** As the student typed it. */
  student: string;
  title: string;
  code: string;
  time?: string;
  scores: number[];
}

export interface Failure extends Origin {
  reason: string;
  /** Whether it was never meant as a hand-in, like a photograph that is sent with one. */
  isStray: boolean;
}

export interface Outcome {
  marks: Mark[];
  failures: Failure[];
}

/** Where a wrapped link ends is not known, but its checksum tells. */
async function unwrapped(lines: string[], count = 1): Promise<string> {
  return unpacked(lines.slice(0, count).join("")).catch((error) => {
    if (count >= lines.length) throw error;
    return unwrapped(lines, count + 1);
  });
}

/** The text is a hand-in, or anything that holds links to some. One that fails does not stop the rest. */
export async function outcomeOf(pool: Pool, { path, text, refusal }: Parcel): Promise<Outcome> {
  const origin = { source: path, sender: senderOf(path) };
  if (refusal) return { marks: [], failures: [{ ...origin, reason: refusal, isStray: true }] };
  const codes = /^\s*\{\s*"/.test(text) ? [] : [...text.matchAll(LINK)].map(([, code]) => code);
  // A web page has each link twice: as the address, and as its text.
  const links = [...new Set(codes)];
  const outcome: Outcome = { marks: [], failures: [] };
  for (const [index, link] of (links.length ? links : [undefined]).entries()) {
    try {
      const handIn = readHandIn(link === undefined ? text.trim() : await unwrapped(link.split(/[\r\n]+/)));
      const { student, title, time } = handIn;
      const content = fingerprint(JSON.stringify(handIn));
      const scores = await scoresOf(pool, handIn);
      outcome.marks.push({ ...origin, content, student, title, code: codeOf(handIn), time, scores });
    } catch (error) {
      const reason = `${links.length > 1 ? `Link ${index + 1}: ` : ""}${messageOf(error)}`;
      outcome.failures.push({ ...origin, reason, isStray: link === undefined && !looksLikeHandIn(text) });
    }
  }
  return outcome;
}
