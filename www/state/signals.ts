// A few ways to follow signals, beside the library's own.
import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals-core";

/** Resolves once the condition holds. Until then, it counts as a watcher of all that the condition reads. */
export function until(condition: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (!condition()) return;
      this.dispose();
      resolve();
    });
  });
}

/** A value that is made again only when `read` gives something new. A list is new if one of its items is. */
export function derived<Key, T>(read: () => Key, make: (key: Key) => T): ReadonlySignal<T> {
  let last: Key | undefined;
  const key = computed((): Key => {
    const next = read();
    if (!Array.isArray(next) || !Array.isArray(last) || !sameItems(next, last)) last = next;
    return last as Key;
  });
  return computed(() => {
    const { value } = key;
    return untracked(() => make(value));
  });
}

/** Calls `react` now, and whenever `read` gives something new. A function that it returns is called before the next time. */
export function whenever<Key>(read: () => Key, react: (key: Key) => unknown): void {
  const key = derived(read, (value) => value);
  effect(() => {
    const { value } = key;
    const cleanUp = untracked(() => react(value));
    return typeof cleanUp === "function" ? () => cleanUp() : undefined;
  });
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
