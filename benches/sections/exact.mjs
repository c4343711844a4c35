import { count } from "../../dist/engine.js";
import { Failure } from "../../scripts/shell.mjs";
import { absence, measured } from "../native.mjs";
import { ANSWERS, matrixFile, poset } from "../posets.mjs";
import { duration, megabytes, table, times, verdict } from "../report.mjs";
import { bestOf, inFreshProcess, timed } from "../timing.mjs";

export const title = "The exact count against lecount (reach 1× within 512 MB, aim 3×)";

const MOST_BYTES = 512e6;
const ROUNDS = 5;
/** A poset on which a round takes longer than this gets just the one. */
const LONG_SECONDS = 3;

export function measure(peers) {
  const absent = absence(peers, "lecount");
  const names = Object.keys(ANSWERS).filter((name) => ANSWERS[name].by === "lecount");
  const rows = names.map((name) => compare(name, absent ? undefined : peers.lecount));
  return absent ? `${table(rows)}\n\n${absent}` : table(rows);
}

/** Runs in a process of its own. The first call also pays for compiling the wasm that it reaches. */
export function countRepeatedly(name) {
  const order = poset(name);
  const { result, seconds } = timed(() => count(order));
  const bytes = process.resourceUsage().maxRSS * 1024;
  const later = Array.from({ length: 5 }, () => timed(() => count(order)).seconds);
  return { stdout: `${result}`, seconds, bytes, again: Math.min(...later) };
}

function compare(name, lecount) {
  const checked = (run) => {
    if (run.stdout !== ANSWERS[name].count) throw new Failure(`A count of ${name} is wrong: ${run.stdout}`);
    return run;
  };
  const contenders = [() => checked(inFreshProcess(import.meta.url, "countRepeatedly", name))];
  if (lecount) contenders.push(() => checked(measured([lecount, matrixFile(name)])));
  const first = bestOf(1, contenders);
  const [ours, theirs] = first.some((run) => run.seconds > LONG_SECONDS) ? first : bestOf(ROUNDS, contenders);
  const row = {
    Poset: name,
    "First call": duration(ours.seconds),
    "Once compiled": duration(ours.again),
    "Memory, with Node": megabytes(ours.bytes),
  };
  if (!lecount) return row;
  const ratio = theirs.seconds / ours.seconds;
  return {
    ...row,
    lecount: duration(theirs.seconds),
    "Its memory": megabytes(theirs.bytes),
    "Ratio (once compiled)": `${times(ratio)} (${times(theirs.seconds / ours.again)})`,
    Reach: verdict(ratio >= 1 && ours.bytes <= MOST_BYTES, ratio >= 3),
  };
}
