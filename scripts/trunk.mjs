import { mkdirSync } from "node:fs";
import { generated } from "./paths.mjs";
import { setUpPackages } from "./setup/packages.mjs";
import { setUpRust } from "./setup/rust.mjs";
import { setUpTools } from "./setup/tools.mjs";
import { run, say } from "./shell.mjs";

/**
 * Sets up whatever is missing, then runs Trunk.
 * @param {"build" | "serve"} action
 * @param {string[]} args
 * @returns The variables with which cargo compiles for wasm.
 */
export async function trunk(action, ...args) {
  setUpPackages();
  const wasmVariables = setUpRust();
  await setUpTools();
  // Trunk refuses to ignore a folder that does not exist.
  mkdirSync(generated, { recursive: true });
  say("Building with Trunk. The first build takes a few minutes.");
  // Trunk rejects any value of NO_COLOR but "true" and "false".
  const env = { ...process.env, ...wasmVariables, NO_COLOR: process.env.NO_COLOR ? "true" : undefined };
  run(["trunk", "--skip-version-check", action, ...args], { env });
  return wasmVariables;
}
