// The two stages: one sample with its path, or many with their charts.
import { signal } from "@preact/signals-core";
import { withSettings } from "./actions.ts";
import { momentOf } from "./moment.ts";
import type { Scene, Stage } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { whenever } from "./signals.ts";

/** The stage that a scene opens on. */
function stageFor(scene: Scene): Stage {
  const { samples, depth } = momentOf(scene);
  return scene.stage ?? (scene.tab || (samples > 1 && depth === 0) ? "many" : "one");
}

/** The stage follows what the user does, and otherwise holds still, as through an edit that ends a run. */
export class Staging {
  /** False while the estimates are on show beside the steps, so that a step has no reason to close their tab. */
  takesTurns = true;
  private readonly turnedTo = signal<Stage>("one");

  constructor(private readonly state: SceneState) {
    whenever(
      () => [state.scene.id, state.scene.stage],
      () => this.followScene(),
    );
    whenever(
      () => state.scene.tab,
      (tab) => tab && this.turnTo("many"),
    );
  }

  get stage(): Stage {
    return this.state.scene.stage ?? this.turnedTo.value;
  }

  followScene(): void {
    this.turnedTo.value = stageFor(this.state.scene);
  }

  /** For Step and Run. A scene that names its `stage` stays there. */
  turnTo(stage: Stage): void {
    this.turnedTo.value = stage;
    if (stage === "one" && this.takesTurns && !this.state.scene.stage)
      this.state.apply(withSettings, { tab: undefined });
  }

  /** For the switch, which overrules the scene. */
  choose(stage: Stage): void {
    const { tab = "convergence" } = this.state.scene;
    this.state.apply(withSettings, { stage: undefined, tab: stage === "many" ? tab : undefined });
    this.turnedTo.value = stage;
  }

  /** The scene, with as much added as it takes to open on the stage that is on show. */
  asShown(scene: Scene): Scene {
    if (stageFor(scene) === this.stage || !this.takesTurns) return scene;
    return this.stage === "many" ? { ...scene, tab: "convergence" } : { ...scene, stage: "one" };
  }
}
