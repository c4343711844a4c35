// The element's attributes. The engine reads their values, as it does those of a link.
import { readSetting, type Settings } from "../generated/hasse_lab.js";

export const PANELS = ["diagram", "tree", "chart"];
export const SETTINGS = [
  "importance",
  "recursive",
  "seed",
  "panels",
  "theme",
  "readonly",
  "autoplay",
] as const;

export type SettingName = (typeof SETTINGS)[number];

/** The part of the settings that is about the element's look and manners, not about the samples. */
export type Display = Pick<Settings, "panels" | "theme" | "readonly" | "autoplay">;

/** Undefined for an absent attribute. Throws for a value that makes no sense. */
export function settingOf<Name extends SettingName>(name: Name, value: string | null): Settings[Name] {
  return value === null ? undefined : readSetting(name, value)[name];
}

/** As an attribute holds it, or null if the attribute is to be absent. */
export function attributeOf(value: unknown): string | null {
  if (value === undefined || value === null || value === false) return null;
  return value === true ? "" : Array.isArray(value) ? value.join(" ") : String(value);
}

/** Sets or removes an attribute, as the value calls for. */
export function assignAttribute(element: Element, name: string, value: unknown): void {
  const text = attributeOf(value);
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}
