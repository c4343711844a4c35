// A scene in the form that the browser keeps it in.
import type { Drawing } from "../generated/hasse_lab.js";
import type { Settings } from "../generated/settings.ts";
import { choicesOf, type OwnFunctions, settingsIn } from "../state/scene.ts";

export interface Content {
  /** The poset and its positions, as a saved file. */
  poset: string;
  settings: Settings;
  own?: OwnFunctions;
  /** The first few names, to call it by if it has no name or label. */
  elements: string[];
}

/** What a scene was when it was opened, or just before elements or samples were taken out of it. */
export interface Version extends Content {
  reason: "opened" | "reduced";
  changed: number;
}

export interface Kept extends Content {
  id: string;
  /** What the user has called it. */
  name?: string;
  /** What the example or the file was called. */
  label?: string;
  /** The list is in this order. */
  rank: number;
  /** When it was last written, in milliseconds. */
  changed: number;
  /** Its title and settings as it first came, by which the same link or example is known when it comes again. */
  origin?: string;
  /** The latest first. */
  versions?: Version[];
  /** When it was deleted. */
  deleted?: number;
}

/** Of each kind, so that no amount of deleting pushes out what was opened. */
const MOST_VERSIONS = { opened: 5, reduced: 3 };

export function contentOf(file: string, drawing: Drawing, settings: Settings, own?: OwnFunctions): Content {
  const elements = drawing.poset.elements.slice(0, 5).map((name) => name.slice(0, 30));
  return { poset: file, settings: keptSettings(settings), own, elements };
}

/** In one order, so that equal settings make equal text. */
export function keptSettings(settings: Settings): Settings {
  const kept = { ...choicesOf(settings), ...settingsIn(settings, "view", "moment"), present: undefined };
  return JSON.parse(JSON.stringify(kept, Object.keys(kept).sort()));
}

/** The work is the poset and the method, as opposed to how far it has been stepped or what is on show. */
export function isSameWork(a: Content, b: Content): boolean {
  return (
    a.poset === b.poset && JSON.stringify(choicesOf(a.settings)) === JSON.stringify(choicesOf(b.settings))
  );
}

export function isSameContent(a: Content, b: Content): boolean {
  return a.poset === b.poset && JSON.stringify(a.settings) === JSON.stringify(b.settings);
}

export function withVersion(
  kept: Kept,
  earlier: Content & { changed: number },
  reason: Version["reason"],
): Kept {
  const { poset, settings, own, elements, changed } = earlier;
  const twin = kept.versions?.find((version) => isSameContent(version, earlier));
  const version = {
    poset,
    settings,
    own,
    elements,
    changed,
    reason: twin?.reason === "opened" ? twin.reason : reason,
  };
  const counts = { opened: 0, reduced: 0 };
  const versions = [version, ...(kept.versions ?? []).filter((other) => other !== twin)];
  return { ...kept, versions: versions.filter((one) => ++counts[one.reason] <= MOST_VERSIONS[one.reason]) };
}

/** The scene as it was in an earlier version. What it is now becomes a version in its turn. */
export function restored(kept: Kept, version: Version): Kept {
  const { poset, settings, own, elements } = version;
  const versions = kept.versions?.filter((other) => !isSameContent(other, version));
  return withVersion(
    { ...kept, poset, settings, own, elements, versions, changed: Date.now() },
    kept,
    "opened",
  );
}
