// The marks of all the hand-ins that a lecturer has brought, and what they have decided. The browser keeps it.
import { group } from "d3-array";
import type { Pool } from "../../workers/pool.ts";
import { studentKey } from "../state/homework.ts";
import type { AnswerStore } from "../state/list-store.ts";
import { type Failure, type Mark, type Outcome, outcomeOf } from "./hand-ins.ts";
import type { Parcel } from "./parcels.ts";
import { senderKey, senderOf } from "./sender.ts";

/** How many are marked side by side. */
const AT_ONCE = 8;
/** A "sender" with hand-ins under this many names is no student, but a name that happens to have a host's form. */
const TOO_MANY_NAMES = 3;

/** What the lecturer has decided about one student. */
export interface Decision {
  /** The `content` of the hand-in that counts. */
  counts?: string;
  /** The key of their row in the gradebook, or empty to leave them out. */
  row?: string;
}

export interface Contents extends Outcome {
  /** By the key of a student's standing. */
  decisions: Record<string, Decision>;
  /** Which of a student's hand-ins counts. */
  rule: "latest" | "best";
  /** That of the set on show. */
  code?: string;
}

const EMPTY: Contents = { marks: [], failures: [], decisions: {}, rule: "latest" };

export class Markbook {
  contents = EMPTY;
  /** False if the browser would not store it. */
  isKept = true;

  constructor(
    private readonly pool: Pool,
    private readonly store: AnswerStore,
  ) {
    this.catchUp();
  }

  /** Takes in what another tab has changed. */
  catchUp(): void {
    try {
      const stored = this.isKept && { ...EMPTY, ...JSON.parse(this.store.get("book")[0]) };
      if (stored.marks.every(({ scores }: Mark) => scores.length) && stored.failures.map)
        this.contents = stored;
    } catch {
      // Nothing is stored, or nothing that can be read.
    }
  }

  change(changes: (contents: Contents) => Partial<Contents>): void {
    this.catchUp();
    this.contents = { ...this.contents, ...changes(this.contents) };
    this.isKept = this.store.set("book", [JSON.stringify(this.contents)]);
  }

  decide(student: string, decision: Decision): void {
    this.change(({ decisions }) => ({
      decisions: { ...decisions, [student]: { ...decisions[student], ...decision } },
    }));
  }

  /** Marks files, and keeps a note of those that could not be marked. */
  async takeFiles(parcels: Parcel[], onProgress?: (done: number) => void): Promise<void> {
    const outcomes: Outcome[] = [];
    while (outcomes.length < parcels.length) {
      const some = parcels.slice(outcomes.length, outcomes.length + AT_ONCE);
      outcomes.push(...(await Promise.all(some.map((parcel) => outcomeOf(this.pool, parcel)))));
      onProgress?.(outcomes.length);
    }
    const marks = withoutFalseSenders(outcomes.flatMap((outcome) => outcome.marks));
    const senders = new Set(marks.map(senderOrSource));
    const fresh = outcomes
      .flatMap((outcome) => outcome.failures)
      .filter((failure) => !failure.isStray || !senders.has(senderOrSource(failure)));
    // A file is mended when it, or the archive that it is in, or another from its sender, is brought again.
    const places = new Set(parcels.flatMap(({ path }) => placesOf(path)));
    const names = new Set(marks.map(({ source }) => source));
    const isMended = (failure: Failure): boolean =>
      places.has(failure.source) ||
      senders.has(senderOrSource(failure)) ||
      (!failure.sender && names.has(failure.source.replace(/.*\//, "")));
    this.change((old) => ({
      ...withMarks(old, marks),
      failures: [...old.failures.filter((failure) => !isMended(failure)), ...fresh],
    }));
  }

  /** Marks the links in a text. What fails is not kept, since the text is still there to be mended. */
  async takeText(source: string, text: string): Promise<Failure[]> {
    const { marks, failures } = await outcomeOf(this.pool, { path: source, text });
    if (marks.length) this.change((old) => withMarks(old, marks));
    return failures;
  }

  /** Returns the way to put them back. */
  removeSet(code: string): () => void {
    this.catchUp();
    const removed = this.contents.marks.filter((mark) => mark.code === code);
    const { decisions, failures } = this.contents;
    this.change(({ marks }) => ({
      marks: marks.filter((mark) => mark.code !== code),
      decisions: Object.fromEntries(Object.entries(decisions).filter(([key]) => !key.startsWith(code))),
      failures: removed.length === marks.length ? [] : failures,
      code: undefined,
    }));
    return () =>
      this.change((now) => ({
        ...withMarks(now, removed),
        decisions: { ...decisions, ...now.decisions },
        failures: now.failures.length ? now.failures : failures,
      }));
  }
}

function senderOrSource({ sender, source }: Mark | Failure): string {
  return sender ? senderKey(sender) : source;
}

/** A path, and the folders and archives on the way to it. */
function placesOf(path: string): string[] {
  return path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}

/** If it was an archive's name that misled, the names inside it may still be the host's. */
function withoutFalseSenders(marks: Mark[]): Mark[] {
  const bySender = group(marks, senderOrSource);
  const namesUsed = (mark: Mark): number =>
    new Set(bySender.get(senderOrSource(mark))?.map(({ student }) => studentKey(student))).size;
  return marks.map((mark) =>
    mark.sender?.host === "Canvas" && namesUsed(mark) >= TOO_MANY_NAMES
      ? { ...mark, sender: senderOf(mark.source.match(/\.zip\/(.*)/i)?.[1] ?? "") }
      : mark,
  );
}

/** A hand-in that is brought twice counts once, unless two students have sent it. The commonest set comes on show. */
function withMarks(old: Contents, added: Mark[]): Partial<Contents> {
  const all = [...old.marks, ...added];
  const sent = new Set(all.filter(({ sender }) => sender).map(({ content }) => content));
  const distinct = new Map(
    all
      .filter(({ sender, content }) => sender || !sent.has(content))
      .map((mark) => [`${mark.sender && senderKey(mark.sender)} ${mark.content}`, mark]),
  );
  const [commonest] = [...group(added, ({ code }) => code)].sort(([, a], [, b]) => b.length - a.length);
  return { marks: [...distinct.values()], code: commonest?.[0] ?? old.code };
}
