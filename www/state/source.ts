// The text or file that a poset was read from, and the other ways to read it.
import type {
  Alternative,
  Column,
  Encoding,
  Reading,
  ReadOptions,
  TableChoice,
  TaskSheet,
} from "../generated/hasse_lab.js";
import { plural } from "../ui/words.ts";
import { coverCount, samePoset } from "./poset.ts";

/** As in the engine, a larger poset gets no thumbnail. */
const MOST_IN_A_THUMBNAIL = 60;

export type Input = string | Uint8Array;
export type Offer = Omit<Alternative, "options">;

export interface Source {
  input: Input;
  /** What was chosen about how to read it. */
  options: ReadOptions;
  /** The name of the format that it was read as. */
  format: string;
  /** Every plausible reading, the likeliest first. Empty if there is only one. */
  offers: Offer[];
  columns: Column[];
  /** How a task table was read, if the user should check it. */
  table?: TaskSheet;
  /** The likeliest first. */
  encodings: Encoding[];
}

export interface Interpreted {
  reading: Reading;
  source: Source;
}

export type Read = (options: ReadOptions) => Promise<Reading>;

export function hasChoices(source: Source | undefined): source is Source {
  return Boolean(
    source && (source.offers.length || source.columns.length || source.table || source.encodings.length > 1),
  );
}

/** Reads with the options as they are. A format among them leaves no other reading on offer. */
export async function interpret(input: Input, options: ReadOptions, read: Read): Promise<Interpreted> {
  // A table in doubt is shown to the user, but an element's author should settle it in the text.
  const reading = await read({ ...options, table: options.table ?? (options.snippet ? undefined : {}) });
  const { format, columns, table, encodings, alternatives } = reading;
  const offers = alternatives.length ? [offerOf(reading), ...alternatives] : [];
  return { reading, source: { input, options, format: format.name, offers, columns, table, encodings } };
}

/** Reads with the options, and still offers the readings that the chosen format has passed over. */
export async function reconsider(input: Input, options: ReadOptions, read: Read): Promise<Interpreted> {
  if (!options.format) return interpret(input, options, read);
  const guess = await interpret(input, { ...options, format: undefined }, read).catch(() => undefined);
  const chosen = guess?.source.format === options.format ? guess : await interpret(input, options, read);
  const offers = [...(guess?.source.offers ?? [])];
  if (guess && !offers.some(({ name }) => name === options.format)) {
    const { poset } = chosen.reading.drawing;
    const agrees = samePoset(guess.reading.drawing.poset, poset);
    if (offers.length === 0 && !agrees) offers.push(offerOf(guess.reading));
    // A reading that gives the same poset as the chosen one gives way to it.
    const twin = offers.findIndex(({ drawing }) => drawing && samePoset(drawing.poset, poset));
    if (offers.length) offers[twin < 0 ? offers.length : twin] = offerOf(chosen.reading);
  }
  return { reading: chosen.reading, source: { ...chosen.source, options, offers } };
}

/** Reads a text that was typed over the source's, with the same choices wherever they can hold. */
export async function carryOn(text: string, before: Source | undefined, read: Read): Promise<Interpreted> {
  const { format, columns, table } = typeof before?.input === "string" ? before.options : ({} as ReadOptions);
  try {
    return await reconsider(text, { format, columns, table }, read);
  } catch (error) {
    if (!format && !table) throw error;
    // The format, or the table's columns, may fit again once more has been typed.
    const { reading, source } = await interpret(text, { columns }, read).catch(() => Promise.reject(error));
    return { reading, source: { ...source, options: { format, columns, table } } };
  }
}

/** The options with one column counted another way. */
export function withColumn({ columns }: Source, index: number, sense: Column["sense"]): ReadOptions {
  return { columns: columns.map((column, at) => (at === index ? { ...column, sense } : column)) };
}

/** The options with more said about a task table. */
export function withTable({ options }: Source, choice: TableChoice): ReadOptions {
  return { table: { ...options.table, ...choice } };
}

/** The options with one row of a task table taken for a task, or left out. */
export function withRow(source: Source, key: string, isTask: boolean): ReadOptions {
  const { kept = [], leftOut = [] } = source.options.table ?? {};
  const listed = (keys: string[], holds: boolean): string[] => [
    ...keys.filter((other) => other !== key),
    ...(holds ? [key] : []),
  ];
  return withTable(source, { kept: listed(kept, isTask), leftOut: listed(leftOut, !isTask) });
}

export function encodingOf({ options, encodings }: Source): string | undefined {
  return options.encoding ?? encodings[0]?.label;
}

/** Whether the same input was read in the same way. */
export function isReadAlike(a: Source, b: Source): boolean {
  const way = (source: Source): string =>
    JSON.stringify([source.format, encodingOf(source), source.columns, source.table]);
  return way(a) === way(b);
}

export function sizeOf({ poset }: Reading["drawing"], and = " and "): string {
  return `${plural(poset.elements.length, "element")}${and}${plural(coverCount(poset), "cover")}`;
}

function offerOf({ format, direction, drawing }: Reading): Offer {
  return {
    ...format,
    direction,
    drawing: drawing.points.length <= MOST_IN_A_THUMBNAIL ? drawing : undefined,
  };
}
