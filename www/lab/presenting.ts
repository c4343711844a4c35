// The projector view, which takes the full screen where the browser allows that.
import { withSettings } from "../state/actions.ts";
import type { SceneState } from "../state/scene-state.ts";

export class Presenting {
  constructor(
    private readonly state: SceneState,
    private readonly host: HTMLElement,
  ) {
    // Escape leaves the full screen without a key event.
    host.addEventListener("fullscreenchange", () => {
      if (!host.matches(":fullscreen")) state.apply(withSettings, { present: undefined });
    });
  }

  toggle(): void {
    const { state, host } = this;
    const present = !state.scene.present;
    state.apply(withSettings, { present });
    // The view works in a window too, so a refusal needs no message.
    if (present && document.fullscreenEnabled) host.requestFullscreen().catch(() => {});
    else if (!present && document.fullscreenEnabled && host.matches(":fullscreen"))
      void document.exitFullscreen();
  }

  /** The size of the type in pixels: 20 at 1280×720, so that the sentence and the weights have 24. */
  typeSize(width: number): number | undefined {
    if (!this.state.scene.present || width < 640) return undefined;
    return Math.max(14, Math.min(width / 64, innerHeight / 32));
  }
}
