import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { build } from "./dist/build.mjs";
import { root } from "./paths.mjs";
import { browsersForTests, setUpBrowsers } from "./setup/browsers.mjs";
import { Failure, main, packaged, say } from "./shell.mjs";

/**
 * @typedef {object} Suite
 * @property {string} name
 * @property {string[]} command
 * @property {(outcome: string) => RegExp} tally Finds the runner's counts of tests with an outcome.
 * @property {[passed: string, failed: string, skipped: string]} outcomes The runner's words for them.
 */

await main(async () => {
  await build();
  await setUpBrowsers(browsersForTests());
  const results = [];
  for (const suite of suites()) results.push(await runSuite(suite));
  console.log(`\n${results.map(({ summary }) => summary).join("\n")}`);
  if (!results.every(({ ok }) => ok)) throw new Failure("Some tests failed.");
});

/** @returns {Suite[]} */
function suites() {
  return [
    cargoSuite("Rust", "--features=wasm"),
    // The crate as a Rust user gets it. The unit tests have run already, and do not depend on the feature.
    cargoSuite("Rust API", "--package=hasse-lab", "--test=*", "--examples"),
    cargoSuite("Rust doc", "--doc"),
    nodeSuite("unit", join("tests", "unit"), "--import=tsx"),
    nodeSuite("Node", join("tests", "node")),
    {
      name: "browser",
      command: packaged("@playwright/test", "playwright", "test"),
      tally: (outcome) => new RegExp(`^ +(\\d+) ${outcome}\\b`, "gm"),
      outcomes: ["passed", "failed", "skipped"],
    },
  ];
}

/**
 * @param {string} name
 * @param {string[]} scope
 * @returns {Suite}
 */
function cargoSuite(name, ...scope) {
  return {
    name,
    command: ["cargo", "test", "--locked", "--no-fail-fast", ...scope],
    tally: (outcome) => new RegExp(`^test result:.* (\\d+) ${outcome};`, "gm"),
    outcomes: ["passed", "failed", "ignored"],
  };
}

/**
 * @param {string} name
 * @param {string} folder
 * @param {string[]} flags
 * @returns {Suite}
 */
function nodeSuite(name, folder, ...flags) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.js"));
  const paths = files.map((file) => join(folder, file));
  return {
    name,
    command: [process.execPath, ...flags, "--test", "--test-reporter=spec", ...paths],
    tally: (outcome) => new RegExp(`^ℹ ${outcome} (\\d+)$`, "gm"),
    outcomes: ["pass", "fail", "skipped"],
  };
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
