// A student's work on one exercise. It is only a list of answers, which the engine marks.
import type { Drawing, LessonQuestion, Method, Practice, Sheet } from "../../generated/hasse_lab.js";
import { Queue } from "../../state/queue.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";
import { fingerprint } from "./fingerprint.ts";
import { kindNamed } from "./kinds.ts";
import type { ListStore } from "./list-store.ts";

export interface Exercise {
  drawing: Drawing;
  kind: Practice | LessonQuestion;
  method: Method;
  seed: number;
  /** The first choices of a walk. */
  path?: number[];
}

/** Why an attempt has changed. A `note` is feedback on something that was no answer yet, or a failure. */
type Cause = "answer" | "restore" | "note";

export function marked(
  pool: Pool,
  { drawing, kind, method, seed, path = [] }: Exercise,
  answers: string[],
): Promise<Sheet> {
  return pool.askAbout(drawing.poset, "sheet", [kind, method, seed, path, answers]);
}

export class Attempt {
  /** The same for everyone who is set this exercise. */
  readonly key: string;
  answers: string[] = [];
  sheet: Sheet | undefined;
  /** Why the exercise cannot be set, or an answer could not be marked. */
  refusal: string | undefined;
  /** False if the browser would not store the answers. */
  isKept = true;
  /** Called whenever the answers or their marking have changed. */
  readonly listeners = new Set<(cause: Cause) => void>();
  private readonly queue = new Queue((error) => {
    this.refusal = messageOf(error);
    this.notify("note");
  });

  constructor(
    readonly pool: Pool,
    readonly exercise: Exercise,
    private readonly store: ListStore,
  ) {
    const { drawing, kind, method, seed } = exercise;
    const sampling = kindNamed(kind)?.usesSampling
      ? [method.importance, Boolean(method.recursive), seed]
      : [];
    const shape = drawing.points.length > 20 ? [] : [drawing.poset.elements, [...drawing.poset.covers]];
    this.key = fingerprint(JSON.stringify([kind, ...shape, ...sampling]));
    void this.queue.add(() => this.replay(store.get(this.key), "restore"));
  }

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** `answer` is worked out when its turn comes, so that quick presses build on each other. */
  submit(answer: () => string, then?: (sheet: Sheet) => void): Promise<void> {
    return this.queue.add(async () => {
      // Another tab may have gone further. Its answers must not be written over.
      const stored = this.store.get(this.key);
      if (stored.length > this.answers.length) return this.replay(stored, "restore");
      const answers = [...this.answers, answer()];
      const sheet = await marked(this.pool, this.exercise, answers);
      const counts = sheet.feedback?.tone !== "note";
      this.sheet = sheet;
      this.refusal = undefined;
      if (counts) {
        this.answers = answers;
        this.isKept = this.store.set(this.key, answers);
      }
      then?.(sheet);
      this.notify(counts ? "answer" : "note");
    });
  }

  /** Takes up answers that were kept elsewhere, unless those here go further. */
  restore(answers: string[]): Promise<void> {
    return this.queue.add(() =>
      answers.length > this.answers.length ? this.replay(answers, "restore") : undefined,
    );
  }

  restart(): Promise<void> {
    return this.queue.add(() => {
      this.store.set(this.key, []);
      return this.replay([], "answer");
    });
  }

  private async replay(answers: string[], cause: Cause): Promise<void> {
    this.sheet = await marked(this.pool, this.exercise, answers);
    this.answers = answers;
    this.notify(cause);
  }

  private notify(cause: Cause): void {
    for (const listener of this.listeners) listener(cause);
  }
}
