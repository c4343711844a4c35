// What goes on by itself. None of it is part of the scene.
import { signal } from "@preact/signals-core";
import type { SceneState } from "./scene-state.ts";
import { until, whenever } from "./signals.ts";

export class Activity {
  readonly motion = signal<"still" | "playing" | "running">("still");
  /** Long work waits while the element is off screen. */
  readonly onScreen = signal(true);
  /** False if the reader's system asks for reduced motion. */
  animated = false;

  constructor(state: SceneState) {
    whenever(
      () => state.jumps.value,
      () => this.halt(),
    );
  }

  halt(): void {
    this.motion.value = "still";
  }

  untilOnScreen(): Promise<void> {
    return until(() => this.onScreen.value);
  }
}
