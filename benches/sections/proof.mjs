import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { interval, parse } from "../../dist/engine.js";
import { fastestAlgorithm, linextRun, MOST_SECONDS } from "../linext.mjs";
import { absence } from "../native.mjs";
import { matrixFile, readMatrix, typedPoset } from "../posets.mjs";
import { duration, table, times } from "../report.mjs";
import { inFreshProcess, timed } from "../timing.mjs";

export const title = "A proven ±10% at 95%";

/** These stand in if no folder of posets is given. */
const POSETS = ["degree3-128", "bipartite-128", "degree3-256", "paper-150"];
const SEEDS = [1, 2, 3, 4, 5];
const SIZES = [128, 256, 512, 1024, 2000];

const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (values.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
};

export function measure(peers) {
  const absent = absence(peers, "linext");
  const inFolder = (folder) => readdirSync(folder).map((file) => join(folder, file));
  const files = peers.families ? inFolder(peers.families) : POSETS.map(matrixFile);
  const results = files
    .filter((file) => file.endsWith(".txt"))
    .map((file) => compare(file, absent ? undefined : peers.linext));
  const ratios = results.map(({ ratio }) => ratio);
  return [
    table(results.map(({ row }) => row)),
    absent ??
      `Against \`${fastestAlgorithm(peers.linext)}\`, the least ratio is ${times(Math.min(...ratios))} and the median ${times(median(ratios))}.`,
    table(["sparse", "dense"].map(growth)),
  ].join("\n\n");
}

/** Runs in a process of its own, so that the time includes compiling the wasm that the call reaches. */
export function prove({ file, family, n }, seed) {
  const poset = file ? readMatrix(file) : parse(typedPoset(family, n));
  const { result, seconds } = timed(() => {
    try {
      return interval(poset, { relativeError: 0.1, confidence: 0.95, seed });
    } catch (error) {
      if (error.code !== "budget") throw error;
      return { refused: true };
    }
  });
  return { ...result, seconds };
}

function compare(file, linext) {
  const runs = SEEDS.map((seed) => inFreshProcess(import.meta.url, "prove", { file }, seed));
  const seconds = runs.map((run) => run.seconds);
  const row = {
    Poset: basename(file, ".txt"),
    "`interval`": runs.some((run) => run.refused) ? "refused" : duration(median(seconds)),
    "Slowest seed": duration(Math.max(...seconds)),
  };
  if (!linext) return { row };
  const theirs = linextRun(linext, file);
  const ratio = runs.some((run) => run.refused) ? 0 : theirs.seconds / median(seconds);
  // linext's own answer may be off by 10%.
  const overlaps = ({ log10Lower, log10Upper }) =>
    log10Lower <= theirs.log10 + Math.log10(1.1) && log10Upper >= theirs.log10 - Math.log10(1.1);
  const finished = theirs.log10 !== undefined;
  return {
    ratio,
    row: {
      ...row,
      linext: finished ? duration(theirs.seconds) : `over ${duration(MOST_SECONDS)}`,
      Sooner: times(ratio),
      "Seeds that agree": finished ? `${runs.filter(overlaps).length} of ${runs.length}` : "",
    },
  };
}

function growth(family) {
  const cells = SIZES.map((n) => {
    const { refused, seconds } = inFreshProcess(import.meta.url, "prove", { family, n }, 1);
    return [`${n} elements`, `${refused ? "refused in " : ""}${duration(seconds)}`];
  });
  return { Poset: family, ...Object.fromEntries(cells) };
}
