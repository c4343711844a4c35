// The answers that the browser keeps, for exercises and for the lesson.
const PREFIX = "hasse-lab-answers:";

/** Answers from storage, a file or a host page, which may hold anything. */
export function answersIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((answer) => typeof answer === "string") : [];
}

/** A short name for a text: its 64-bit FNV-1a hash. */
export function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

export class Notebook {
  /** `storage` throws where the browser blocks it. `scope` keeps one page's or one student's answers apart. */
  constructor(
    private readonly storage: () => Storage,
    private readonly scope = "",
  ) {}

  get(key: string): string[] {
    try {
      return answersIn(JSON.parse(this.storage().getItem(PREFIX + this.scope + key) ?? "[]"));
    } catch {
      return [];
    }
  }

  /** Says whether they were kept. */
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
