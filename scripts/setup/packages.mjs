import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.mjs";
import { npm, readJson, run, say } from "../shell.mjs";

/** Installs the npm packages, unless they are all there at their locked versions. */
export function setUpPackages() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson(join(root, "package-lock.json")).packages;
  const complete = Object.entries(locked).every(([folder, { version, optional }]) => {
    const manifest = join(root, folder, "package.json");
    return existsSync(manifest) ? readJson(manifest).version === version : optional;
  });
  if (complete) return;
  say("Installing the npm packages.");
  run(npm("ci", "--include=dev", "--ignore-scripts", "--no-dry-run"));
}
