import { estimate } from "../../dist/engine.js";
import { absence, measured } from "../native.mjs";
import { ANSWERS, matrixFile, poset } from "../posets.mjs";
import { duration, figure, table, times, verdict } from "../report.mjs";
import { bestOf, timed } from "../timing.mjs";

export const title = "Time to ±10% at 95%: `shared` against linext (reach 20×, aim 100×)";

const POSETS = ["degree3-128", "bipartite-128", "degree3-256"];
const SEEDS = [1, 2, 3, 4, 5];
const MARGIN = 0.1;
const Z_95 = 1.96;
/** A run that is not yet good enough is made this much longer. */
const GROWTH = 1.25;
const CAVEAT = "linext's error bound is proven. Ours is estimated from the samples.";

export function measure(peers) {
  const absent = absence(peers, "linext");
  const rows = POSETS.map((name) => compare(name, absent ? undefined : peers.linext));
  const note = absent ? ` ${absent} The differences are from its recorded answers.` : "";
  return `${table(rows)}\n\n${CAVEAT}${note}`;
}

function compare(name, linext) {
  const order = poset(name);
  const runs = SEEDS.map((seed) => shortestRun(order, seed)).sort((a, b) => a.samples - b.samples);
  const { samples, seed } = runs[Math.floor(runs.length / 2)];
  const [ours] = bestOf(3, [() => timed(() => estimate(order, { importance: "shared", samples, seed }))]);
  const theirs = linext ? runLinext(linext, name) : ANSWERS[name];
  const apart = Math.max(...runs.map((run) => 10 ** Math.abs(run.log10Mean - theirs.log10Count)));
  const row = {
    Poset: name,
    "Samples: median (range)": `${figure(samples)} (${figure(runs[0].samples)} to ${figure(runs.at(-1).samples)})`,
    Time: duration(ours.seconds),
    "Greatest difference": `${figure(100 * (apart - 1))}%`,
  };
  if (!linext) return row;
  // Either answer may be off by the margin.
  const agrees = apart <= (1 + MARGIN) ** 2;
  const ratio = theirs.seconds / ours.seconds;
  return {
    ...row,
    linext: duration(theirs.seconds),
    Sooner: times(ratio),
    Reach: verdict(agrees && ratio >= 20, ratio >= 100),
  };
}

/** The first run that is both called reliable and within the margin. */
function shortestRun(order, seed) {
  for (let samples = 100; ; samples = Math.ceil(samples * GROWTH)) {
    const result = estimate(order, { importance: "shared", samples, seed });
    if (result.reliable && Z_95 * result.relativeError <= MARGIN) return { ...result, seed };
  }
}

function runLinext(linext, name) {
  const command = [linext, matrixFile(name), "relaxtpa-avx512", `${MARGIN}`, "0.05"];
  const { seconds, stdout, stderr } = measured(command, { oneCore: true });
  const [, naturalLog] = (stdout + stderr).match(/\bLINEXT_LOG_COUNT (\S+)/);
  return { seconds, log10Count: naturalLog / Math.LN10 };
}
