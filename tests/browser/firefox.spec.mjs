// Playwright drives only its own build of Firefox, so an installed one is driven over WebDriver BiDi.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { estimate, parse } from "../../dist/engine.js";
import { firefoxPath } from "../../scripts/browsers.mjs";
import { expectPinnedSamples } from "./seeded.mjs";
import { DIST, FIGURE_1 } from "./support.mjs";

test.skip(!firefoxPath() && !process.env.CI, "Firefox is not installed. FIREFOX may name it.");

let browser;
test.beforeAll(async () => {
  browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 100_000 });
});
test.afterAll(() => browser?.close());

test("the main job in Firefox", async () => {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${DIST}index.html#poset=,&importance=uniform`);
  const find = (selector) =>
    page.waitForFunction(
      (wanted) => document.querySelector("hasse-lab").shadowRoot?.querySelector(wanted),
      { polling: 50 },
      selector,
    );
  const text = async (selector) => (await find(selector)).evaluate((element) => element.textContent);
  const centre = async (name, kind = "element") => {
    const { x, y, width, height } = await (await find(`[data-mark="${kind} ${name}"]`)).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await find(".diagram .camera");
  for (const [name, x, y] of [
    ["a", 150, 220],
    ["b", 350, 220],
    ["c", 150, 370],
    ["d", 350, 370],
  ]) {
    await page.mouse.click(x, y);
    await centre(name);
  }
  for (const [upper, lower] of ["ac", "bc", "bd"]) {
    await page.mouse.move(...(await centre(upper)));
    await page.mouse.down();
    await page.mouse.move(...(await centre(lower)), { steps: 4 });
    await page.mouse.up();
    await expect.poll(() => text("#relations")).toContain(`${upper} is above ${lower}`);
  }
  for (const path of ["b", "b a", "b a d", "b a d c"]) {
    await page.mouse.click(...(await centre(path, "node")));
    await find(`[data-mark="place ${path.at(-1)}"]`);
  }
  expect(await text(".product")).toBe("2·2·2·1 = 8");

  await page.keyboard.press("r");
  const results = () => page.$eval("hasse-lab", (element) => element.results);
  await expect.poll(async () => (await results()).samples, { timeout: 60_000 }).toBeGreaterThan(20_000);
  await page.keyboard.press("r");
  const run = await results();
  expect(10 ** run.log10Mean).toBeCloseTo(5, 1);
  expect(run).toEqual(
    estimate(parse(`a, b, c, d, ${FIGURE_1}`), { importance: "uniform", samples: run.samples }),
  );
  await page.close();
});

test("each seed gives the pinned numbers in Firefox", async () => {
  await expectPinnedSamples(await browser.newPage());
});
