// Lists of texts that the browser keeps: a student's answers, and their place in Practice or the lesson.
const PREFIX = "hasse-lab-answers:";

/** A list from storage, a file or a host page, which may hold anything. */
export function textsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((answer) => typeof answer === "string") : [];
}

/** Where a student's answers are kept: in the browser, or by a course page. */
export interface AnswerStore {
  get(key: string): string[];
  /** Says whether they were kept. */
  set(key: string, answers: string[]): boolean;
  /** Resolves once it is known whose answers these are. */
  ready?(key: string): Promise<void>;
  /** Answers that are at hand, but may be someone else's. */
  spare?(key: string): string[];
}

export class ListStore implements AnswerStore {
  /** `storage` throws where the browser blocks it. `scope` keeps one page's or one student's answers apart. */
  constructor(
    private readonly storage: () => Storage,
    private readonly scope = "",
  ) {}

  get(key: string): string[] {
    try {
      return textsIn(JSON.parse(this.storage().getItem(PREFIX + this.scope + key) ?? "[]"));
    } catch {
      return [];
    }
  }

  set(key: string, answers: string[]): boolean {
    try {
      if (answers.length) this.storage().setItem(PREFIX + this.scope + key, JSON.stringify(answers));
      else this.storage().removeItem(PREFIX + this.scope + key);
      return true;
    } catch {
      return false;
    }
  }
}
