// Settings as the text of attributes. The engine reads their values, as it does those of a link.
import { readSetting } from "../generated/hasse_lab.js";
import type { Settings } from "../generated/settings.ts";

/** Undefined for an absent attribute. Throws for a value that makes no sense. */
export function settingOf<Name extends keyof Settings>(name: Name, value: string | null): Settings[Name] {
  return value === null ? undefined : readSetting(name, value)[name];
}

/** As an attribute holds it, or null if the attribute is to be absent. */
export function attributeOf(value: unknown): string | null {
  if (value === undefined || value === null || value === false) return null;
  return value === true ? "" : Array.isArray(value) ? value.join(" ") : String(value);
}
