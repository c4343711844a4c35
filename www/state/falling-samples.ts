// While a run goes on, some of its samples are shown falling down the tree.
import { signal } from "@preact/signals-core";
import type { Activity } from "./activity.ts";
import type { Instant } from "./beat.ts";
import type { Calculations } from "./calculations.ts";
import { asShown } from "./concealing.ts";
import type { Exact } from "./exact.ts";
import type { Runner } from "./runner.ts";
import { methodOf, sampledPoset } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { whenever } from "./signals.ts";

const LEVEL_MS = 70;
const LANDED_MS = 350;
/** Of a longer path, only the top would be in view. */
const MOST_LEVELS = 12;

export class FallingSamples {
  /** They are wanted only while there is a tree to show them in. */
  readonly wanted = signal(false);
  readonly instant = signal<Instant | undefined>(undefined);

  constructor(
    state: SceneState,
    calculations: Calculations,
    exact: Exact,
    runner: Runner,
    activity: Activity,
  ) {
    const wait = (milliseconds: number): Promise<void> =>
      new Promise((done) => setTimeout(done, milliseconds));
    const fall = async (stopped: AbortSignal): Promise<void> => {
      while (!stopped.aborted) {
        await activity.untilOnScreen();
        const { scene } = state;
        const latest = Math.max(0, runner.samples - 1);
        const walk = await calculations
          .ask("walk", methodOf(scene), scene.seed, latest, [], exact.sharesShown)
          .catch(() => {});
        const levels = Math.min(MOST_LEVELS, walk?.steps.length ?? 0);
        const first = activity.animated ? 0 : Math.max(0, levels - 1);
        for (let index = first; walk && index < levels && !stopped.aborted; index++) {
          this.instant.value = { walk: asShown(walk, scene), index, beat: "delete" };
          await wait(LEVEL_MS);
        }
        await wait(activity.animated ? LANDED_MS : 4 * LANDED_MS);
      }
    };
    whenever(
      () => {
        const { importance, recursive, seed } = state.scene;
        return (
          this.wanted.value && runner.endless && [sampledPoset(state.scene), importance, recursive, seed]
        );
      },
      (isFalling) => {
        this.instant.value = undefined;
        const stopping = new AbortController();
        if (isFalling) void fall(stopping.signal);
        return () => stopping.abort();
      },
    );
  }
}
