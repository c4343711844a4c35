// How the reader left a figure's controls.
import { ListStore } from "../../../practice/state/list-store.ts";

const settings = new ListStore(() => localStorage, "lesson:figure:");

function keyOf(frame: HTMLElement): string {
  return `${frame.closest(".chapter")?.id}:${frame.dataset.part}`;
}

export function settingOf(frame: HTMLElement): string[] {
  return settings.get(keyOf(frame));
}

export function keepSetting(frame: HTMLElement, values: string[]): void {
  settings.set(keyOf(frame), values);
}

export function forgetSettings(): void {
  for (const frame of document.querySelectorAll<HTMLElement>("figure[data-part]")) keepSetting(frame, []);
}
