// Sets of exercises and hand-ins: their files and links, and their marking. `docs/practice.md` has the formats.
import type { Pool } from "../workers/pool.ts";
import { type Exercise, marked } from "./attempt.ts";
import { DEFAULT_CHOICES } from "./choices.ts";
import { answersIn, fingerprint } from "./notebook.ts";

const VERSION = 2;
export const MOST_EXERCISES = 30;
/** Far more than a set of the most exercises takes, with every answer to it. */
export const MOST_BYTES = 1 << 20;

export interface ExerciseSet {
  title: string;
  /** Whether each student gets posets of their own. */
  variants: boolean;
  /** Each is the fragment of a link to the lab, with `practice` among its settings. */
  exercises: string[];
}

export interface HandIn extends ExerciseSet {
  student: string;
  answers: string[][];
}

/** Tells one set from another, so that a lecturer can see that a hand-in answers the set that they made. */
export function codeOf({ title, variants, exercises }: ExerciseSet): string {
  return fingerprint(JSON.stringify([title, variants, exercises]))
    .slice(-6)
    .toUpperCase();
}

export function written(work: ExerciseSet | HandIn): string {
  return JSON.stringify({
    format: "student" in work ? "hasse-lab-hand-in" : "hasse-lab-set",
    version: VERSION,
    ...work,
  });
}

function fieldsOf(text: string, format: string, what: string): Record<string, unknown> & ExerciseSet {
  let fields: Record<string, unknown> | undefined;
  try {
    fields = JSON.parse(text);
  } catch {
    // It is refused below, like any other text that is not of this format.
  }
  if (fields?.format !== format)
    throw new Error(`This is not ${what} from Hasse Lab, or it has been cut short.`);
  if (fields.version !== VERSION)
    throw new Error(`This has format version ${Number(fields.version)}. Open it in a newer Hasse Lab.`);
  const exercises = answersIn(fields.exercises);
  if (exercises.length === 0 || exercises.length > MOST_EXERCISES)
    throw new Error(`A set must have 1 to ${MOST_EXERCISES} exercises.`);
  return { ...fields, title: textIn(fields.title), variants: fields.variants === true, exercises };
}

function textIn(value: unknown): string {
  return typeof value === "string" ? value.slice(0, 200) : "";
}

export function readSet(text: string): ExerciseSet {
  const { title, variants, exercises } = fieldsOf(text, "hasse-lab-set", "a set of exercises");
  return { title, variants, exercises };
}

export function readHandIn(text: string): HandIn {
  const { title, variants, exercises, student, answers } = fieldsOf(text, "hasse-lab-hand-in", "a hand-in");
  const given = exercises.map((_, index) => answersIn(Array.isArray(answers) ? answers[index] : []));
  return { title, variants, exercises, student: textIn(student), answers: given };
}

/** For an address: compressed, with a checksum, in base64url. */
export async function packed(text: string): Promise<string> {
  const bytes = await new Response(
    new Blob([text]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function unpacked(code: string): Promise<string> {
  try {
    const base64 = code
      .replace(/[^\w-]+$/, "")
      .replaceAll("-", "+")
      .replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let text = "";
    for (let next = await reader.read(); !next.done && text.length <= MOST_BYTES; next = await reader.read())
      text += next.value;
    return text;
  } catch {
    throw new Error(
      "This link is damaged: it was cut short or changed on its way. Copy the whole link again.",
    );
  }
}

/** The exercises that one student is to answer. */
export function exercisesOf(pool: Pool, set: ExerciseSet, student: string): Promise<Exercise[]> {
  const one = async (fragment: string, index: number): Promise<Exercise> => {
    const { drawing, settings } = await pool.ask("readLink", [fragment]);
    const { importance, recursive, seed, practice: kind } = { ...DEFAULT_CHOICES, ...settings };
    if (!drawing || !kind) throw new Error(`Exercise ${index + 1} lacks its poset or its task.`);
    const given = { drawing, kind, method: { importance, recursive }, seed };
    if (!set.variants) return given;
    const own = await pool.askAbout(drawing.poset, "variant", [
      kind,
      given.method,
      seed,
      student.normalize(),
    ]);
    return { ...given, drawing: own.drawing, seed: own.seed };
  };
  return Promise.all(set.exercises.map(one));
}

/** Works the scores out afresh. A hand-in holds none. */
export async function scoresOf(pool: Pool, handIn: HandIn): Promise<number[]> {
  const exercises = await exercisesOf(pool, handIn, handIn.student);
  return Promise.all(
    exercises.map(async (exercise, index) => (await marked(pool, exercise, handIn.answers[index])).score),
  );
}
