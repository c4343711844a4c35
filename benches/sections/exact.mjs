import { count } from "../../dist/engine.js";
import { Failure } from "../../scripts/shell.mjs";
import { absence, measured } from "../native.mjs";
import { matrixFile, poset, REFERENCES } from "../posets.mjs";
import { duration, megabytes, table, times } from "../report.mjs";
import { bestOf, inFreshProcess, timed } from "../timing.mjs";

export const title = "The exact count against lecount";

const ROUNDS = 5;
/** A poset on which a round takes longer than this gets just the one. */
const LONG_SECONDS = 3;

export function measure(peers) {
  const absent = absence(peers, "lecount");
  const names = Object.keys(REFERENCES).filter((name) => REFERENCES[name].by === "lecount");
  const rows = names.map((name) => compare(name, absent ? undefined : peers.lecount));
  return absent ? `${table(rows)}\n\n${absent}` : table(rows);
}

/** Runs in a process of its own. The first call also pays for compiling the wasm that it reaches. */
export function countRepeatedly(name) {
  const subject = poset(name);
  const { result, seconds } = timed(() => count(subject));
  const bytes = process.resourceUsage().maxRSS * 1024;
  const { user, system } = process.cpuUsage();
  const later = Array.from({ length: 5 }, () => timed(() => count(subject)).seconds);
  return { stdout: `${result}`, seconds, bytes, process: (user + system) / 1e6, again: Math.min(...later) };
}

function compare(name, lecount) {
  const checked = (run) => {
    if (run.stdout !== REFERENCES[name].count)
      throw new Failure(`A count of ${name} is wrong: ${run.stdout}`);
    return run;
  };
  const contenders = [() => checked(inFreshProcess(import.meta.url, "countRepeatedly", name))];
  if (lecount) contenders.push(() => checked(measured([lecount, matrixFile(name)])));
  const first = bestOf(1, contenders);
  const [ours, theirs] = first.some((run) => run.seconds > LONG_SECONDS) ? first : bestOf(ROUNDS, contenders);
  const cell = (seconds) => duration(seconds) + (lecount ? ` (${times(theirs.seconds / seconds)})` : "");
  return {
    Poset: name,
    ...(lecount && { lecount: duration(theirs.seconds) }),
    "First call": cell(ours.seconds),
    "Later calls": cell(ours.again),
    "Whole process": cell(ours.process),
    Memory: megabytes(ours.bytes),
    ...(lecount && { "lecount's memory": megabytes(theirs.bytes) }),
  };
}
