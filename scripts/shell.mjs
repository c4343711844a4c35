import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./paths.mjs";

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";

/** A failure whose message says it all, so that a stack trace would only be noise. */
export class Failure extends Error {}

/**
 * Runs the body of a command, and ends the process with a plain message on a `Failure`.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}

/**
 * The values of the options that the script was given.
 * @template {NonNullable<import("node:util").ParseArgsConfig["options"]>} const T
 * @param {T} options
 */
export function commandLine(options) {
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new Failure(
      `${error instanceof Error ? error.message : error}. The options are ${known.join(", ")}.`,
    );
  }
}

/** @param {string} message */
export function say(message) {
  console.error(`==> ${message}`);
}

/**
 * Runs a program in the project's root, with its output shown, and tells whether it succeeded.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function attempt([program, ...args], options) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

/**
 * As `attempt`, for a step that must succeed. It prints to stderr, since `npm pack` answers on stdout.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function run(command, options) {
  if (!attempt(command, { stdio: ["inherit", 2, 2], ...options })) {
    throw new Failure(`This command failed: ${command.join(" ")}`);
  }
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function output([program, ...args], options) {
  const result = spawnSync(program, args, { cwd: root, maxBuffer: Infinity, ...options, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * A command for npm, which on Windows is a batch file that only a shell can start.
 * @param {string[]} args
 */
export function npm(...args) {
  return process.platform === "win32" ? ["cmd", "/c", "npm", ...args] : ["npm", ...args];
}

/**
 * A command for a program that one of the project's npm packages brings.
 * @param {string} packageName
 * @param {string} program
 * @param {string[]} args
 */
export function packaged(packageName, program, ...args) {
  const folder = join(root, "node_modules", packageName);
  return [process.execPath, join(folder, readJson(join(folder, "package.json")).bin[program]), ...args];
}

/** @param {string} program */
export function findOnPath(program) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, program + EXECUTABLE_SUFFIX)).find(existsSync);
}

/** @param {string} folder */
export function putFirstOnPath(folder) {
  process.env.PATH = folder + delimiter + process.env.PATH;
}

/** @param {string} file */
export function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}
