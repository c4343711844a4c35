// The user's choices of the method and the seed. The latest request wins, whichever is answered last.
import { signal } from "@preact/signals-core";
import { withChoices } from "./actions.ts";
import { type Calculation, type Calculations, isDone } from "./calculations.ts";
import type { Editor } from "./editor.ts";
import { functions } from "./functions.ts";
import type { Choices } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { until } from "./signals.ts";

export class Chooser {
  /** The importance function that the user has asked for, while it is being checked. */
  readonly trial = signal<{ importance: string } | undefined>(undefined);

  constructor(
    private readonly state: SceneState,
    private readonly calculations: Calculations,
    private readonly editor: Editor,
  ) {}

  /** For choices that need no check. Those of one `gesture` are undone together. */
  choose(changes: Partial<Choices>, gesture: unknown = Symbol()): Promise<void> {
    if (changes.importance !== undefined) this.trial.value = undefined;
    return this.editor.inTurn(() => this.state.editWithin(gesture, withChoices, changes));
  }

  /** Chooses an importance function once it is known to work here. If not, it rejects and nothing changes. */
  async tryImportance(text: string): Promise<void> {
    const trial = { importance: functions().tidied(text) };
    this.trial.value = trial;
    await this.editor.settled;
    const before = this.state.scene;
    const isOvertaken = (): boolean =>
      this.trial.value !== trial ||
      this.state.scene.id !== before.id ||
      this.state.scene.importance !== before.importance;
    const check = (): Calculation<unknown> => {
      const { recursive, seed, samples = 0 } = before;
      return this.calculations.read("walk", { ...trial, recursive }, seed, samples, [], false);
    };
    await until(() => isOvertaken() || isDone(check()));
    const isWanted = !isOvertaken();
    if (this.trial.value === trial) this.trial.value = undefined;
    if (!isWanted) return;
    const { refusal } = check();
    if (refusal) throw new Error(`${refusal} The importance function is still ${before.importance}.`);
    await this.choose(trial);
  }
}
