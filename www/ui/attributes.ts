// The element's attributes. The engine reads their values, as it does those of a link.
import { type Panel, readSetting, type Settings } from "../generated/hasse_lab.js";

export const PANEL_TITLES: Record<Panel, string> = {
  diagram: "Hasse diagram",
  tree: "Decision tree",
  chart: "Estimates",
  algorithm: "Algorithm",
};
export const PANELS = Object.keys(PANEL_TITLES) as Panel[];
export const USUAL_PANELS: Panel[] = ["diagram", "tree", "chart"];

/** The settings that are about the element's manners, which the user cannot change. */
export const MANNERS = ["theme", "readonly", "autoplay", "hide"] as const;

export type SettingName = keyof Settings;
export type Manners = Pick<Settings, (typeof MANNERS)[number]>;

/** The list with one panel shown or hidden, or `undefined` if that is the usual list. The last one stays. */
export function withPanel(panels: Panel[] = USUAL_PANELS, panel: Panel, on: boolean): Panel[] | undefined {
  const wanted = PANELS.filter((other) => (other === panel ? on : panels.includes(other)));
  const shown = wanted.length ? wanted : panels;
  return String(shown) === String(USUAL_PANELS) ? undefined : shown;
}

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
