// A scene is the poset with all that is on show. It is one value, which never changes: actions make the next one.
import type { Drawing, FromTheBottom, Method, PackedPoset } from "../generated/hasse_lab.js";
import { DEFAULTS, SETTING_GROUPS, type Settings } from "../generated/settings.ts";
import { clipped } from "../ui/words.ts";
import { dualOf } from "./poset.ts";
import type { Source } from "./source.ts";

type Group = keyof typeof SETTING_GROUPS;
export type SettingsIn<In extends Group> = Pick<Settings, (typeof SETTING_GROUPS)[In][number]>;
/** The top goes without saying, so that an earlier release opens all that starts from there. */
export type Choices = Required<Omit<SettingsIn<"method">, "from">> & { from?: "bottom" };

export type Panel = NonNullable<Settings["maximise"]>;
export type Tab = NonNullable<Settings["tab"]>;
export type Stage = NonNullable<Settings["stage"]>;
export type Beat = NonNullable<Settings["beat"]>;
export type Extra = NonNullable<Settings["show"]>[number];

/** The importance functions that the user has written last. They wait while another is in use. */
export interface OwnFunctions {
  readonly formula?: string;
  readonly weights?: string;
}

export interface Scene extends Readonly<Omit<Settings, keyof Choices> & Choices> {
  /** It stays the same through all edits. Opening another poset gives a new one. */
  readonly id: symbol;
  readonly drawing: Drawing;
  /** The drawing as it was last opened or laid out. The room that it gets holds still while the user draws. */
  readonly laidOut: Drawing;
  /** What the poset was read from, for as long as it is just that poset. */
  readonly source?: Source;
  /** What the example or the file was called. */
  readonly label?: string;
  readonly own?: OwnFunctions;
}

/** The settings of some groups, with those that are absent as `undefined`. */
export function settingsIn<In extends Group>(settings: Settings, ...groups: In[]): SettingsIn<In> {
  const names = groups.flatMap((group): readonly (keyof Settings)[] => SETTING_GROUPS[group]);
  return Object.fromEntries(names.map((name) => [name, settings[name]])) as SettingsIn<In>;
}

/** All that a link, a saved file or the attributes say of a scene besides its drawing. */
export function settingsOf(scene: Scene): Settings {
  return settingsIn(scene, ...(Object.keys(SETTING_GROUPS) as Group[]));
}

export function choicesOf({
  importance = DEFAULTS.importance,
  recursive = DEFAULTS.recursive,
  seed = DEFAULTS.seed,
  from,
}: Settings): Choices {
  return { importance, recursive, seed, from: from === "bottom" ? from : undefined };
}

export function methodOf({ importance, recursive }: Choices): Method {
  return { importance, recursive };
}

/** The poset whose maximal elements the samples delete. From the bottom, that is the dual of the one drawn. */
export function sampledPoset({ drawing, from }: Scene): PackedPoset {
  return from === "bottom" ? dualOf(drawing.poset) : drawing.poset;
}

/** Whether the sampled poset is a forest, and its lower bound. */
export function sampledShape({ drawing, from }: Scene): FromTheBottom {
  return from === "bottom" ? drawing.fromTheBottom : drawing;
}

export function namesOf({ drawing }: Scene): string[] {
  return drawing.poset.elements;
}

export function shows({ show }: Scene, extra: Extra): boolean {
  return show?.includes(extra) ?? false;
}

/** What to call a scene: by the user's name for it, its label, or else its first elements. */
export function titleOf({ name, label }: Pick<Scene, "name" | "label">, elements: string[]): string {
  const first = elements.slice(0, 4).map((element) => clipped(element, 12));
  return name ?? label ?? (first.join(", ") + (elements.length > 4 ? ", …" : "") || "Empty poset");
}
