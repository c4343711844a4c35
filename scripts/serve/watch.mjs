import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

const PERIOD_MS = 300;

/**
 * Calls `rebuild` at once and after each change, never twice at a time. It polls, since on Linux Node 20's
 * recursive `watch` loses sight of a file that an editor saves by replacing it.
 * @param {string[]} paths Files and folders.
 * @param {string} ignored A folder that the build itself writes.
 * @param {() => Promise<void>} rebuild
 * @param {AbortSignal} [signal] Ends the watch.
 */
export async function watchSources(paths, ignored, rebuild, signal) {
  let built;
  while (!signal?.aborted) {
    const current = paths.flatMap((path) => stamps(path, ignored)).join();
    if (current !== built) await rebuild();
    built = current;
    await setTimeout(PERIOD_MS);
  }
}

/**
 * The name and the time of change of each file at or under `path`.
 * @param {string} path
 * @param {string} ignored
 * @returns {string[]}
 */
function stamps(path, ignored) {
  if (path === ignored) return [];
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return [`${path} ${status.mtimeMs}`];
    // Editors keep their swap files under hidden names.
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    return names.flatMap((name) => stamps(join(path, name), ignored));
  } catch {
    // It was deleted a moment ago.
    return [];
  }
}
