import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { root } from "./paths.mjs";
import { setUpChromium } from "./setup/chromium.mjs";
import { Failure, main, packaged, say } from "./shell.mjs";
import { trunk } from "./trunk.mjs";

/**
 * @typedef {object} Suite
 * @property {string} name
 * @property {string[]} command
 * @property {(outcome: string) => RegExp} tally Finds the runner's counts of tests with an outcome.
 * @property {[passed: string, failed: string, skipped: string]} outcomes The runner's words for them.
 */

await main(async () => {
  await trunk("build");
  await setUpChromium();
  const results = [];
  for (const suite of suites()) results.push(await runSuite(suite));
  console.log(`\n${results.map(({ summary }) => summary).join("\n")}`);
  if (!results.every(({ ok }) => ok)) throw new Failure("Some tests failed.");
});

/** @returns {Suite[]} */
function suites() {
  const folder = join("tests", "node");
  const nodeTests = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.js"));
  return [
    {
      name: "Rust",
      command: ["cargo", "test", "--locked", "--no-fail-fast", "--features=wasm"],
      tally: (outcome) => new RegExp(`^test result:.* (\\d+) ${outcome};`, "gm"),
      outcomes: ["passed", "failed", "ignored"],
    },
    {
      name: "Node",
      command: [
        process.execPath,
        "--test",
        "--test-reporter=spec",
        ...nodeTests.map((file) => join(folder, file)),
      ],
      tally: (outcome) => new RegExp(`^ℹ ${outcome} (\\d+)$`, "gm"),
      outcomes: ["pass", "fail", "skipped"],
    },
    {
      name: "browser",
      command: packaged("@playwright/test", "playwright", "test"),
      tally: (outcome) => new RegExp(`^ +(\\d+) ${outcome}\\b`, "gm"),
      outcomes: ["passed", "failed", "skipped"],
    },
  ];
}

/** @param {Suite} suite */
async function runSuite({ name, command: [program, ...args], tally, outcomes }) {
  say(`Running the ${name} tests.`);
  const runner = spawn(program, args, { cwd: root, stdio: ["ignore", "pipe", "inherit"] });
  let printed = "";
  runner.stdout.setEncoding("utf8").on("data", (text) => {
    printed += text;
    process.stdout.write(text);
  });
  const [status] = await once(runner, "close");

  const plain = stripVTControlCharacters(printed);
  const [passed, failed, skipped] = outcomes.map((outcome) =>
    [...plain.matchAll(tally(outcome))].reduce((sum, [, count]) => sum + Number(count), 0),
  );
  const ok = status === 0 && passed > 0;
  const counts = `${passed} passed, ${failed} failed, ${skipped} skipped`;
  return { ok, summary: `${ok ? "ok    " : "FAILED"} ${name} tests: ${counts}` };
}
