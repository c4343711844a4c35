// What this tab had on show, so that a reload brings back just that, whatever other tabs have done.
import type { Settings } from "../../generated/settings.ts";

const KEY = "hasse-lab-tab";

interface TabState {
  /** The scene in My posets, and when that was last written. Absent for the example that the lab opens on. */
  id?: string;
  changed?: number;
  settings: Settings;
  fragment: string;
}

export function recallTab(): TabState | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

export function rememberTab(state: TabState): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    // The tab then opens on its address, or on the scene that was changed last.
  }
}
