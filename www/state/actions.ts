// The actions on a scene's drawing and settings. Each is a pure function from a scene to the next.
// Those that step through a sample are in moment.ts.
import type { Drawing } from "../generated/hasse_lab.js";
import { DEFAULTS, type Settings } from "../generated/settings.ts";
import { functions } from "./functions.ts";
import { beforeNextSample, momentOf, withMoment } from "./moment.ts";
import { sameCovers, samePoset } from "./poset.ts";
import { type Choices, choicesOf, type Extra, namesOf, type Panel, type Scene, settingsIn } from "./scene.ts";
import { selectionIn } from "./selection.ts";
import type { Source } from "./source.ts";
import { carriedOver } from "./weights.ts";

/** A new scene, with the defaults for what the settings leave out. */
export function sceneOf(drawing: Drawing, settings: Settings = {}): Scene {
  const blank = { id: Symbol(), drawing, laidOut: drawing, ...choicesOf({}) };
  return withSettings(blank, { ...settings, ...choicesOf(settings) });
}

/**
 * Another importance function begins the sample again, and another seed, algorithm or end the whole run, unless the
 * changes themselves say how far to go. A setting that is `undefined` goes back to its default.
 */
export function withSettings(scene: Scene, changes: Settings): Scene {
  const { recursive, seed, from, ...chosen } = choicesOf({ ...scene, ...changes });
  const importance = functions().tidied(chosen.importance);
  const isReweighed = importance !== scene.importance;
  const keepsRun = recursive === scene.recursive && seed === scene.seed && from === scene.from;
  const start = keepsRun && !isReweighed ? scene : beforeNextSample(scene, keepsRun ? scene.samples : 0);
  const isOwn = isReweighed && !functions().isNamed(importance);
  const own = isOwn ? { ...scene.own, [functions().familyOf(importance)]: importance } : scene.own;
  // A switch that is off is left out, so that a link says no more than it must.
  const given = Object.entries(changes).map(([name, value]) => [name, value === false ? undefined : value]);
  return withMoment({ ...start, ...Object.fromEntries(given), importance, recursive, seed, from, own }, {});
}

/** A function that the user chooses joins the scene's `curves`, or it would be missing from the chart. */
export function withChoices(scene: Scene, changes: Partial<Choices>): Scene {
  const next = withSettings(scene, changes);
  const { curves, importance } = next;
  if (!curves || !changes.importance || !functions().isNamed(importance)) return next;
  return { ...next, curves: [...new Set([...curves, importance as (typeof curves)[number]])] };
}

export function withExtras(scene: Scene, changes: Partial<Record<Extra, boolean>>): Scene {
  const all = new Set([...(scene.show ?? []), ...(Object.keys(changes) as Extra[])]);
  const show = [...all].filter((extra) => changes[extra] ?? true).sort();
  return { ...scene, show: show.length ? show : undefined };
}

/** The last panel stays. The usual ones go without saying. */
export function withPanel(scene: Scene, panel: Panel, on: boolean): Scene {
  const before = scene.panels ?? DEFAULTS.panels;
  const others = before.filter((other) => other !== panel);
  const panels = on ? [...others, panel] : others.length ? others : before;
  const isUsual = String(panels.toSorted()) === String(DEFAULTS.panels.toSorted());
  return { ...scene, panels: isUsual ? undefined : panels, maximise: undefined };
}

/** Moving or renaming an element keeps the run, and changing the relations ends it. Weights follow their elements. */
export function withDrawing(scene: Scene, drawing: Drawing): Scene {
  const { poset } = scene.drawing;
  // Workers tell posets apart by identity.
  if (samePoset(poset, drawing.poset)) return { ...scene, drawing: { ...drawing, poset } };
  const isRenamed = sameCovers(poset, drawing.poset);
  const carried = (text: string | undefined): string | undefined =>
    text?.includes("=") ? carriedOver(text, namesOf(scene), drawing.poset.elements, isRenamed) : text;
  const importance = carried(scene.importance) ?? DEFAULTS.importance;
  const own = scene.own && { ...scene.own, weights: carried(scene.own.weights) };
  const select = selectionIn(scene, drawing.poset);
  const next = { ...scene, drawing, importance, own, select, source: undefined };
  return isRenamed ? withMoment(next, momentOf(scene)) : beforeNextSample(next, 0);
}

/** As `withDrawing`, where every element may have moved. */
export function withLayout(scene: Scene, drawing: Drawing, source?: Source): Scene {
  const next = withDrawing(scene, drawing);
  return { ...next, laidOut: next.drawing, source: source ?? next.source };
}

/** A new scene of another poset, with the same method and view. */
export function withPoset(scene: Scene, drawing: Drawing, from: Pick<Scene, "source" | "label">): Scene {
  const { source, label } = from;
  return { ...withLayout(scene, drawing), id: Symbol(), name: undefined, order: undefined, source, label };
}

/** A link or file that is brought into the lab leaves the panels, Present and the concealment, unless it sets them. */
export function withImportedSettings(scene: Scene, settings: Settings): Scene {
  const { panels = scene.panels, present = scene.present, conceal = scene.conceal } = settings;
  const given = settingsIn(settings, "view", "moment", "title");
  // A file that has a method and names no end was sampled from the top.
  const from = settings.from ?? (settings.importance ? undefined : scene.from);
  const choices = choicesOf({ ...scene, ...settings, from });
  // A link to an exercise is wanted here for its poset.
  return withSettings(scene, { ...given, ...choices, panels, present, conceal, practice: scene.practice });
}
