// Running linext, Talvitie and Koivisto's counter.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../scripts/paths.mjs";
import { readJson } from "../scripts/shell.mjs";
import { measured } from "./native.mjs";

/** linext is stopped after this much CPU time. */
export const MOST_SECONDS = 300;
/** A folder of posets can take it an hour, so its runs are kept here. */
const KEPT = join(root, "target", "benches", "linext");

/** The widest vectors that it was built with. Run with no arguments, it lists its algorithms. */
export function fastestAlgorithm(linext) {
  const { stdout, stderr } = spawnSync(linext, { encoding: "utf8" });
  return ["relaxtpa-avx512", "relaxtpa-avx2"].find((name) => (stdout + stderr).includes(name)) ?? "relaxtpa";
}

/** The `seconds` that it takes to ±10% at 95%, and the `log10` of its answer unless it was stopped. */
export function linextRun(linext, file) {
  const digest = createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 16);
  const kept = join(KEPT, `${basename(file, ".txt")}-${digest}.json`);
  if (existsSync(kept)) return readJson(kept);
  const command = [linext, file, fastestAlgorithm(linext), "0.1", "0.05"];
  const run = measured(command, { oneCore: true, mostSeconds: MOST_SECONDS });
  const naturalLog = run && (run.stdout + run.stderr).match(/\bLINEXT_LOG_COUNT (\S+)/)[1];
  const result = run ? { seconds: run.seconds, log10: naturalLog / Math.LN10 } : { seconds: MOST_SECONDS };
  mkdirSync(KEPT, { recursive: true });
  writeFileSync(kept, JSON.stringify(result));
  return result;
}
