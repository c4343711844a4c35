// Timing the engine on a machine that may be doing other things.
import { execFileSync } from "node:child_process";

/**
 * The `result` of `work`, and the `seconds` that this thread spent on it. The clock also counts other
 * processes, and the CPU time also counts the compiler's threads, so the lesser is the nearer.
 */
export function timed(work) {
  const clock = performance.now();
  const cpu = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(cpu);
  return { result, seconds: Math.min((performance.now() - clock) / 1e3, (user + system) / 1e6) };
}

/** Runs the contenders in turn, so that they meet the same conditions, and returns each one's fastest run. */
export function bestOf(rounds, contenders) {
  const runs = Array.from({ length: rounds }, (_, round) => contenders.map((contender) => contender(round)));
  return runs.reduce((best, next) => best.map((run, k) => (next[k].seconds < run.seconds ? next[k] : run)));
}

/** Calls an exported function of the module at `url` in a new process. Arguments and result go as JSON. */
export function inFreshProcess(url, name, ...args) {
  const call = `(await import(${JSON.stringify(url)})).${name}(...${JSON.stringify(args)})`;
  const script = `console.log(JSON.stringify(await ${call}))`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" }),
  );
}
