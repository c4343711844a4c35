// Under `ideal` the weights are counts of orders, and every fraction has the exact count in it.
import type { Figure, Walk } from "../generated/hasse_lab.js";
import { valueIn } from "../ui/words.ts";
import type { Scene } from "./scene.ts";

const HIDDEN = "?";
const concealedWalks = new WeakMap<Walk, Walk>();

export function givesCountAway({ conceal, importance }: Pick<Scene, "conceal" | "importance">): boolean {
  return Boolean(conceal) && importance === "ideal";
}

/** The walk as a class may see it: the weights and the factors are hidden, and the chances are rounded. */
export function asShown(walk: Walk, scene: Scene): Walk {
  if (!givesCountAway(scene)) return walk;
  const hidden: Figure = { digits: HIDDEN, error: undefined, exponent: 0, exact: true };
  const rounded = (number: string): string =>
    number.includes("/") ? `≈${valueIn(number).toPrecision(2)}` : number;
  const steps = walk.steps.map((step) => ({
    ...step,
    branches: step.branches.map((branch) => ({ ...branch, weight: HIDDEN, chance: rounded(branch.chance) })),
    total: HIDDEN,
    factor: step.factor === "1" ? "1" : HIDDEN,
    product: hidden,
  }));
  const estimate = { ...walk.estimate, figure: hidden, label: HIDDEN };
  if (!concealedWalks.has(walk)) concealedWalks.set(walk, { ...walk, steps, estimate, chance: HIDDEN });
  return concealedWalks.get(walk) ?? walk;
}
