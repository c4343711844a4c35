// From a text, a file or an address to what the editor shows.
import type { Reading, Settings } from "../generated/hasse_lab.js";
import { DEFAULT_CHOICES } from "./choices.ts";
import type { Notice } from "./context.ts";
import type { Engine } from "./engine.ts";
import type { Snapshot } from "./history.ts";
import { MOMENT, type Moment, picked, VIEW, type View } from "./scene.ts";
import { type Input, interpret, type Read, type Source, sizeOf } from "./source.ts";

/** One byte past the engine's limit is enough for it to refuse a file. */
const MOST_BYTES = (16 << 20) + 1;

/** A quiver link holds a figure, which the engine reads as it does any other text. */
const ADDRESS = /^\s*(https?|file):\/\/(?!q\.uiver\.app\b)[^\s<>#]+(#\S*)?\s*$/;

export interface Opened extends Snapshot {
  notice?: Notice;
  /** True if the source's choices are to wait behind their button. */
  quiet?: boolean;
  view?: View;
  moment?: Moment;
}

export const SCENES_FORMAT = "hasse-lab-scenes";

/** The text of a file that My posets exported, if this is one. */
export async function scenesIn(input: string | Blob): Promise<string | undefined> {
  const head = typeof input === "string" ? input.slice(0, 100) : await input.slice(0, 100).text();
  if (!head.includes(`"${SCENES_FORMAT}"`)) return undefined;
  return typeof input === "string" ? input : input.text();
}

/** All that a scene's settings say, with the defaults for what they leave out. */
export function wholeScene(settings: Settings): Omit<Opened, "drawing"> {
  const { importance, recursive, seed } = { ...DEFAULT_CHOICES, ...settings };
  const [view, moment] = [picked(settings, VIEW), picked(settings, MOMENT)];
  return { choices: { importance, recursive, seed }, view, moment, title: { name: settings.name } };
}

/** A scene that is brought into the lab leaves the panels, Present and the concealment alone, unless it sets them. */
function broughtScene(settings: Settings): Omit<Opened, "drawing"> {
  const isKept = (name: string): boolean =>
    ["panels", "present", "conceal"].includes(name) && !(name in settings);
  return {
    ...wholeScene(settings),
    view: picked(
      settings,
      // A link to an exercise that is brought into the lab is wanted for its poset.
      VIEW.filter((name) => !isKept(name) && name !== "practice"),
    ),
  };
}

export function readerOf({ pool }: Engine, input: Input): Read {
  return (options) => pool.ask("read", [input, options]);
}

export async function openedFrom(
  engine: Engine,
  given: string | Blob,
  format: string | undefined,
  flip: () => void,
): Promise<Opened> {
  if (typeof given === "string" && ADDRESS.test(given)) return openedFromLink(engine, given);
  const input =
    typeof given === "string" ? given : new Uint8Array(await given.slice(0, MOST_BYTES).arrayBuffer());
  const { reading, source } = await interpret(input, { format }, readerOf(engine, input));
  const { drawing, settings } = reading;
  if (drawing.points.length === 0) throw new Error("There are no elements in it.");
  const scene = source.format === "hasse-lab" ? broughtScene(settings) : {};
  const label = given instanceof File ? given.name.replace(/(.)\.\w+$/, "$1") : undefined;
  const [title, notice] = [{ name: settings.name, label }, noticeOf(reading, source, flip)];
  return { ...scene, drawing, source, choices: settings, title, notice };
}

/** With no text, the lab opens on the paper's Figure 2. */
export async function openedFromAttribute(
  engine: Engine,
  text: string | null,
  withSettings: boolean,
): Promise<Opened> {
  if (text === null)
    return { drawing: await engine.pool.ask("example", ["figure-2", []]), title: { label: "Figure 2" } };
  const { reading, source } = await interpret(text, { snippet: true, withSettings }, readerOf(engine, text));
  // Readers did not write the attribute, and are not asked about one that follows the rules of relations.
  return { drawing: reading.drawing, source, quiet: source.format === "relations" || !source.offers.length };
}

/** Read as relations, an address would give a poset of its own fragments. */
async function openedFromLink({ pool }: Engine, address: string): Promise<Opened> {
  const { drawing, settings, notes } = await pool.ask("readLink", [address.replace(/^[^#]*/, "")]);
  if (!drawing)
    throw new Error("This address has no poset in it. If it names a file, download that and open it.");
  const notice: Notice = { text: "This came from a link.", tone: "info", notes };
  return { ...broughtScene(settings), drawing, notice };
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
