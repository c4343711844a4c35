// A student's work on one exercise. It is only a list of answers, which the engine marks.
import type { Drawing, LessonQuestion, Method, Practice, Sheet } from "../../generated/hasse_lab.js";
import { Queue } from "../../state/queue.ts";
import { sameItems } from "../../state/signals.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Pool } from "../../workers/pool.ts";
import { fingerprint } from "./fingerprint.ts";
import { kindNamed } from "./kinds.ts";
import type { AnswerStore } from "./list-store.ts";

export interface Exercise {
  drawing: Drawing;
  kind: Practice | LessonQuestion;
  /** Without `from`, the student works from the top. */
  method: Method & { from?: "bottom" };
  seed: number;
  /** The first choices of a walk. */
  path?: number[];
  /** How many exercises just like it come earlier in its set. */
  repeat?: number;
}

/**
 * Why an attempt has changed. A `note` is feedback on something that was no answer yet, or a failure. `restore` brings
 * answers from the attempt's own store, and `takeUp` from elsewhere.
 */
export type Cause = "answer" | "restore" | "takeUp" | "note";

/** Replays the `answers` that were kept, and then marks an `answer` that is being given. */
export function marked(
  pool: Pool,
  { drawing, kind, method, seed, path = [] }: Exercise,
  answers: string[],
  answer?: string,
): Promise<Sheet> {
  return pool.askAbout(drawing.poset, "sheet", [kind, method, seed, path, answers, answer]);
}

/** Some kinds are the same from either end. */
export function isFromBottom({ kind, method }: Pick<Exercise, "kind" | "method">): boolean {
  return method.from === "bottom" && Boolean(kindNamed(kind)?.usesDirection);
}

/** What its answers are stored under. It is the same for everyone who is set this exercise, and in every release. */
export function keyOf({ drawing, kind, method, seed, repeat }: Exercise): string {
  const sampling = kindNamed(kind)?.usesSampling ? [method.importance, Boolean(method.recursive), seed] : [];
  const shape = drawing.points.length > 20 ? [] : [drawing.poset.elements, [...drawing.poset.covers]];
  const direction = isFromBottom({ kind, method }) ? ["bottom"] : [];
  const key = fingerprint(JSON.stringify([kind, ...shape, ...sampling, ...direction]));
  return repeat ? `${key}-${repeat}` : key;
}

export class Attempt {
  readonly key: string;
  answers: string[] = [];
  sheet: Sheet | undefined;
  /** Why the exercise cannot be set, or an answer could not be marked. */
  refusal: string | undefined;
  /** False if the browser would not store the answers. */
  isKept = true;
  /** Called whenever the answers or their marking have changed. */
  readonly listeners = new Set<(cause: Cause) => void>();
  /** How many answers there were when it was written, and then the texts. */
  private storedDraft: string[] = [];
  /** How often another tab has moved on to another question. */
  private overtaken = 0;
  private readonly queue = new Queue((error) => {
    this.refusal = messageOf(error);
    this.notify("note");
  });

  constructor(
    readonly pool: Pool,
    readonly exercise: Exercise,
    private readonly store: AnswerStore,
  ) {
    this.key = keyOf(exercise);
    void this.queue.add(async () => {
      await store.ready?.(this.key);
      this.storedDraft = store.get(`${this.key}:draft`);
      await this.replay(store.get(this.key), "restore");
    });
  }

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** What has been drawn or typed since the last answer, and not yet checked. */
  get draft(): string[] {
    const [count, ...texts] = this.storedDraft;
    return count === String(this.answers.length) ? texts : [];
  }

  set draft(texts: string[]) {
    this.storedDraft = texts.length ? [String(this.answers.length), ...texts] : [];
    this.store.set(`${this.key}:draft`, this.storedDraft);
  }

  /** Earlier answers that this browser has, which the student may claim. */
  get spare(): string[] {
    return this.answers.length ? [] : (this.store.spare?.(this.key) ?? []);
  }

  /** `answer` is worked out when its turn comes, so that quick presses build on each other. */
  submit(answer: () => string, then?: (sheet: Sheet) => void): Promise<void> {
    const { overtaken } = this;
    return this.queue.add(async () => {
      const given = answer();
      let sheet: Sheet;
      // Another tab may answer even while this answer is being marked, and must not be written over.
      do {
        await this.followStore();
        if (overtaken !== this.overtaken || !this.sheet?.question) return;
        sheet = await marked(this.pool, this.exercise, this.answers, given);
      } while (this.newerAnswers());
      const { kept } = sheet;
      this.sheet = sheet;
      this.refusal = undefined;
      if (kept !== undefined) this.keep([...this.answers, kept]);
      then?.(sheet);
      this.notify(kept === undefined ? "note" : "answer");
    });
  }

  /** Shows what another tab has answered meanwhile. */
  catchUp(): Promise<void> {
    return this.queue.add(() => this.followStore());
  }

  /** Takes up answers that were kept elsewhere, unless those here go further. */
  takeUp(answers: string[]): Promise<void> {
    return this.queue.add(async () => {
      const sheet = await marked(this.pool, this.exercise, answers);
      await this.followStore();
      if (this.sheet?.done || (!sheet.done && answers.length <= this.answers.length)) return;
      this.sheet = sheet;
      this.keep(answers);
      this.notify("takeUp");
    });
  }

  restart(): Promise<void> {
    return this.queue.add(() => {
      this.keep([]);
      return this.replay([], "answer");
    });
  }

  private keep(answers: string[]): void {
    this.answers = answers;
    this.draft = [];
    this.isKept = this.store.set(this.key, answers);
  }

  /** The store has the last word, unless it has been cleared or has refused this tab's answers. */
  private newerAnswers(): string[] | undefined {
    const stored = this.store.get(this.key);
    const isBehind = stored.length <= (this.isKept ? 0 : this.answers.length);
    return isBehind || sameItems(stored, this.answers) ? undefined : stored;
  }

  private async followStore(): Promise<void> {
    for (let stored = this.newerAnswers(); stored; stored = this.newerAnswers()) {
      const asked = JSON.stringify(this.sheet?.question);
      await this.replay(stored, "restore");
      if (JSON.stringify(this.sheet?.question) !== asked) this.overtaken++;
    }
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
