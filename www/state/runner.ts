// Keeps a run level with the scene. Under Run, the scene's samples grow with it. Otherwise it only draws the samples
// that the scene asks for, and never writes to the scene, so a saved run cannot be cut short.
import { batch, computed, signal } from "@preact/signals-core";
import type { Progress } from "../generated/hasse_lab.js";
import type { Pool } from "../workers/pool.ts";
import type { Activity } from "./activity.ts";
import { givesCountAway } from "./concealing.ts";
import type { Exact } from "./exact.ts";
import { functions } from "./functions.ts";
import type { Messages } from "./messages.ts";
import { beforeNextSample, withMoment } from "./moment.ts";
import { Run, type Track, trackKey } from "./run.ts";
import { resultText } from "./sayings.ts";
import type { Scene } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { whenever } from "./signals.ts";
import type { Staging } from "./stage.ts";

/** Runs are kept, so that Undo need not draw them again. */
const MOST_RUNS = 16;

export class Runner {
  private runs: Run[] = [];
  /** A run that was paused short of the samples that the scene asked for. */
  private readonly paused = signal<{ run: Run; asked: number } | undefined>(undefined);
  private readonly keys = computed(() => this.importances.map((text) => trackKey(this.state.scene, text)));
  private readonly run = computed(() => this.runFor(this.state.scene, this.keys.value));

  constructor(
    private readonly pool: Pool,
    private readonly state: SceneState,
    private readonly exact: Exact,
    private readonly activity: Activity,
    private readonly staging: Staging,
    private readonly messages: Messages,
  ) {
    whenever(
      () => [this.run.value, this.goal, ...this.keys.value] as const,
      ([run, goal]) => goal > run.samples.peek() && this.draw(run, goal),
    );
    whenever(
      () => state.jumps.value,
      () => {
        this.paused.value = undefined;
      },
    );
  }

  /** The paper's three functions, those that the scene wants on the chart, and the chosen one. */
  get importances(): string[] {
    const { curves = [], importance } = this.state.scene;
    return [...new Set([...functions().inPaper, ...curves, importance])];
  }

  /** How many samples are in the totals. */
  get samples(): number {
    return this.run.value.samples.value;
  }

  /** Where it will stop. */
  get goal(): number {
    if (this.endless) return Number.POSITIVE_INFINITY;
    const { samples: asked = 0 } = this.state.scene;
    const paused = this.paused.value;
    return paused?.run === this.run.value && paused.asked === asked ? this.samples : asked;
  }

  get endless(): boolean {
    return this.activity.motion.value === "running";
  }

  /** Whether it is on its way to the samples that the scene asks for. */
  get isCatchingUp(): boolean {
    return !this.endless && this.samples < this.goal;
  }

  /** Adding the one sample that was stepped through does not count. */
  get running(): boolean {
    return this.goal > this.samples + 1;
  }

  /** The scene with just the samples that it will come to rest on. */
  get sceneOnShow(): Scene {
    const samples = this.endless ? this.samples : this.goal;
    return this.staging.asShown(withMoment(this.state.scene, { samples }));
  }

  track(importance = this.state.scene.importance): Track {
    // A track changes in place, so whatever reads it must watch the count.
    void this.samples;
    return this.run.value.tracks.get(this.keys.value[this.importances.indexOf(importance)]) as Track;
  }

  progress(importance = this.state.scene.importance): Progress | undefined {
    if (givesCountAway({ ...this.state.scene, importance })) return undefined;
    return this.track(importance).progress(this.exact.variance(importance)?.value);
  }

  /** Run, or Pause. */
  toggle(): void {
    if (this.running) {
      this.stop(this.run.value);
      this.messages.announce(`Paused. ${resultText(this.progress())}`);
      return;
    }
    batch(() => {
      this.state.apply(beforeNextSample);
      this.paused.value = undefined;
      this.activity.motion.value = "running";
      this.staging.turnTo("many");
    });
  }

  reset(): void {
    batch(() => {
      this.activity.halt();
      this.paused.value = undefined;
      this.state.edit(beforeNextSample, 0);
    });
  }

  private stop(run: Run): void {
    batch(() => {
      this.activity.halt();
      this.paused.value = { run, asked: this.state.scene.samples ?? 0 };
    });
  }

  /** The run that has most of the scene's samples, and no others. */
  private runFor(scene: Scene, keys: string[]): Run {
    const suits = ({ samples, tracks }: Run): boolean =>
      samples.peek() <= (scene.samples ?? 0) && keys.every((key) => tracks.has(key));
    const [longest] = this.runs.filter(suits).sort((a, b) => b.samples.peek() - a.samples.peek());
    const run = longest ?? new Run(scene, this.importances);
    this.runs = [run, ...this.runs.filter((other) => other !== run && other.samples.peek() > 0)];
    this.runs.splice(MOST_RUNS);
    return run;
  }

  /** Returns the way to stop it. */
  private draw(run: Run, goal: number): () => void {
    const { state, activity } = this;
    const stopping = new AbortController();
    const added = (samples: number): void => {
      if (samples > (state.scene.samples ?? 0)) state.apply(beforeNextSample, samples);
    };
    const order = {
      keys: this.keys.value,
      head: state.scene.samples ?? 0,
      goal,
      stopped: stopping.signal,
      untilOnScreen: () => activity.untilOnScreen(),
      added,
    };
    run.draw(this.pool, order).catch((error) => {
      if (stopping.signal.aborted) return;
      this.stop(run);
      this.messages.report(error);
    });
    return () => stopping.abort();
  }
}
