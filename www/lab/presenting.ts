// The projector view, which takes the full screen where the browser allows that.
import type { Lab } from "../state/lab.ts";

export class Presenting {
  constructor(
    private readonly lab: Lab,
    private readonly host: HTMLElement,
  ) {
    // Escape leaves the full screen without a key event.
    host.addEventListener("fullscreenchange", () => {
      if (!host.matches(":fullscreen")) lab.look({ present: undefined });
    });
  }

  toggle(): void {
    const [lab, host, present] = [this.lab, this.host, !this.lab.view.present];
    lab.look({ present: present || undefined });
    // The view works in a window too, so a refusal needs no message.
    if (present && document.fullscreenEnabled) host.requestFullscreen().catch(() => {});
    else if (!present && document.fullscreenEnabled && host.matches(":fullscreen"))
      void document.exitFullscreen();
  }

  /** The size of the type in pixels: 20 at 1280×720, so that the sentence and the weights have 24. */
  typeSize(width: number): number | undefined {
    if (!this.lab.view.present || width < 640) return undefined;
    return Math.max(14, Math.min(width / 64, innerHeight / 32));
  }
}
