// A check that the browser runs the engine rightly. Safari 16.4 and 16.5 are reported to miscompile some SIMD.
import { count, estimate, type Poset, uniformOrder } from "../generated/hasse_lab.js";

const WRONG_ANSWERS =
  "This browser gave wrong answers to a test calculation, so no number from it could be trusted. " +
  "Update it, or try another. Safari 16.4 and 16.5 are reported to have such a fault.";

/** The subsets of four things, each named by its bit mask. */
function subsets(): Poset {
  const sets = Array.from({ length: 16 }, (_, set) => set);
  const coversOf = (set: number): [string, string][] =>
    [1, 2, 4, 8].filter((member) => set & member).map((member) => [String(set), String(set - member)]);
  return { elements: sets.map(String), covers: sets.flatMap(coversOf) };
}

/** The samples of a seed are the same on every platform and in every release. */
function answersRightly(): boolean {
  const poset = subsets();
  const gives = (importance: string, log10Mean: number): boolean =>
    Math.abs(estimate(poset, { importance, samples: 8 }).log10Mean - log10Mean) < 1e-9;
  // `race` works on four singles at once, and a uniform order on two doubles. The compiler vectorises the rest.
  return (
    gives("descendants", 6.003799692206324) &&
    gives("shared", 6.224373023752555) &&
    gives("race", 6.226563081696184) &&
    uniformOrder(poset).join(" ") === "15 7 13 14 11 12 3 5 10 9 6 4 1 8 2 0" &&
    count(poset) === 1_680_384n
  );
}

/** Throws, with a message for the user, unless the engine on this thread gives answers that are known. */
export function checkKnownAnswers(): void {
  let cause: unknown;
  try {
    if (answersRightly()) return;
  } catch (error) {
    cause = error;
  }
  throw new Error(WRONG_ANSWERS, { cause });
}
