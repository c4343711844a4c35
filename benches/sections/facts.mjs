import { facts, parse } from "../../dist/engine.js";
import { typedPoset } from "../posets.mjs";
import { duration, table } from "../report.mjs";
import { bestOf, inFreshProcess, timed } from "../timing.mjs";

export const title = "All the facts of a poset";

/** Each has about that many elements. The last three are lattices, or nearly. */
const SHAPES = {
  chain: (size) => typedPoset("chain", size),
  antichain: (size) => typedPoset("antichain", size),
  sparse: (size) => typedPoset("sparse", size),
  dense: (size) => typedPoset("dense", size),
  fence: (size) => `fence of ${size}`,
  grid: (size) => (size === 30 ? "5x6 grid" : "20x25 grid"),
  subsets: (size) => `subsets of ${Math.round(Math.log2(size))}`,
  "wide lattice": (size) => `stack(chain of 1, stack(antichain of ${size - 2}, chain of 1))`,
};

export function run(shape, size) {
  const poset = parse(SHAPES[shape](size));
  const call = () => timed(() => facts(poset));
  const first = call();
  return {
    first: first.seconds,
    later: bestOf(5, [call])[0].seconds,
    isWhole: first.result.downSets !== null,
  };
}

export function measure() {
  const cells = (shape, size) => {
    const { first, later, isWhole } = inFreshProcess(import.meta.url, "run", shape, size);
    return {
      [`${size}: first call`]: duration(first),
      [`${size}: later`]: duration(later) + (isWhole ? "" : ", without the down-sets"),
    };
  };
  return table(
    Object.keys(SHAPES).map((shape) => ({ Poset: shape, ...cells(shape, 30), ...cells(shape, 500) })),
  );
}
