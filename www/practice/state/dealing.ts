// Exercises that are dealt from a seed. Their posets are small, so a new seed often gives one that the student has met.
import type { Practice } from "../../generated/hasse_lab.js";
import type { Pool } from "../../workers/pool.ts";
import { type Exercise, keyOf } from "./attempt.ts";
import type { AnswerStore } from "./list-store.ts";

export const LEVELS = [1, 2, 3, 4, 5];

/** After this many seeds, the student has met nearly all that a level has. */
const MOST_SEEDS = 60;

export interface Deal {
  kind: Practice;
  level: number;
  seed: number;
  from?: "bottom";
}

export async function dealt(
  pool: Pool,
  { kind, level, seed, from }: Deal,
): Promise<Exercise & { kind: Practice }> {
  const { drawing, importance, recursive } = await pool.ask("deal", [kind, level, seed, from]);
  return { drawing, kind, method: { importance, recursive, from }, seed };
}

/** An exercise that has no answers yet, and is not the one whose key is `onShow`. Failing that, an old one starts again. */
export async function unanswered(
  pool: Pool,
  store: AnswerStore,
  nextDeal: () => Deal,
  onShow?: string,
): Promise<Deal> {
  for (let tries = 1; ; tries++) {
    const deal = nextDeal();
    const key = keyOf(await dealt(pool, deal));
    if (key !== onShow && store.get(key).length === 0) return deal;
    if (tries < (key === onShow ? 2 : 1) * MOST_SEEDS) continue;
    store.set(key, []);
    return deal;
  }
}
