// My posets: the scenes that the browser keeps. Each has a key of its own, so no tab can overwrite another's list.
import type { Settings } from "../generated/hasse_lab.js";
import type { Title } from "./scene.ts";

const PREFIX = "hasse-lab-scene:";
/** No browser stores more, and the attempt would hold up the page. */
const LONGEST = 5 << 20;

export interface Kept extends Title {
  id: string;
  /** The poset and its positions, as a saved file. */
  poset: string;
  settings: Settings;
  /** The first few names, to call it by if it has no name or label. */
  elements: string[];
  /** The list is in this order. */
  rank: number;
  /** When it was last written, in milliseconds. */
  changed: number;
}

export type Trouble = "blocked" | "full";

export class Shelf {
  /** The scenes that the browser would not store. They last only as long as the page does. */
  readonly unstored = new Map<string, { kept: Kept; trouble: Trouble }>();

  /** `storage` throws where the browser blocks it. */
  constructor(private readonly storage: () => Storage) {}

  list(): Kept[] {
    const ids = new Set(this.unstored.keys());
    this.attempt((storage) => {
      for (let index = 0; index < storage.length; index++) {
        const key = storage.key(index);
        if (key?.startsWith(PREFIX)) ids.add(key.slice(PREFIX.length));
      }
    });
    return [...ids]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => a.rank - b.rank || a.id.localeCompare(b.id));
  }

  /** An entry that makes no sense is passed over, and left as it is. */
  get(id: string): Kept | undefined {
    const unstored = this.unstored.get(id);
    if (unstored) return unstored.kept;
    const found = this.attempt((storage): Partial<Kept> => JSON.parse(storage.getItem(PREFIX + id) ?? ""));
    if (typeof found?.poset !== "string") return undefined;
    return { settings: {}, elements: [], rank: 0, changed: 0, ...found, poset: found.poset, id };
  }

  /** Adds a scene at the end of the list, or just after another. */
  add(scene: Omit<Kept, "id" | "rank" | "changed">, after?: Kept): Kept {
    const ranks = this.list().map(({ rank }) => rank);
    const from = after?.rank ?? Math.max(0, ...ranks);
    const rank = (from + (ranks.find((other) => other > from) ?? from + 2)) / 2;
    const kept = {
      ...scene,
      id: Date.now().toString(36) + Math.random().toString(36).slice(2, 8),
      rank,
      changed: Date.now(),
    };
    this.put(kept);
    return kept;
  }

  put(kept: Kept): void {
    const { id, ...stored } = kept;
    const text = JSON.stringify(stored);
    const wrote =
      text.length <= LONGEST && this.attempt((storage) => storage.setItem(PREFIX + id, text) ?? true);
    if (wrote) this.unstored.delete(id);
    else {
      // Storage that is switched off has room for nothing, and so holds nothing.
      const isOpen = text.length > LONGEST || this.attempt((storage) => storage.length);
      this.unstored.set(id, { kept, trouble: isOpen ? "full" : "blocked" });
    }
  }

  remove(id: string): void {
    this.unstored.delete(id);
    this.attempt((storage) => storage.removeItem(PREFIX + id));
    for (const { kept } of [...this.unstored.values()]) this.put(kept);
  }

  /** One place later in the list, or with −1 one place earlier. */
  move(id: string, by: number): void {
    const list = this.list();
    const at = list.findIndex((kept) => kept.id === id);
    const [kept, passed, beyond] = [list[at], list[at + by], list[at + 2 * by]];
    if (!kept || !passed) return;
    const rank =
      beyond && beyond.rank !== passed.rank ? (passed.rank + beyond.rank) / 2 : passed.rank + by / 2;
    this.put({ ...kept, rank });
  }

  /** A scene with just this content, if there is one. */
  twinOf({
    poset,
    settings,
    name,
    label,
  }: Pick<Kept, "poset" | "settings" | "name" | "label">): Kept | undefined {
    const wanted = JSON.stringify(settings);
    return this.list().find(
      (kept) =>
        kept.poset === poset &&
        kept.name === name &&
        (!label || kept.label === label) &&
        JSON.stringify(kept.settings) === wanted,
    );
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
