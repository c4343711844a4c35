// The parts of one element's state, put together. A view takes the few that it needs.
import { type Signal, signal } from "@preact/signals-core";
import type { Pool } from "../workers/pool.ts";
import { Activity } from "./activity.ts";
import { Calculations } from "./calculations.ts";
import { Chooser } from "./chooser.ts";
import { Editor } from "./editor.ts";
import { Exact } from "./exact.ts";
import { FallingSamples } from "./falling-samples.ts";
import { Messages } from "./messages.ts";
import { Runner } from "./runner.ts";
import type { Scene } from "./scene.ts";
import { SceneState } from "./scene-state.ts";
import { whenever } from "./signals.ts";
import { Staging } from "./stage.ts";
import { Stepper } from "./stepper.ts";
import { Typing } from "./typing.ts";

export interface Model {
  readonly pool: Pool;
  readonly state: SceneState;
  readonly messages: Messages;
  readonly activity: Activity;
  readonly staging: Staging;
  readonly calculations: Calculations;
  readonly exact: Exact;
  readonly runner: Runner;
  readonly stepper: Stepper;
  readonly falling: FallingSamples;
  readonly editor: Editor;
  readonly chooser: Chooser;
  readonly typing: Typing;
  /** The element under the pointer, in either panel. */
  readonly pointed: Signal<number | undefined>;
  /** For a view whose own state has changed. Whatever it reads of these parts redraws it unasked. */
  readonly redraw: () => void;
}

export type Parts<Names extends keyof Model> = Pick<Model, Names>;

export function modelOf(pool: Pool, scene: Scene, redraw: () => void): Model {
  const state = new SceneState(scene);
  const messages = new Messages(state);
  const activity = new Activity(state);
  const staging = new Staging(state);
  const calculations = new Calculations(pool, state);
  const exact = new Exact(pool, state, calculations, activity);
  const runner = new Runner(pool, state, exact, activity, staging, messages);
  const stepper = new Stepper(state, calculations, exact, activity, staging, messages);
  const falling = new FallingSamples(state, calculations, exact, runner, activity);
  const editor = new Editor(pool, state, activity, messages);
  const chooser = new Chooser(state, calculations, editor);
  const typing = new Typing(state, calculations, editor, redraw);
  const pointed = signal<number | undefined>(undefined);
  whenever(
    () => state.scene.drawing,
    () => {
      pointed.value = undefined;
    },
  );
  const parts = { state, messages, activity, staging, calculations, exact, runner, stepper, falling };
  return { ...parts, pool, editor, chooser, typing, pointed, redraw };
}
