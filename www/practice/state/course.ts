// The SPLICE protocol, by which a course page such as Runestone's keeps the score and the answers of a frame.
// Only the course knows who is at the keyboard. So once it has replied, its state is the student's, even if it is empty.
import type { Attempt } from "./attempt.ts";
import { type AnswerStore, textsIn } from "./list-store.ts";
import { meanOf } from "./score.ts";

/** How long the browser's own answers are kept off the screen, in case the course has others. */
const SHOW_AFTER_MS = 1500;
/** How long a score is held back, since it would replace a state that is still on its way. */
const REPORT_AFTER_MS = 10_000;
/** How long a course is given to store a state, before it is asked for it back. */
const CONFIRM_AFTER_MS = 2000;
/** The key of the list that holds a set's student. */
export const STUDENT = "student";

/** The way to the page round a frame. */
export interface Parent {
  send(message: object): void;
  /** Resolves to the state that it replies with, and never if it gives none. */
  askForState(): Promise<unknown>;
  wait(milliseconds: number): Promise<void>;
}

/** Runestone hands the state back as the text that it stored. */
function listsIn(sent: unknown): Map<string, string[]> {
  try {
    const { student, answers } = typeof sent === "string" ? JSON.parse(sent) : sent;
    const lists = Object.entries({ ...answers, [STUDENT]: [student] });
    return new Map(lists.flatMap(([key, list]) => (textsIn(list).length ? [[key, textsIn(list)]] : [])));
  } catch {
    return new Map();
  }
}

export class Course {
  hasReplied = false;
  /** Whether it has been seen to hand a state back. A book that is not on a server replies, but keeps nothing. */
  keepsAnswers = false;
  /** Called when it is first seen to. */
  onConfirmed: (() => void) | undefined;
  /** Called when the course has replied. All that is on show must then be set again, with new stores. */
  readonly listeners = new Set<() => void>();
  /** Each with a test of whether it is still in the page. */
  private readonly attempts = new Map<Attempt, () => boolean>();
  /** The course's state. Exercises that are no longer on show stay in it. */
  private lists = new Map<string, string[]>();
  /** What this visit began before the reply, which is this student's for certain. Each takes its list from the browser. */
  private readonly begun = new Map<string, () => string[]>();
  /** Each removes a copy that the browser holds until the course is seen to keep answers. */
  private readonly copies = new Map<string, () => void>();
  private owesReport = false;
  private waits: { toShow: Promise<void>; toReport: Promise<void> } | undefined;

  /** A page that is not in a frame has no `parent`. */
  constructor(private readonly parent?: Parent) {}

  /** The course's store if it has replied, and otherwise the browser's. `name` is the course's key for a lone list. */
  storeOr(browser: AnswerStore, name?: string): AnswerStore {
    if (!this.parent) return browser;
    this.ask();
    return this.hasReplied ? this.ownStore(browser, name) : this.storeMeanwhile(browser, name);
  }

  /** The frame has one score: the mean of the exercises in it. The function that is returned takes this one out. */
  join(attempt: Attempt, isPresent = (): boolean => true): () => void {
    this.attempts.set(attempt, isPresent);
    attempt.listeners.add((cause) => {
      if ((cause === "answer" || cause === "takeUp") && this.attempts.has(attempt)) void this.report();
    });
    if (this.hasReplied && this.owesReport) void this.report();
    return () => this.attempts.delete(attempt);
  }

  /** The exercises for which the browser has answers and the course has none. */
  get unclaimed(): Attempt[] {
    return [...this.attempts.keys()].filter(({ sheet, spare }) => sheet && spare.length > 0);
  }

  private storeMeanwhile(browser: AnswerStore, name?: string): AnswerStore {
    return {
      ready: async (key) => (browser.get(key).length ? this.waits?.toShow : undefined),
      get: (key) => (this.hasReplied ? [] : browser.get(key)),
      set: (key, list) => {
        if (this.hasReplied) return true;
        const take = (): string[] => {
          browser.set(key, []);
          return list;
        };
        if (this.begun.has(name ?? key) || browser.get(key).length === 0) this.begun.set(name ?? key, take);
        return browser.set(key, list);
      },
    };
  }

  private ownStore(browser: AnswerStore, name?: string): AnswerStore {
    return {
      get: (key) => this.lists.get(name ?? key) ?? [],
      spare: (key) => [browser.get(`course:${key}`), browser.get(key)].find(({ length }) => length) ?? [],
      set: (key, list) => {
        if (list.length) this.lists.set(name ?? key, list);
        else this.lists.delete(name ?? key);
        browser.set(`course:${key}`, this.keepsAnswers ? [] : list);
        this.copies.set(key, () => browser.set(`course:${key}`, []));
        return true;
      },
    };
  }

  private ask(): void {
    const { parent } = this;
    if (!parent || this.waits) return;
    const reply = parent.askForState().then((state) => this.adopt(listsIn(state)));
    this.waits = {
      toShow: Promise.race([reply, parent.wait(SHOW_AFTER_MS)]),
      toReport: Promise.race([reply, parent.wait(REPORT_AFTER_MS)]),
    };
  }

  private adopt(lists: Map<string, string[]>): void {
    this.hasReplied = true;
    this.keepsAnswers = lists.size > 0;
    this.lists = lists;
    for (const [key, take] of this.begun) {
      const list = take();
      if (list.length && !lists.has(key)) lists.set(key, list);
    }
    this.attempts.clear();
    for (const listener of [...this.listeners]) listener();
  }

  private async report(): Promise<void> {
    const { parent, hasReplied } = this;
    if (!parent) return;
    this.owesReport = !hasReplied;
    await this.waits?.toReport;
    const all = [...this.attempts].flatMap(([attempt, isPresent]) => (isPresent() ? [attempt] : []));
    // One that is still being restored would count as 0.
    await Promise.all(all.map(({ settled }) => settled));
    if (all.length === 0 || hasReplied !== this.hasReplied) return;
    const { [STUDENT]: student, ...answers } = Object.fromEntries(this.lists);
    for (const attempt of all) answers[attempt.key] = attempt.answers;
    parent.send({
      subject: "SPLICE.reportScoreAndState",
      score: meanOf(all.map(({ sheet }) => sheet?.score ?? 0)),
      state: { version: 3, student: student?.[0], answers },
    });
    if (hasReplied && !this.keepsAnswers) await this.confirm(parent);
  }

  private async confirm(parent: Parent): Promise<void> {
    await parent.wait(CONFIRM_AFTER_MS);
    if (this.keepsAnswers || listsIn(await parent.askForState()).size === 0) return;
    this.keepsAnswers = true;
    for (const remove of this.copies.values()) remove();
    this.onConfirmed?.();
  }
}
