// The way from a small figure to the whole lab, with the same scene.
import { snippetsOf } from "../dialogs/snippets.ts";
import type { Parts } from "../state/model.ts";

/** In a new tab or, where the host page forbids that, on the full screen. */
export async function openFullLab(
  { pool, runner }: Parts<"pool" | "runner">,
  host: HTMLElement,
): Promise<void> {
  // Safari allows a new tab only during the click itself.
  const tab = open();
  if (!tab) {
    if (document.fullscreenEnabled) return host.requestFullscreen();
    throw new Error("This page lets the lab open neither a new tab nor the full screen.");
  }
  const whole = { ...runner.sceneOnShow, hide: undefined, autoplay: undefined, panels: undefined };
  const { page, offlineFile } = await snippetsOf(pool, whole, new AbortController().signal);
  // An element has no page of its own to link to, so it makes one.
  tab.location = page?.link ?? URL.createObjectURL(new Blob([await offlineFile()], { type: "text/html" }));
}
