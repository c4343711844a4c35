// A student's work on one exercise. It is only a list of answers, which the engine marks.
import type { Drawing, Method, Sheet } from "../generated/hasse_lab.js";
import { messageOf } from "../workers/errors.ts";
import type { Pool } from "../workers/pool.ts";
import { fingerprint, type Notebook } from "./notebook.ts";
import { Queue } from "./queue.ts";

export interface Exercise {
  drawing: Drawing;
  kind: string;
  method: Method;
  seed: number;
  /** The first choices of a walk. */
  path?: number[];
}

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
  readonly listeners = new Set<(cause: "answer" | "restore" | "note") => void>();
  private readonly queue = new Queue((error) => {
    this.refusal = messageOf(error);
    this.tell("note");
  });

  constructor(
    readonly pool: Pool,
    readonly exercise: Exercise,
    private readonly notebook: Notebook,
  ) {
    const { drawing, kind, method, seed } = exercise;
    const walk = kind === "walk" ? [method.importance, Boolean(method.recursive), seed] : [];
    const shape = drawing.points.length > 20 ? [] : [drawing.poset.elements, [...drawing.poset.covers]];
    this.key = fingerprint(JSON.stringify([kind, ...shape, ...walk]));
    void this.queue.add(() => this.take(notebook.get(this.key), "restore"));
  }

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** `answer` is worked out when its turn comes, so that quick presses build on each other. */
  submit(answer: () => string, then?: (sheet: Sheet) => void): Promise<void> {
    return this.queue.add(async () => {
      // Another tab may have gone further. Its answers must not be written over.
      const stored = this.notebook.get(this.key);
      if (stored.length > this.answers.length) return this.take(stored, "restore");
      const answers = [...this.answers, answer()];
      const sheet = await marked(this.pool, this.exercise, answers);
      const counts = sheet.feedback?.tone !== "note";
      [this.sheet, this.refusal] = [sheet, undefined];
      if (counts) [this.answers, this.isKept] = [answers, this.notebook.set(this.key, answers)];
      then?.(sheet);
      this.tell(counts ? "answer" : "note");
    });
  }

  /** Takes up answers that were kept elsewhere, unless those here go further. */
  restore(answers: string[]): Promise<void> {
    return this.queue.add(() =>
      answers.length > this.answers.length ? this.take(answers, "restore") : undefined,
    );
  }

  restart(): Promise<void> {
    return this.queue.add(() => {
      this.notebook.set(this.key, []);
      return this.take([], "answer");
    });
  }

  private async take(answers: string[], cause: "answer" | "restore"): Promise<void> {
    [this.sheet, this.answers] = [await marked(this.pool, this.exercise, answers), answers];
    this.tell(cause);
  }

  private tell(cause: "answer" | "restore" | "note"): void {
    for (const listener of this.listeners) listener(cause);
  }
}
