// The way from a small figure to the whole lab, with the same scene.
import { snippetsOf } from "../dialogs/snippets.ts";
import type { Settings } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";

/** In a new tab or, where the host page forbids that, on the full screen. */
export async function openFullLab(lab: Lab, host: HTMLElement, settings: Settings): Promise<void> {
  // Safari allows a new tab only during the click itself.
  const tab = open();
  if (!tab) {
    if (document.fullscreenEnabled) return host.requestFullscreen();
    throw new Error("This page lets the lab open neither a new tab nor the full screen.");
  }
  const whole = { ...settings, hide: undefined, autoplay: undefined, panels: undefined };
  const { page, offlineFile } = await snippetsOf(lab, whole, new AbortController().signal);
  // An element has no page of its own to link to, so it makes one.
  tab.location = page?.link ?? URL.createObjectURL(new Blob([offlineFile()], { type: "text/html" }));
}
