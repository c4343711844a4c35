import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expectPngToShow } from "./exported.mjs";
import { expect, test } from "./support.mjs";

const controls = (page) => page.getByRole("region", { name: "Controls" });
const press = (page, name) => controls(page).getByRole("button", { name, exact: true }).click();
const posets = (page) => page.getByRole("progressbar").evaluate((bar) => bar.value);
const expectState = (page, state) =>
  expect(controls(page).getByRole("status")).toHaveText(state, { timeout: 90_000 });

async function restart(page, design) {
  for (const [name, value] of Object.entries(design))
    await page.locator(`input[name=${name}]`).fill(`${value}`);
  await press(page, "Restart");
}

async function finish(page, design) {
  await restart(page, design);
  await expectState(page, "Finished");
}

async function saved(page, name) {
  const button = page.getByRole("button", { name });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

async function data(page) {
  const text = (await saved(page, "Download CSV")).toString();
  const [header, ...rows] = text
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

async function openOptions(page) {
  await controls(page).getByText("Options").click();
}

/** On the paper's defaults, with next to nothing to do. */
test.beforeEach(async ({ page }) => {
  await page.goto("experiment.html#largest=10");
  await openOptions(page);
});

test("unasked, it starts a short run, and leads with one sentence and one chart", async ({ page }) => {
  await page.goto("experiment.html");
  await expect(controls(page)).toContainText("of 240 posets");
  await expect(page.locator("#finding")).toContainText("of 60 elements", { timeout: 90_000 });
  await press(page, "Pause");
  await openOptions(page);
  const largest = (await data(page)).filter(({ n, algorithm }) => n === "60" && algorithm === "1");
  const [best, ...others] = largest.sort((a, b) => a.exact_mean - b.exact_mean);
  expect(others.map(({ importance }) => importance)).toHaveLength(4);
  const ratio = largest.find(({ importance }) => importance === "uniform").exact_mean / best.exact_mean;
  const [digit, power] = ratio.toExponential(0).split("e+");
  const raised = [...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");
  const said = `${digit} × 10${raised} times as many samples as the best weights (${best.importance})`;
  await expect(page.locator("#finding")).toContainText(said);
  await expect(page.locator(".chart").getByText("slope")).toHaveCount(0);
  for (const [width, height] of [
    [1366, 650],
    [390, 664],
  ]) {
    await page.setViewportSize({ width, height });
    await page.evaluate(() => scrollTo(0, 0));
    for (const part of ["#finding", "#exact"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  }
});

test("the paper's design is one click away, draws the whole range early, pauses and resumes", async ({
  page,
}) => {
  await page.getByRole("link", { name: /full design.*50 processor hours/ }).click();
  await expect(controls(page)).toContainText("of 236,350 posets");
  await expect(page.locator("#summary")).toContainText("n = 150, ", { timeout: 90_000 });
  await press(page, "Pause");
  await expectState(page, "Paused");
  const paused = await posets(page);
  const rows = await data(page);
  const sizes = new Set(rows.map(({ n }) => n)).size;
  for (const chart of ["#sampled", "#exact"])
    await expect(page.locator(`${chart} [data-mark="point spaces"]`)).toHaveCount(sizes);
  await expect(page.locator("#summary")).toContainText("slope so far");
  await expect(page.locator("#summary caption")).toContainText("A gentle one is no merit");

  const uniform = rows.find((row) => row.n === "150" && row.importance === "uniform");
  expect(Number(uniform.sampled_mean)).toBeLessThanOrEqual(150 ** 2);
  expect(Number(uniform.exact_mean)).toBeGreaterThan(150 ** 2);

  await page.waitForTimeout(1000);
  expect(await data(page)).toEqual(rows);
  await press(page, "Resume");
  await expect.poll(() => posets(page), { timeout: 60_000 }).toBeGreaterThan(paused);
});

test("a mean that rests on one poset is marked in every chart and table", async ({ page }) => {
  const hollow = (chart) => page.locator(`${chart} [data-mark="point uniform"].fill-background`);
  const cells = page.locator("#summary tbody tr").first().locator(".flag");
  // Here only one poset has any variance left under Algorithm 2.
  await finish(page, { p: 0.1, smallest: 5, largest: 5, seed: 2 });
  await expect(hollow("#splitting")).toHaveCount(1);
  for (const chart of ["#sampled", "#exact"]) await expect(hollow(chart)).toHaveCount(0);
  await expect(cells).toHaveText(["", ""]);
  await press(page, "Algorithm 2");
  for (const chart of ["#sampled", "#exact"]) await expect(hollow(chart)).toHaveCount(1);
  await expect(cells).toHaveText(["†", "†"]);
});

test("at n = 10 the exact means are those found independently", async ({ page }) => {
  await finish(page, { largest: 10 });
  const rows = (await data(page)).filter(({ algorithm }) => algorithm === "1");
  for (const [name, expected] of Object.entries({ uniform: 2.4, descendants: 0.1, spaces: 0.18 })) {
    const row = rows.find(({ importance }) => importance === name);
    expect(row).toMatchObject({ p: "0.2", n: "10", posets: "100", samples_per_poset: "100" });
    expect(Number(row.exact_standard_error)).toBeLessThan(expected / 4);
    expect(Math.abs(row.exact_mean - expected)).toBeLessThan(3 * row.exact_standard_error);
  }
});

test("the data follow p and the seed, and not the pauses or the other sizes", async ({ page }) => {
  await finish(page, { smallest: 18, largest: 18, seed: 7 });
  const alone = await data(page);

  await restart(page, { smallest: 12, step: 3 });
  // All in one task of the page's, so that the pause cannot come too late.
  await controls(page).evaluate((bar) => {
    bar.querySelector("form").requestSubmit();
    bar.querySelector(".primary").click();
  });
  await expectState(page, "Paused");
  await press(page, "Resume");
  await expectState(page, "Finished");
  expect((await data(page)).filter(({ n }) => n === "18")).toEqual(alone);

  for (const change of [{ seed: 8 }, { seed: 7, p: 0.5 }]) {
    await finish(page, { smallest: 18, ...change });
    expect((await data(page))[0].exact_mean).not.toBe(alone[0].exact_mean);
  }
});

test("the charts and tables follow the algorithm, and a chart can be saved", async ({ page }) => {
  await finish(page, { largest: 15 });
  await page.getByText("The means at every size").click();
  const row = page.locator("#table tbody tr").last();
  await expect(row).toContainText("225 of 225");
  const first = await row.textContent();
  await press(page, "Algorithm 2");
  await expect(row).not.toHaveText(first);
  expect((await saved(page, "Save SVG: Mean exact")).toString()).toContain("Algorithm 2");
  const png = await saved(page, "Save PNG: Mean sampled");
  const svg = await saved(page, "Save SVG: Mean sampled");
  await expectPngToShow(page, png, svg, ["#b84e0a", "#314fc7", "#007d5a", "#a03c93"]);
});

test("a bad number is named, and the run so far stays", async ({ page }) => {
  const good = { p: 0.2, smallest: 5, largest: 10, step: 5, seed: 1, posets: 0 };
  await finish(page, good);
  const before = await data(page);
  const mistakes = [
    [{ p: 1.5 }, "probability p must be"],
    [{ p: "" }, "probability p must be"],
    [{ smallest: 2.5 }, "smallest size must be"],
    [{ largest: 4 }, "largest size must be"],
    [{ step: 0 }, "step must be"],
    [{ seed: -1 }, "seed must be"],
    [{ posets: 1.5 }, "number of posets must be"],
  ];
  for (const [mistake, message] of mistakes) {
    await restart(page, { ...good, ...mistake });
    await expect(controls(page).getByRole("alert")).toContainText(message);
  }
  expect(await data(page)).toEqual(before);
  await restart(page, good);
  await expect(controls(page).getByRole("alert")).toBeEmpty();
});

test("functions that are exact, or level, are all named", async ({ page }) => {
  // At so small a p the posets are forests, and at p = 0 they are antichains.
  await finish(page, { p: 0.01, largest: 10, posets: 30 });
  await expect(page.locator("#finding")).toContainText(
    /exact count under\s+descendants.* shared.*, but not under equal/,
  );
  await finish(page, { p: 0, largest: 10, posets: 30 });
  await expect(page.locator("#finding")).toContainText(
    /exact count under\s+uniform, descendants, spaces.* shared/,
  );
});

test("the design is kept in the address, and a bad one there is named", async ({ page }) => {
  const field = (name) => page.locator(`input[name=${name}]`);
  await finish(page, { p: 0.5, largest: 10, seed: 3 });
  await expect(page).toHaveURL(/#p=0.5&largest=10&seed=3$/);
  const before = await data(page);
  await page.reload();
  await openOptions(page);
  await expectState(page, "Finished");
  await expect(field("seed")).toHaveValue("3");
  expect(await data(page)).toEqual(before);

  await field("p").fill("0.9");
  await page.getByRole("link", { name: /sizes up to 60/ }).click();
  await expect(field("p")).toHaveValue("0.05");
  await expect(field("seed")).toHaveValue("1");
  await expect(controls(page)).toBeInViewport();
  await page.goBack();
  await expectState(page, "Finished");
  expect(await data(page)).toEqual(before);

  await page.goto("experiment.html#p=half");
  await expect(controls(page).getByRole("alert")).toContainText(/probability p must be.*so far is kept/);
  await page.reload();
  await expect(controls(page).getByRole("alert")).toContainText(/probability p must be.*short design/);
  await expect(controls(page)).toContainText("Running");
});

test("it says what the charts leave out: means past the budget, and zeros", async ({ page }) => {
  await restart(page, { p: 0.02, smallest: 50, largest: 50 });
  await expect(page.locator("#omissions")).toContainText("no exact mean at n = 50", { timeout: 90_000 });
  await press(page, "Pause");
  for (const row of await data(page)) {
    expect(Number(row.sampled_mean)).toBeGreaterThan(0);
    expect(row.exact_mean).toBe("");
  }
  await finish(page, { p: 1, smallest: 2, largest: 7 });
  await expect(page.locator("#omissions")).toContainText("A mean of 0");
  expect(await page.locator("#sampled").innerHTML()).not.toMatch(/NaN|Infinity/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds nothing in the ${colorScheme} theme, and a phone does not scroll sideways`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await finish(page, { largest: 15 });
    await restart(page, { p: 2 });
    await page.getByText("The means at every size").click();
    await page.locator("hasse-lab").evaluate((element) => element.ready);
    for (const width of [1280, 390, 320]) {
      await page.setViewportSize({ width, height: 844 });
      const { violations } = await new AxeBuilder({ page })
        .options({ rules: { "target-size": { enabled: true } } })
        .analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const cutOff = await page
        .locator(".chart text")
        .evaluateAll((texts) =>
          texts
            .filter(
              (text) =>
                text.getBoundingClientRect().right > text.ownerSVGElement.getBoundingClientRect().right + 1,
            )
            .map((text) => text.textContent),
        );
      expect(cutOff).toEqual([]);
    }
  });
}
