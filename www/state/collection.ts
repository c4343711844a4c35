// Scenes on their way to and from the shelf: as one file, and from the single slot of the first release.
import type { Reading } from "../generated/hasse_lab.js";
import { plural } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";
import type { Engine } from "./engine.ts";
import { keptSettings } from "./keeper.ts";
import { SCENES_FORMAT } from "./opening.ts";
import type { Kept, Shelf } from "./shelf.ts";

const VERSION = 2;
const MOST_SCENES = 1000;
/** Where the first release kept its one piece of work, and work that it could not read. */
const OLD_KEYS = ["hasse-lab", "hasse-lab-unread"];

/** The scene as a saved file. One that this release cannot read stays the text that it was. */
function savedFile({ poset, settings, name }: Kept): object | string {
  try {
    const file = JSON.parse(poset);
    return file.version <= VERSION ? { ...file, version: VERSION, settings: { ...settings, name } } : poset;
  } catch {
    return poset;
  }
}

function textOf(file: unknown): string {
  return typeof file === "string" ? file : JSON.stringify(file ?? null);
}

export function readKept({ pool }: Engine, kept: Kept): Promise<Reading> {
  return pool.ask("read", [textOf(savedFile(kept)), { format: "hasse-lab" }]);
}

export function exportScenes(shelf: Shelf): string {
  const scenes = shelf.list().map((kept) => JSON.stringify({ label: kept.label, file: savedFile(kept) }));
  return `{"format": "${SCENES_FORMAT}", "version": ${VERSION}, "scenes": [\n${scenes.join(",\n")}\n]}\n`;
}

/** Adds a saved file to the shelf, unless it is there already. */
async function shelve(
  { pool }: Engine,
  shelf: Shelf,
  file: string,
  label: string | undefined,
): Promise<Kept> {
  const { drawing, settings } = await pool.ask("read", [file, { format: "hasse-lab" }]);
  const poset = await pool.askAbout(drawing.poset, "save", [drawing.points, {}]);
  const elements = drawing.poset.elements.slice(0, 5);
  const scene = { poset, settings: keptSettings(settings), name: settings.name, label, elements };
  return shelf.twinOf(scene) ?? shelf.add(scene);
}

/** Says what came of it. A scene that cannot be read does not stop the rest. */
export async function importScenes(engine: Engine, shelf: Shelf, text: string): Promise<string> {
  const [before, failures] = [shelf.list().length, [] as string[]];
  const scenes = scenesOf(text);
  for (const [index, scene] of scenes.entries()) {
    const label = typeof scene?.label === "string" ? scene.label.slice(0, 200) : undefined;
    await shelve(engine, shelf, textOf(scene?.file), label).catch((error) =>
      failures.push(`Scene ${index + 1} could not be read. ${messageOf(error)}`),
    );
  }
  const added = shelf.list().length - before;
  const known = scenes.length - added - failures.length;
  return [
    `Added ${plural(added, "scene")} to My posets.`,
    ...(known > 0 ? [`It had ${known} of them already.`] : []),
    ...failures.slice(0, 3),
    ...(failures.length > 3 ? [`Nor could ${failures.length - 3} more.`] : []),
  ].join(" ");
}

function scenesOf(text: string): ({ label?: unknown; file?: unknown } | null)[] {
  let file: { version?: unknown; scenes?: unknown };
  try {
    file = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new Error(`This file of scenes is damaged or cut short. ${messageOf(error)}`);
  }
  if (Number(file.version) > VERSION)
    throw new Error(`This file has format version ${Number(file.version)}. Open it in a newer Hasse Lab.`);
  if (!Array.isArray(file.scenes)) throw new Error("This file has no list of “scenes”.");
  if (file.scenes.length > MOST_SCENES) throw new Error("This file is past the limit of 1,000 scenes.");
  return file.scenes;
}

/**
 * Moves the first release's autosave onto the shelf, and returns the scenes that it became. The old entry is removed
 * only once the new one is stored. Work that cannot be read is moved as it stands.
 */
export async function takeOver(engine: Engine, shelf: Shelf, storage: () => Storage): Promise<Kept[]> {
  const taken: Kept[] = [];
  for (const key of OLD_KEYS) {
    try {
      const work = storage().getItem(key);
      if (!work) continue;
      const unread = { poset: work, settings: {}, label: "Earlier work", elements: [] };
      const kept = await shelve(engine, shelf, work, undefined).catch(
        () => shelf.twinOf(unread) ?? shelf.add(unread),
      );
      if (!shelf.unstored.has(kept.id)) storage().removeItem(key);
      taken.push(kept);
    } catch {
      // Storage is blocked, so there is nothing to take over.
    }
  }
  return taken;
}
