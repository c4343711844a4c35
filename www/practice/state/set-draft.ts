// The set that a lecturer is making. It outlasts a visit to the lab for another poset.
import type { Drawing, Practice } from "../../generated/hasse_lab.js";
import { Queue } from "../../state/queue.ts";
import { sameItems } from "../../state/signals.ts";
import type { Pool } from "../../workers/pool.ts";
import { type Exercise, isFromBottom, marked } from "./attempt.ts";
import { type ExerciseSet, FIRST_VERSION, MOST_EXERCISES, readSet, VERSION, written } from "./homework.ts";
import { kindNamed } from "./kinds.ts";
import type { AnswerStore } from "./list-store.ts";
import { packed } from "./packing.ts";

/** One exercise, as the lecturer's list shows it. */
export interface Planned {
  drawing: Drawing | undefined;
  task: string;
  about: string;
}

const BLANK: ExerciseSet = { version: VERSION, title: "", variants: false, exercises: [] };

export class SetDraft {
  set = BLANK;
  plan: Planned[] = [];
  /** As it goes in a link. */
  packedSet = "";
  /** The set that a new one has taken the place of, until that has an exercise. */
  replaced: ExerciseSet | undefined;
  private readonly queue = new Queue(() => {});

  constructor(
    private readonly pool: Pool,
    private readonly store: AnswerStore,
  ) {}

  /** A draft from an earlier release keeps its version, and so its code, until it is changed. */
  catchUp(): Promise<void> {
    return this.queue.attempt(async () => {
      const [title, variants, ...exercises] = this.store.get("set");
      const version = this.store.get("version").length ? VERSION : FIRST_VERSION;
      const [replaced] = this.store.get("replaced");
      if (title !== undefined) await this.show({ version, title, variants: variants === "true", exercises });
      this.replaced = replaced ? readSet(replaced) : undefined;
    });
  }

  change(changes: Partial<ExerciseSet>): Promise<void> {
    return this.become(() => ({ ...this.set, ...changes, version: VERSION }));
  }

  add(exercise: Exercise & { kind: Practice }, name: string): Promise<void> {
    return this.become(async () => {
      if (this.set.exercises.length === MOST_EXERCISES)
        throw new Error(`A set has at most ${MOST_EXERCISES} exercises.`);
      // This rejects, with the reason, if the poset does not suit the task.
      await marked(this.pool, exercise, []);
      const { drawing, kind: practice, method, seed } = exercise;
      const from = isFromBottom(exercise) ? method.from : undefined;
      const settings = { ...method, recursive: method.recursive || undefined, from, seed, practice, name };
      const fragment = await this.pool.askAbout(drawing.poset, "link", [drawing.points, settings]);
      return { ...this.set, version: VERSION, exercises: [...this.set.exercises, fragment] };
    });
  }

  startAgain(): Promise<void> {
    return this.become(() => {
      this.replaced ??= this.set;
      return BLANK;
    });
  }

  putBack(): Promise<void> {
    return this.become(() => this.replaced ?? this.set);
  }

  private become(next: () => ExerciseSet | Promise<ExerciseSet>): Promise<void> {
    return this.queue.attempt(async () => {
      await this.show(await next());
      const { version, title, variants, exercises } = this.set;
      this.store.set("set", [title, String(variants), ...exercises]);
      this.store.set("version", version === FIRST_VERSION ? [] : [String(version)]);
      this.store.set("replaced", this.replaced ? [written(this.replaced)] : []);
    });
  }

  private async show(set: ExerciseSet): Promise<void> {
    const plan = sameItems(set.exercises, this.set.exercises)
      ? this.plan
      : await Promise.all(set.exercises.map((fragment) => this.planned(fragment)));
    this.packedSet = await packed(written(set));
    this.plan = plan;
    this.set = set;
    if (set.exercises.length) this.replaced = undefined;
  }

  private async planned(fragment: string): Promise<Planned> {
    const { drawing, settings } = await this.pool.ask("readLink", [fragment]);
    const { practice, name, importance, recursive, from } = settings;
    const kind = kindNamed(practice);
    const sampling = kind?.usesSampling ? [importance, `Algorithm ${recursive ? 2 : 1}`] : [];
    const direction = from === "bottom" ? ["from the bottom"] : [];
    return { drawing, task: kind?.title ?? "No task", about: [name, ...sampling, ...direction].join(", ") };
  }
}
