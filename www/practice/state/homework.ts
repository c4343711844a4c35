// Sets of exercises and hand-ins: their formats, and their marking. `docs/develop/practice.md` describes both.

import { choicesOf } from "../../state/scene.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";
import { type Exercise, keyOf, marked } from "./attempt.ts";
import { fingerprint } from "./fingerprint.ts";

const SET = "hasse-lab-set";
const HAND_IN = "hasse-lab-hand-in";
/** Sets came with this format version. */
export const FIRST_VERSION = 2;
/** That of a new set. */
export const VERSION = 3;
export const MOST_EXERCISES = 30;

export interface ExerciseSet {
  /** It says how variants are dealt, so a set keeps it for good and hands it on to its hand-ins. */
  version: number;
  title: string;
  /** Whether each student gets posets of their own. */
  variants: boolean;
  /** Each is the fragment of a link to the lab, with `practice` among its settings. */
  exercises: string[];
}

export interface HandIn extends ExerciseSet {
  student: string;
  answers: string[][];
  /** When it was made, by the student's clock, in ISO 8601. The first hand-ins had none. */
  time?: string;
}

/** Tells one set from another, so that a lecturer can see that a hand-in answers the set that they made. */
export function codeOf({ version, title, variants, exercises }: ExerciseSet): string {
  const later = version > FIRST_VERSION ? [version] : [];
  return fingerprint(JSON.stringify([title, variants, exercises, ...later]))
    .slice(-6)
    .toUpperCase();
}

/** Two spellings that differ only in case or spacing are one student. */
export function studentKey(student: string): string {
  return student.normalize().toLowerCase().trim().replace(/\s+/g, " ");
}

/** In ASCII, since a name that an editor saved in another encoding would choose other variants. */
export function written(work: ExerciseSet | HandIn): string {
  const format = "student" in work ? HAND_IN : SET;
  return JSON.stringify({ format, ...work }).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function damaged(field: string, wanted: string): Error {
  return new Error(`This has been changed or damaged: its “${field}” must be ${wanted}.`);
}

function fieldsOf(text: string, format: string, what: string): Record<string, unknown> & ExerciseSet {
  let fields: Record<string, unknown> | undefined;
  try {
    fields = JSON.parse(text);
  } catch {
    // It is refused below, like any other text that is not of this format.
  }
  if (fields?.format !== format)
    throw new Error(`This is not ${what} from Hasse Lab, or it has been changed or cut short.`);
  const { version, title, variants, exercises } = fields;
  if (typeof version === "number" && version > VERSION)
    throw new Error(`This has format version ${version}. Open it in a newer Hasse Lab.`);
  if (version !== FIRST_VERSION && version !== VERSION)
    throw damaged("version", `${FIRST_VERSION} or ${VERSION}`);
  if (typeof title !== "string") throw damaged("title", "text");
  if (typeof variants !== "boolean") throw damaged("variants", "true or false");
  if (!isTexts(exercises) || exercises.length === 0 || exercises.length > MOST_EXERCISES)
    throw damaged("exercises", `a list of 1 to ${MOST_EXERCISES} links`);
  return { ...fields, version, title, variants, exercises };
}

export function readSet(text: string): ExerciseSet {
  const { version, title, variants, exercises } = fieldsOf(text, SET, "a set of exercises");
  return { version, title, variants, exercises };
}

/** Nothing is guessed, since a guess would be a wrong mark. */
export function readHandIn(text: string): HandIn {
  const { version, title, variants, exercises, student, answers, time } = fieldsOf(
    text,
    HAND_IN,
    "a hand-in",
  );
  if (typeof student !== "string" || !student.trim()) throw damaged("student", "a name, in quotes");
  if (!Array.isArray(answers) || answers.length !== exercises.length || !answers.every(isTexts))
    throw damaged("answers", "a list of texts for each exercise");
  if (time !== undefined && (typeof time !== "string" || Number.isNaN(Date.parse(time))))
    throw damaged("time", "a date and a time");
  return { version, title, variants, exercises, student, answers, time };
}

/** Whether a text was meant as a hand-in, even if it is damaged. */
export function looksLikeHandIn(text: string): boolean {
  return text.includes(HAND_IN);
}

/** Waits for some work on each exercise, and says which one failed. */
function allOrWhichFailed<Done>(work: Promise<Done>[]): Promise<Done[]> {
  const placed = (one: Promise<Done>, index: number): Promise<Done> =>
    one.catch((error) => {
      throw new Error(`Exercise ${index + 1} cannot be set. ${messageOf(error)}`);
    });
  return Promise.all(work.map(placed));
}

/** The exercises that one student is to answer. */
export async function exercisesOf(pool: Pool, set: ExerciseSet, student: string): Promise<Exercise[]> {
  const one = async (fragment: string, index: number): Promise<Exercise> => {
    const { drawing, settings } = await pool.ask("readLink", [fragment]);
    const { seed, ...method } = choicesOf(settings);
    const kind = settings.practice;
    if (!drawing || !kind) throw new Error("It lacks its poset or its task.");
    const given = { drawing, kind, method, seed };
    if (!set.variants) return given;
    // An exercise that is set twice gets two variants, except in the first sets.
    const repeat = set.version > FIRST_VERSION ? repeatsBefore(set.exercises, index) : 0;
    const own = await pool.askAbout(drawing.poset, "variant", [
      kind,
      given.method,
      seed,
      repeat ? `${studentKey(student)} (copy ${repeat + 1})` : studentKey(student),
      set.version,
    ]);
    return { ...given, drawing: own.drawing, seed: own.seed };
  };
  const exercises = await allOrWhichFailed(set.exercises.map(one));
  const keys = exercises.map(keyOf);
  return exercises.map((exercise, index) => ({ ...exercise, repeat: repeatsBefore(keys, index) }));
}

function repeatsBefore(texts: string[], index: number): number {
  return texts.slice(0, index).filter((text) => text === texts[index]).length;
}

/** Works the scores out afresh. A hand-in holds none. */
export async function scoresOf(pool: Pool, handIn: HandIn): Promise<number[]> {
  const exercises = await exercisesOf(pool, handIn, handIn.student);
  const sheets = await allOrWhichFailed(
    exercises.map((exercise, index) => marked(pool, exercise, handIn.answers[index])),
  );
  return sheets.map(({ score }) => score);
}
