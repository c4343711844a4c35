import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { estimate } from "../../dist/engine.js";
import { absence, measured } from "../native.mjs";
import { matrixFile, readMatrix } from "../posets.mjs";
import { duration, figure, table, times } from "../report.mjs";
import { timed } from "../timing.mjs";

export const title = "Time to ±10% at 95%: `shared` against linext";

/** These stand in if no folder of posets is given. */
const POSETS = ["degree3-128", "bipartite-128", "degree3-256", "paper-150"];
const MARGIN = 0.1;
const Z_95 = 1.96;
/** The CPU time that each side gets for a poset. */
const MOST_SECONDS = 20;

export function measure(peers) {
  const absent = absence(peers, "linext");
  const inFolder = (folder) => readdirSync(folder).map((file) => join(folder, file));
  const files = peers.families ? inFolder(peers.families) : POSETS.map(matrixFile);
  const matrices = files.filter((file) => file.endsWith(".txt"));
  const rows = matrices.map((file) => compare(file, absent ? undefined : peers.linext));
  return absent ? `${table(rows)}\n\n${absent}` : table(rows);
}

function compare(file, linext) {
  const time = (run) => (run ? duration(run.seconds) : `over ${duration(MOST_SECONDS)}`);
  const ours = sampleUntilWithinMargin(readMatrix(file));
  const row = { Poset: basename(file, ".txt"), "`shared`": time(ours) };
  if (!linext) return row;
  const theirs = runLinext(linext, file);
  const both = ours && theirs;
  return {
    ...row,
    linext: time(theirs),
    Ratio: both ? times(theirs.seconds / ours.seconds) : "",
    "The answers differ by": both ? `${figure(100 * (10 ** Math.abs(ours.log10 - theirs.log10) - 1))}%` : "",
  };
}

/** Doubles the run until it is called reliable and is within the margin. The runs that fell short count too. */
function sampleUntilWithinMargin(poset) {
  for (let [samples, spent] = [100, 0]; ; samples *= 2) {
    const { result, seconds } = timed(() => estimate(poset, { importance: "shared", samples }));
    spent += seconds;
    const isGood = result.reliable && Z_95 * result.relativeError <= MARGIN;
    if (isGood && spent <= MOST_SECONDS) return { seconds: spent, log10: result.log10Mean };
    if (spent + 2 * seconds > MOST_SECONDS) return undefined;
  }
}

function runLinext(linext, file) {
  const command = [linext, file, "relaxtpa-avx512", `${MARGIN}`, "0.05"];
  const run = measured(command, { oneCore: true, mostSeconds: MOST_SECONDS });
  const naturalLog = run && (run.stdout + run.stderr).match(/\bLINEXT_LOG_COUNT (\S+)/)[1];
  return run && { seconds: run.seconds, log10: naturalLog / Math.LN10 };
}
