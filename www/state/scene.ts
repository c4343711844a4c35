// A scene is the poset with all that is on show. Links, saved files and attributes give it as `Settings`.
import { type Settings, spellName } from "../generated/hasse_lab.js";
import { clipped } from "../ui/words.ts";

/** How far the sampling has gone. */
export const MOMENT = ["samples", "sample", "step", "beat", "path"] as const;
/** What is on show, and where. */
export const VIEW = [
  "panels",
  "tab",
  "show",
  "across",
  "down",
  "maximise",
  "present",
  "conceal",
  "practice",
] as const;

export type Moment = Pick<Settings, (typeof MOMENT)[number]>;
export type View = Pick<Settings, (typeof VIEW)[number]>;

/** One of these stands for one scene, through all its edits. Opening another poset makes a new one. */
export interface Title {
  /** What the user has called it. */
  name?: string;
  /** What the example or the file was called. */
  label?: string;
}

/** Each of the named settings, with those that are absent as `undefined`. */
export function picked<Name extends keyof Settings>(
  settings: Settings,
  names: readonly Name[],
): Pick<Settings, Name> {
  return Object.fromEntries(names.map((name) => [name, settings[name]])) as Pick<Settings, Name>;
}

export function nameOf({ name, label }: Title, elements: string[]): string {
  const first = elements.slice(0, 4).map((element) => clipped(element, 12));
  return name ?? label ?? (first.join(", ") + (elements.length > 4 ? ", …" : "") || "Empty poset");
}

export function pathText(names: string[]): string | undefined {
  return names.map((name) => spellName(name)).join(",") || undefined;
}
