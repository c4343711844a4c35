import { estimate } from "../../dist/engine.js";
import { compiled, measured } from "../native.mjs";
import { matrixFile, poset } from "../posets.mjs";
import { figure, table, times } from "../report.mjs";
import { bestOf, timed } from "../timing.mjs";

export const title = "Algorithm 1 against baseline.cpp";

const POSETS = ["paper-20", "paper-150", "degree3-128"];
const IMPORTANCE = ["uniform", "descendants", "spaces"];
const STEPS = 1.5e6;
const ROUNDS = 21;

export function measure() {
  return table(POSETS.flatMap((name) => IMPORTANCE.map((importance) => compare(name, importance))));
}

function compare(name, importance) {
  const subject = poset(name);
  const samples = Math.round(STEPS / subject.elements.length);
  const baseline = (count) => measured([compiled("baseline"), matrixFile(name), importance, `${count}`]);
  const [ours, theirs, theirSetUp] = bestOf(ROUNDS, [
    (seed) => timed(() => estimate(subject, { importance, samples, seed })),
    () => baseline(samples),
    () => baseline(1),
  ]);
  const theirSeconds = theirs.seconds - theirSetUp.seconds;
  const ratio = theirSeconds / ours.seconds;
  return {
    Poset: name,
    Importance: importance,
    "Samples a second": figure(samples / ours.seconds),
    "baseline.cpp": figure(samples / theirSeconds),
    Ratio: times(ratio),
  };
}
