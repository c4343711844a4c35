// The package as others get it: packed, and installed in a project outside the checkout.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/browsers.mjs";
import { npm, output, packaged, run } from "../../scripts/shell.mjs";
import { assertNear, scratchFolder } from "./support.js";

const project = scratchFolder();
const installed = join(project, "node_modules", "hasse-lab");
cpSync(join(import.meta.dirname, "consumer"), project, { recursive: true });
writeFileSync(join(project, "package.json"), "{}");
const archive = output(npm("pack", "--ignore-scripts", "--pack-destination", project));
run(npm("install", "--offline", "--silent", "--prefix", project, join(project, archive)), { cwd: project });

test("the engine runs in Node, and exports its eight functions", () => {
  const program = `import * as engine from "hasse-lab/engine";
    console.log(Object.keys(engine).join(), String(engine.count(engine.parse("a > c, b > c, b > d"))));`;
  const printed = output([process.execPath, "--input-type=module", "--eval", program], { cwd: project });
  assert.equal(
    printed,
    "before,bounds,count,divergence,estimate,facts,interval,mobius,parse,population,posets,trace,uniformOrder,variance,write 5",
  );
});

for (const [file, lib] of [
  ["engine.mts", "es2022"],
  ["element.mts", "es2022,dom"],
]) {
  test(`the types hold in ${file}`, () => {
    const options = ["--noEmit", "--strict", "--module", "nodenext", "--lib", lib];
    run(packaged("typescript", "tsc", ...options, file), { cwd: project });
  });
}

test("only the public types are published", () => {
  const declarations = readFileSync(join(installed, "dist", "engine.d.ts"), "utf8");
  const types = declarations.match(/(?<=^export (?:interface|type|class) )\w+/gm);
  assert.deepEqual(types.sort(), [
    "Bound",
    "Bounds",
    "Estimate",
    "Facts",
    "From",
    "Interval",
    "Method",
    "MissingBound",
    "Parsed",
    "Population",
    "Poset",
    "Split",
    "Step",
    "Trace",
  ]);
});

test("the licences come with it", () => {
  for (const file of ["LICENSE", "dist/NOTICES.txt"]) assert(existsSync(join(installed, file)), file);
});

test("the element runs in a page, and adds no globals but the four that Lit keeps", async (t) => {
  const browser = await chromium.launch(chromiumLaunchOptions());
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const before = new Set(Reflect.ownKeys(window));
    addEventListener("load", () => {
      document.addedGlobals = Reflect.ownKeys(window)
        .filter((key) => !before.has(key))
        .map(String);
    });
  });
  await page.goto(pathToFileURL(join(project, "index.html")).href);
  assert.deepEqual(await page.evaluate(() => document.addedGlobals.sort()), [
    "litElementVersions",
    "litHtmlVersions",
    "litPropertyMetadata",
    "reactiveElementVersions",
  ]);

  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.waitForFunction(() => document.querySelector("hasse-lab").results.samples > 1);
  const { log10Mean } = await page.locator("hasse-lab").evaluate((lab) => lab.results);
  // On this poset every sample under `descendants` is exactly right.
  assertNear(10 ** log10Mean, 5, 1e-9);
});
