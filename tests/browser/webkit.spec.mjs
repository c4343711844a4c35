// Safari's engine, as WebKitGTK has it.
import { expect, test } from "@playwright/test";
import { estimate, parse } from "../../dist/engine.js";
import { webKitDriverPath } from "../../scripts/browsers.mjs";
import { expectPinnedSamples } from "./seeded.mjs";
import { FIGURE_1, host, SCRIPT } from "./support.mjs";
import { launchWebKit } from "./webdriver.mjs";

const isRequired = process.env.CI && process.platform === "linux";
test.skip(!webKitDriverPath() && !isRequired, "WebKitWebDriver or xvfb-run is not installed.");

let page;
let server;
test.beforeAll(async () => {
  server = await host(`${SCRIPT}<hasse-lab></hasse-lab>`);
  page = await launchWebKit();
});
test.afterAll(async () => {
  server?.close();
  await page?.close();
});

/** The text, the colour and the middle of something in the element or the page, or null. */
function look(selector, browser = page) {
  return browser.evaluate((wanted) => {
    const found =
      document.querySelector("hasse-lab")?.shadowRoot?.querySelector(wanted) ??
      document.querySelector(wanted);
    if (!found) return null;
    const { x, y, width, height } = found.getBoundingClientRect();
    return {
      text: found.textContent,
      colour: getComputedStyle(found).color,
      x: x + width / 2,
      y: y + height / 2,
    };
  }, selector);
}

const text = async (selector, browser) => (await look(selector, browser))?.text ?? "";

/** A mark, once the camera has come to rest. */
async function mark(tag) {
  let [before, now] = [];
  await expect(async () => {
    [before, now] = [now, await look(`[data-mark="${tag}"]`)];
    expect(now).toEqual(before ?? "not yet seen");
  }).toPass({ timeout: 20_000, intervals: [150] });
  return now;
}

test("the main job in WebKit", async () => {
  await page.goto(`${server.tools}index.html#poset=a>c,b>c,d&importance=uniform&theme=dark`);
  await page.mouse(await mark("element b"), await mark("element c"), await mark("element d"));
  await expect.poll(() => text("#relations")).toContain("b is above d");
  for (const path of ["b", "b a", "b a d", "b a d c"]) {
    await page.mouse(await mark(`node ${path}`));
    await mark(`place ${path.at(-1)}`);
  }
  await expect.poll(() => text(".product")).toBe("2·2·2·1 = 8");
  expect((await look(".sentence")).colour).toBe("rgb(233, 235, 239)");

  await page.press("r");
  const results = () =>
    page.evaluate(() => JSON.stringify(document.querySelector("hasse-lab").results)).then(JSON.parse);
  await expect.poll(async () => (await results()).samples, { timeout: 60_000 }).toBeGreaterThan(200);
  await page.press("r");
  const run = await results();
  expect(run).toEqual(estimate(parse(FIGURE_1), { importance: "uniform", samples: run.samples }));
});

test("each seed gives the pinned numbers in WebKit", async () => {
  await expectPinnedSamples(page);
});

test("modules that import the engine at the same moment all find it ready in WebKit", async () => {
  await page.goto(server.url);
  const counts = await page.evaluate(
    (engine, poset) =>
      Promise.all(
        [1, 2, 3].map(async (copy) => {
          const source = `import { count, parse } from "${engine}"; export default count(parse("${poset}")); // ${copy}`;
          const module = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
          return String(module.default);
        }),
      ),
    `${server.tools}engine.js`,
    FIGURE_1,
  );
  expect(counts).toEqual(["5", "5", "5"]);
});

test("the lesson works out its numbers in WebKit", async () => {
  await page.goto(`${server.tools}lesson.html`);
  const blanks = () =>
    page.evaluate(() =>
      [...document.querySelectorAll("#orders [data-fact], #variance [data-fact]")].map(
        (fact) => fact.textContent,
      ),
    );
  expect(await blanks()).not.toEqual([]);
  await expect.poll(blanks).not.toContain("");
});

test("without SIMD, every page and the element say what is needed", async () => {
  const lacking = await launchWebKit({ JSC_useWasmSIMD: "0" });
  try {
    const pages = ["index", "lesson", "practice", "experiment"].map((name) => `${server.tools}${name}.html`);
    for (const address of [server.url, ...pages]) {
      await lacking.goto(address);
      expect(await text("[role=alert]", lacking), address).toContain("needs WebAssembly SIMD");
    }
  } finally {
    await lacking.close();
  }
});
