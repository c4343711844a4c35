// Scenes on their way to and from My posets: one at a time, as one file, and from the single slot of the first release.
import { formatVersion, readSetting } from "../generated/hasse_lab.js";
import type { Settings } from "../generated/settings.ts";
import { sceneOf } from "../state/actions.ts";
import { functions } from "../state/functions.ts";
import { SCENES_FORMAT } from "../state/opening.ts";
import type { OwnFunctions, Scene } from "../state/scene.ts";
import { plural } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";
import type { Pool } from "../workers/pool.ts";
import { type Content, contentOf, isSameContent, type Kept } from "./kept.ts";
import type { SceneStore } from "./scene-store.ts";

/** My posets came with the first of these format versions. A file is stamped with the lowest that will do. */
const FIRST_VERSION = 2;
const VERSION = 3;
const MOST_SCENES = 1000;
/** Where the first release kept its one piece of work, and work that it could not read. */
const OLD_KEYS = ["hasse-lab", "hasse-lab-unread"];

type Titled = Content & Pick<Kept, "name" | "label">;

/** The scene as a saved file. One that this release cannot read stays the text that it was. */
function savedFile({ poset, settings, name }: Titled): object | string {
  try {
    const file = JSON.parse(poset);
    return file.version <= VERSION
      ? { ...file, version: versionFor([settings]), settings: { ...settings, name } }
      : poset;
  } catch {
    return poset;
  }
}

function versionFor(settings: Settings[]): number {
  return Math.max(FIRST_VERSION, ...settings.map(formatVersion));
}

function textOf(file: unknown): string {
  return typeof file === "string" ? file : JSON.stringify(file ?? null);
}

export async function readKept(pool: Pool, kept: Titled): Promise<Scene> {
  const { drawing, settings } = await pool.ask("read", [textOf(savedFile(kept)), { format: "hasse-lab" }]);
  const scene = sceneOf(drawing, settings);
  return { ...scene, label: kept.label, own: ownIn(kept.own) ?? scene.own };
}

/** Those of the functions that the engine can read, since a file may hold anything. */
function ownIn(given: unknown): OwnFunctions | undefined {
  const valid = Object.entries(given ?? {}).filter(([family, text]) => {
    try {
      return functions().familyOf(readSetting("importance", String(text)).importance ?? "") === family;
    } catch {
      return false;
    }
  });
  return valid.length ? Object.fromEntries(valid.map(([family, text]) => [family, String(text)])) : undefined;
}

export function exportScenes(store: SceneStore): string {
  const scenes = store
    .list()
    .map((kept) => JSON.stringify({ label: kept.label, own: kept.own, file: savedFile(kept) }));
  return `{"format": "${SCENES_FORMAT}", "version": ${versionFor(store.list().map(({ settings }) => settings))}, "scenes": [\n${scenes.join(",\n")}\n]}\n`;
}

/** Adds a scene, unless one with just this content is there already. */
function addOnce(store: SceneStore, scene: Titled): Kept {
  const isTwin = (kept: Kept): boolean =>
    isSameContent(kept, scene) && kept.name === scene.name && (!scene.label || kept.label === scene.label);
  return store.list().find(isTwin) ?? store.add(scene);
}

async function readFile(pool: Pool, file: string, own?: OwnFunctions): Promise<Titled> {
  const { drawing, settings } = await pool.ask("read", [file, { format: "hasse-lab" }]);
  const poset = await pool.askAbout(drawing.poset, "save", [drawing.points, {}]);
  return { ...contentOf(poset, drawing, settings, own), name: settings.name };
}

/** Says what came of it, and rejects with that if some were not stored. One that cannot be read does not stop the rest. */
export async function importScenes(pool: Pool, store: SceneStore, text: string): Promise<string> {
  const before = new Set(store.list().map(({ id }) => id));
  const failures: string[] = [];
  const ids: string[] = [];
  for (const [index, scene] of scenesOf(text).entries()) {
    const label = typeof scene?.label === "string" ? scene.label.slice(0, 200) : undefined;
    try {
      ids.push(
        addOnce(store, { ...(await readFile(pool, textOf(scene?.file), ownIn(scene?.own))), label }).id,
      );
    } catch (error) {
      failures.push(`Scene ${index + 1} could not be read. ${messageOf(error)}`);
    }
  }
  const unstored = ids.filter((id) => !store.isStored(id)).length;
  const added = new Set(ids.filter((id) => !before.has(id) && store.isStored(id))).size;
  const known = ids.length - added - unstored;
  const outcome = [
    unstored > 0 &&
      `The browser could not store ${plural(unstored, "scene")}, which will last only until this tab is closed. Keep the file.`,
    (added > 0 || unstored === 0) && `Added ${plural(added, "scene")} to My posets.`,
    known > 0 && `It had ${known} of them already.`,
    ...failures.slice(0, 3),
    failures.length > 3 && `Nor could ${failures.length - 3} more.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (unstored) throw new Error(outcome);
  return outcome;
}

function scenesOf(text: string): ({ label?: unknown; own?: unknown; file?: unknown } | null)[] {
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
 * Moves the first release's autosave into My posets, and returns the scenes that it became. The old entry is removed
 * only once the new one is stored. Work that cannot be read is moved as it stands.
 */
export async function takeOver(pool: Pool, store: SceneStore, storage: () => Storage): Promise<Kept[]> {
  const taken: Kept[] = [];
  for (const key of OLD_KEYS) {
    try {
      const work = storage().getItem(key);
      if (!work) continue;
      const unread = { poset: work, settings: {}, label: "Earlier work", elements: [] };
      const kept = addOnce(store, await readFile(pool, work).catch(() => unread));
      if (store.isStored(kept.id)) storage().removeItem(key);
      taken.push(kept);
    } catch {
      // Storage is blocked, so there is nothing to take over.
    }
  }
  return taken;
}
