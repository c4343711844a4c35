// Compiling and measuring native programs.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/paths.mjs";
import { attempt, Failure, findOnPath } from "../scripts/shell.mjs";

const BUILT = join(root, "target", "benches");
const compiledAlready = new Set();

/** Something that a section needs is not on this machine. */
export class Absent extends Error {}

/** The path of the program built from `native/NAME.cpp`. */
export function compiled(name) {
  const program = join(BUILT, name);
  if (compiledAlready.has(name)) return program;
  mkdirSync(BUILT, { recursive: true });
  const compiler = process.env.CXX ?? "g++";
  if (!attempt([compiler, "-O2", "-o", program, join(import.meta.dirname, "native", `${name}.cpp`)])) {
    throw new Absent(`${compiler} could not compile ${name}.cpp. Set CXX to a C++ compiler.`);
  }
  compiledAlready.add(name);
  return program;
}

/** Why a peer cannot be run, or undefined if it can. */
export function absence(peers, name) {
  if (!peers[name]) return `${name} is absent: give its path with \`--${name}\`.`;
  return existsSync(peers[name]) ? undefined : `${name} is absent: there is nothing at ${peers[name]}.`;
}

/**
 * Runs a program to its end, and returns its CPU `seconds`, peak `bytes`, `stdout` and `stderr`. With
 * `mostSeconds`, it is stopped soon after that much CPU time, and nothing is returned.
 */
export function measured(command, { oneCore = false, mostSeconds } = {}) {
  const pinning = oneCore && findOnPath("taskset") ? ["taskset", "--cpu-list", "0"] : [];
  // The kernel's limit counts clock ticks, which run ahead of the true time on a busy machine.
  const limit = mostSeconds
    ? ["sh", "-c", `ulimit -t ${Math.ceil(1.15 * mostSeconds)} && exec "$@"`, "sh"]
    : [];
  const { status, stdout, stderr } = spawnSync(compiled("usage"), [...limit, ...pinning, ...command], {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const lines = stdout.trim().split("\n");
  const usage = JSON.parse(lines.pop() || "{}");
  if (usage.seconds > mostSeconds) return undefined;
  if (status !== 0) throw new Failure(`This command failed: ${command.join(" ")}\n${stderr}`);
  return { ...usage, stdout: lines.join("\n").trim(), stderr };
}
