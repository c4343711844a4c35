// From a text, a file or an address to what the editor shows.
import { FIRST_DRAWING } from "../generated/first-drawing.ts";
import type { Drawing, Reading } from "../generated/hasse_lab.js";
import type { Settings } from "../generated/settings.ts";
import type { Pool } from "../workers/pool.ts";
import type { Notice } from "./messages.ts";
import { sceneInPage } from "./offline-file.ts";
import { choicesOf } from "./scene.ts";
import { type Input, interpret, type Read, type Source, sizeOf } from "./source.ts";

/** One byte past the engine's limit is enough for it to refuse a file. */
const MOST_BYTES = (16 << 20) + 1;

/** A quiver link holds a figure, which the engine reads as it does any other text. */
const ADDRESS = /^\s*(https?|file):\/\/(?!q\.uiver\.app\b)[^\s<>#]+(#\S*)?\s*$/;

export interface Opened {
  drawing: Drawing;
  source?: Source;
  label?: string;
  /** Present if it is a whole scene, from a link or a saved file. */
  settings?: Settings;
  notice?: Notice;
}

export const SCENES_FORMAT = "hasse-lab-scenes";

/** The text of a file that My posets exported, if this is one. */
export async function scenesIn(input: string | Blob): Promise<string | undefined> {
  const head = typeof input === "string" ? input.slice(0, 100) : await input.slice(0, 100).text();
  if (!head.includes(`"${SCENES_FORMAT}"`)) return undefined;
  return typeof input === "string" ? input : input.text();
}

export function readerOf(pool: Pool, input: Input): Read {
  return (options) => pool.read(input, options);
}

export async function openedFrom(
  pool: Pool,
  given: string | Blob,
  format: string | undefined,
  flip: () => void,
): Promise<Opened> {
  if (typeof given === "string" && ADDRESS.test(given)) return openedFromLink(pool, given);
  const shared = await sceneInPage(given);
  if (shared) {
    const { drawing } = await openedFromAttribute(pool, shared.poset, true);
    return {
      drawing,
      settings: { ...shared.settings, ...choicesOf(shared.settings) },
      notice: { text: "This came from a shared file.", tone: "info" },
    };
  }
  const input =
    typeof given === "string" ? given : new Uint8Array(await given.slice(0, MOST_BYTES).arrayBuffer());
  const { reading, source } = await interpret(input, { format }, readerOf(pool, input));
  const { drawing } = reading;
  if (drawing.points.length === 0) throw new Error("There are no elements in it.");
  const settings = source.format === "hasse-lab" ? reading.settings : undefined;
  const label = given instanceof File ? given.name.replace(/(.)\.\w+$/, "$1") : undefined;
  return { drawing, source, label, settings, notice: noticeOf(reading, source, flip) };
}

/** With no text, the lab opens on the paper's Figure 2. */
export async function openedFromAttribute(
  pool: Pool,
  text: string | null,
  withSettings = false,
): Promise<Opened> {
  if (text === null) return { drawing: FIRST_DRAWING, label: "Figure 2" };
  const { reading, source } = await interpret(text, { snippet: true, withSettings }, readerOf(pool, text));
  return { drawing: reading.drawing, source };
}

/** Read as relations, an address would give a poset of its own fragments. */
async function openedFromLink(pool: Pool, address: string): Promise<Opened> {
  const { drawing, settings, notes } = await pool.ask("readLink", [address.replace(/^[^#]*/, "")]);
  if (!drawing)
    throw new Error("This address has no poset in it. If it names a file, download that and open it.");
  const notice: Notice = { text: "This came from a link.", tone: "info", notes };
  return { drawing, settings: { ...settings, ...choicesOf(settings) }, notice };
}

/** How the input was understood. */
export function noticeOf(
  { drawing, format, direction, notes }: Reading,
  source: Source,
  flip: () => void,
): Notice {
  const doubt = source.offers.length ? `One of ${source.offers.length} readings. ` : "";
  const namesAnOffer = (note: string): boolean =>
    source.offers.filter(({ title }) => note.includes(`“${title}”`)).length > 1;
  return {
    text: `${doubt}${format.title}: ${sizeOf(drawing)}. ${direction}`,
    tone: "info",
    notes: notes.filter((note) => !namesAnOffer(note)),
    actions: [{ label: "Flip", act: flip }],
  };
}
