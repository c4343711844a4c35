import { duration, table } from "../report.mjs";
import { SLOW_INPUTS } from "../slow-inputs.mjs";
import { inFreshProcess, timed } from "../timing.mjs";

export const title = "Reading or refusing the slowest inputs that we know";

const TARGET_SECONDS = 3;

/** Reads one input. In a process of its own, it finds the engine as cold as a user does. */
export async function readOne(name) {
  const { parse } = await import("../../dist/engine.js");
  const input = Buffer.from(SLOW_INPUTS[name]());
  const { result, seconds } = timed(() => {
    try {
      return `read as ${parse(input).format}`;
    } catch (error) {
      if (!error.code) throw error;
      return `${error.code} error`;
    }
  });
  return { bytes: input.length, result, seconds };
}

export function measure() {
  const runs = Object.keys(SLOW_INPUTS).map((name) => ({
    name,
    ...inFreshProcess(import.meta.url, "readOne", name),
  }));
  runs.sort((a, b) => b.seconds - a.seconds);
  const slow = runs.filter(({ seconds }) => seconds > TARGET_SECONDS).length;
  const rows = runs.map(({ name, bytes, result, seconds }) => ({
    Input: name,
    Size: `${(bytes / 2 ** 20).toFixed(1)} MB`,
    Outcome: result,
    "CPU time": duration(seconds),
  }));
  return `${table(rows)}\n\nOf these ${runs.length} inputs, ${slow} took more than ${TARGET_SECONDS} s.`;
}
