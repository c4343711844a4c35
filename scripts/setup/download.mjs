import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { attempt, EXECUTABLE_SUFFIX } from "../shell.mjs";

/**
 * Takes one program out of an archive on the web and puts it in `folder`.
 * @param {string} url
 * @param {string} program
 * @param {string} folder
 * @param {number} timeLimitMs
 * @returns {Promise<string | undefined>} What went wrong, if anything did.
 */
export async function downloadProgram(url, program, folder, timeLimitMs) {
  const scratch = mkdtempSync(join(tmpdir(), "hasse-lab-"));
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(timeLimitMs) });
    if (!response.ok) return `the server answered ${response.status}`;
    writeFileSync(join(scratch, "archive"), new Uint8Array(await response.arrayBuffer()));
    if (!attempt(["tar", "-xf", "archive"], { cwd: scratch })) return "the archive could not be unpacked";

    const name = program + EXECUTABLE_SUFFIX;
    const files = readdirSync(scratch, { recursive: true, encoding: "utf8" });
    const file = files.find((path) => basename(path) === name);
    if (!file) return `the archive holds no ${name}`;
    cpSync(join(scratch, file), join(folder, name));
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
