// My posets: the scenes that the browser keeps. Each has a key of its own, so no tab can overwrite another's list.
import { signal } from "@preact/signals-core";
import { type Content, isSameWork, type Kept, withVersion } from "./kept.ts";

const PREFIX = "hasse-lab-scene:";
/** No browser stores more, and the attempt would hold up the page. */
const LONGEST = 5 << 20;
const MOST_DELETED = 10;

export const TROUBLES = {
  blocked:
    "This browser blocks storage, so My posets lasts only until this tab is closed. Export it to keep it.",
  full: "The browser’s storage has no room for this scene. Export it to keep it, or delete other scenes from My posets.",
};

export class SceneStore {
  /** Goes up with every change, for views to watch. */
  readonly revision = signal(0);
  /** The scenes that the browser would not store, each with what was stored in its place. They last as long as the page. */
  private readonly unstored = new Map<string, { kept: Kept; over: Content | undefined }>();

  /** `storage` throws where the browser blocks it. */
  constructor(private readonly storage: () => Storage) {}

  /** Why some scene is not stored, for as long as one is not. */
  get trouble(): keyof typeof TROUBLES | undefined {
    void this.revision.value;
    const waiting = [...this.unstored.values()].filter(({ kept }) => !kept.deleted);
    if (waiting.length === 0) return undefined;
    // Storage that is switched off has room for nothing, and so holds nothing.
    const isHuge = waiting.every(({ kept }) => kept.poset.length > LONGEST);
    return isHuge || this.attempt((storage) => storage.length) ? "full" : "blocked";
  }

  isStored(id: string): boolean {
    return !this.unstored.has(id);
  }

  list(): Kept[] {
    return this.all()
      .filter(({ deleted }) => !deleted)
      .sort((a, b) => a.rank - b.rank || a.id.localeCompare(b.id));
  }

  /** The latest first. */
  deleted(): Kept[] {
    return this.all()
      .filter(({ deleted }) => deleted)
      .sort((a, b) => Number(b.deleted) - Number(a.deleted));
  }

  get(id: string | undefined): Kept | undefined {
    const kept = id === undefined ? undefined : (this.unstored.get(id)?.kept ?? this.read(id));
    return kept?.deleted ? undefined : kept;
  }

  /** Adds a scene at the end of the list, or just after another. */
  add(scene: Omit<Kept, "id" | "rank" | "changed">, after?: Kept): Kept {
    const ranks = this.list().map(({ rank }) => rank);
    const from = after?.rank ?? Math.max(0, ...ranks);
    const rank = (from + (ranks.find((other) => other > from) ?? from + 2)) / 2;
    const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
    const kept = { ...scene, id, rank, changed: Date.now() };
    this.put(kept);
    return kept;
  }

  /** Also tries again to store all that has had to wait. */
  put(kept: Kept): void {
    this.unstored.set(kept.id, {
      kept,
      over: (this.unstored.get(kept.id) ?? { over: this.read(kept.id) }).over,
    });
    if (!this.storeWaiting(false)) {
      // Deleted scenes give up their room, and wait in the page's memory.
      for (const deleted of this.deleted()) this.withdraw(deleted);
      this.storeWaiting(false);
    }
    this.storeWaiting(true);
    this.changed();
  }

  /** It can be brought back with `put`, until it is one of too many or its room is needed. */
  remove(kept: Kept): void {
    const earlier = this.deleted();
    for (const { id } of earlier.slice(MOST_DELETED - 1)) this.erase(id);
    const deleted = { ...kept, deleted: Math.max(Date.now(), Number(earlier[0]?.deleted ?? 0) + 1) };
    this.withdraw(deleted);
    this.put(deleted);
  }

  /** One place later in the list, or with −1 one place earlier. */
  move(id: string, by: number): void {
    const list = this.list();
    const at = list.findIndex((kept) => kept.id === id);
    const passed = list[at + by];
    const beyond = list[at + 2 * by];
    if (at < 0 || !passed) return;
    const rank =
      beyond && beyond.rank !== passed.rank ? (passed.rank + beyond.rank) / 2 : passed.rank + by / 2;
    this.put({ ...list[at], rank });
  }

  /** Call this when another tab has changed the storage. */
  changed(): void {
    this.revision.value = this.revision.peek() + 1;
  }

  private all(): Kept[] {
    const ids = new Set(this.unstored.keys());
    this.attempt((storage) => {
      for (let index = 0; index < storage.length; index++) {
        const key = storage.key(index);
        if (key?.startsWith(PREFIX)) ids.add(key.slice(PREFIX.length));
      }
    });
    return [...ids].flatMap((id) => this.unstored.get(id)?.kept ?? this.read(id) ?? []);
  }

  /** An entry that makes no sense is passed over, and left as it is. */
  private read(id: string): Kept | undefined {
    const found = this.attempt((storage): Partial<Kept> => JSON.parse(storage.getItem(PREFIX + id) ?? ""));
    if (typeof found?.poset !== "string") return undefined;
    return { settings: {}, elements: [], rank: 0, changed: 0, ...found, poset: found.poset, id };
  }

  /** Stores the deleted scenes that are waiting, or the others. Says whether there was room for them all. */
  private storeWaiting(deleted: boolean): boolean {
    const waiting = [...this.unstored.values()].filter(({ kept }) => Boolean(kept.deleted) === deleted);
    for (const { kept, over } of waiting) {
      const found = this.read(kept.id);
      // Another tab may have stored work of its own there meanwhile.
      const isOvertaken = found && !(over && isSameWork(found, over)) && !isSameWork(found, kept);
      const { id, ...stored } = isOvertaken ? withVersion(kept, found, "opened") : kept;
      const text = JSON.stringify(stored);
      if (text.length <= LONGEST && this.attempt((storage) => storage.setItem(PREFIX + id, text) ?? true))
        this.unstored.delete(id);
    }
    return waiting.every(({ kept }) => this.isStored(kept.id));
  }

  private withdraw(kept: Kept): void {
    this.erase(kept.id);
    this.unstored.set(kept.id, { kept, over: undefined });
  }

  private erase(id: string): void {
    this.unstored.delete(id);
    this.attempt((storage) => storage.removeItem(PREFIX + id));
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
