import { estimate } from "../../dist/engine.js";
import { poset } from "../posets.mjs";
import { duration, table, times } from "../report.mjs";
import { bestOf, timed } from "../timing.mjs";

export const title = "Algorithm 2 against Algorithm 1 on paper-150";

const IMPORTANCE = ["uniform", "descendants", "spaces", "shared"];
const SAMPLES = 10_000;
const ROUNDS = 11;

export function measure() {
  const subject = poset("paper-150");
  return table(
    IMPORTANCE.map((importance) => {
      const run = (recursive) => (seed) =>
        timed(() => estimate(subject, { importance, recursive, samples: SAMPLES, seed }));
      const [first, second] = bestOf(ROUNDS, [run(false), run(true)]);
      const ratio = second.seconds / first.seconds;
      return {
        Importance: importance,
        "A sample of Algorithm 1": duration(first.seconds / SAMPLES),
        "Of Algorithm 2": duration(second.seconds / SAMPLES),
        Ratio: times(ratio),
      };
    }),
  );
}
