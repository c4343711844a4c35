// The experiments on many walks, the ready lecture, and the second part of the lesson.
import { parse, population } from "../../dist/engine.js";
import { expect, expectAccessible, test } from "./support.mjs";

/** x is free beside a chain of six, so it comes before c in 3 of the 7 orders, and in 7 of 8 uniform samples. */
const CHAIN_AND_ONE = "a>b>c>d>e>f;x";

const sentence = (scope) => scope.locator(".findings [role=status]");

test("walks step, resample and go back, with the engine's numbers", async ({ lab, page }) => {
  const run = population(parse("4x4 grid"), { importance: "1/d^3", walks: 6, lookAhead: false });
  const [depth] = run.resampledAt;
  await page.goto(`walks.html#poset=4x4 grid&importance=1/d^3&walks=6&resample&blind&frame=${depth}`);
  await expect(lab.mark("walk").first()).toBeVisible();
  await lab.press("Step");
  await expect(lab.mark("effective").last()).toHaveText(run.effective[depth].toFixed(1));
  await expect(sentence(page)).toContainText("resampled next");
  await page.keyboard.press("s");
  await expect(lab.mark("pointers")).toBeVisible();
  await expectAccessible(page);
  await page.reload();
  await expect(lab.mark("pointers")).toBeVisible();
  await lab.press("Back");
  await expect(lab.mark("pointers")).toHaveCount(0);

  await page.getByRole("combobox", { name: "Walks" }).selectOption("1,000");
  const many = population(parse("4x4 grid"), { importance: "1/d^3", walks: 1000, lookAhead: false });
  await expect(sentence(page)).toContainText(`${Math.round(many.effective.at(-1))} of the 1,000 walks`);
  await expect(lab.mark("died out").first()).toBeAttached();
  expect(await lab.link()).toMatch(/walks\.html#v=3.*walks=1000/);
});

test("on a forest, resampling does harm unless it looks ahead", async ({ page }) => {
  await page.goto("walks.html#poset=a>b>c>d>e>f,g>h>i,g>j>k>l,m>n,o,p,q>r>s>t&walks=30&repeat");
  await expect(sentence(page)).toHaveText(
    /^Over 100 runs.* 0\.00 without resampling, 0\.[1-9]\d with it, and 0\.00 with look-ahead/,
  );
});

test("the misses that are drawn are those that are counted, and long work can be stopped", async ({
  lab,
  page,
}) => {
  await page.goto("walks.html#poset=6x6 grid&importance=uniform&experiment=coverage&each=30");
  await expect(sentence(page)).toContainText("of 100 runs", { timeout: 60_000 });
  const held = Number((await sentence(page).textContent()).match(/in (\d+) of/)[1]);
  expect(held).toBeLessThan(85);
  expect((await lab.mark("missed").first().getAttribute("d")).match(/M/g)).toHaveLength(100 - held);
  await expectAccessible(page);
  await page.getByLabel("Samples in a run").selectOption("10,000");
  await lab.press("Stop");
  await expect(lab.button("Go on")).toBeVisible();
});

test("the experiments take the lab's own poset, and the three estimates aim where they should", async ({
  lab,
  page,
}) => {
  await lab.open(`#poset=${CHAIN_AND_ONE}&importance=uniform`);
  await page.getByRole("link", { name: "Experiment" }).click();
  await page.getByRole("link", { name: "Samples", exact: true }).click();
  // The weights of the orders are 2, 4, …, 64 and 64. Their geometric mean is 2^(27/7), and their mean 190/7.
  await expect(sentence(page)).toContainText("exp(D) is 2.07, and 1 + RV is 3.88");
  await lab.press("Chances");
  await page.getByLabel("The second element").selectOption("c");
  await page.getByLabel("The first element").selectOption("x");
  await expect(sentence(page)).toHaveText(
    /x comes before c in 42\.9% .* share is 87\.\d%, .* estimate 4[23]\.\d% .* 4[1-4]\.\d%/,
  );
  await lab.press("Step", "Step");
  await expect(page.locator(".chain-watch")).toContainText("Move 2");
  await expect(page.locator(".tiles .moved")).toHaveCount(2);
  await expectAccessible(page);
});

test("the lecture opens in Present with one click, and leaves My posets alone", async ({ lab, page }) => {
  await page.goto("experiment.html");
  await page.getByRole("link", { name: "Present the whole lecture" }).click();
  const name = page.locator(".scene-name");
  const seen = [];
  for (let scene = 0; scene < 15; scene++) {
    await expect(name).not.toHaveText(seen.at(-1) ?? "");
    seen.push(await name.textContent());
    await expect(lab.element.locator(".notice")).toHaveCount(0);
    await lab.press("Next scene");
  }
  await expect(lab.notice).toContainText("last scene");
  await page.reload();
  await expect(name).toHaveText(seen.at(-1));
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  await lab.press("Present");
  await expect(lab.element.getByText("Not saved")).toBeVisible();
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(page).toHaveURL(/explore\.html$/);
});

test("in part two of the lesson, each prediction has one right answer and each blank is filled", async ({
  page,
}) => {
  test.slow();
  await page.goto("lesson-walks.html");
  for (const [chapter, choice] of [
    ["look-ahead", "It grows"],
    ["coverage", "Clearly fewer"],
    ["needed", "Nearer to exp"],
  ]) {
    const section = page.locator(`#${chapter}`);
    await expect(section.locator("legend [data-fact]").first()).not.toBeEmpty();
    await section.getByLabel(choice).check();
    await section.getByRole("button", { name: "Check" }).click();
    await expect(section.locator("[data-reply=right]")).toBeVisible({ timeout: 90_000 });
  }
  for (const chapter of ["degeneracy", "resampling", "other-questions"]) {
    await expect(page.locator(`#${chapter} table`)).toContainText("Weight");
    await page.locator(`#${chapter} .skip`).first().click();
    await expect(sentence(page.locator(`#${chapter}`))).toContainText(/stand at the root|comes before/);
  }
  await expect(page.locator("[data-fact]:empty")).toHaveCount(0);
  await expect(page.locator("[role=alert]")).toHaveCount(0);
});
