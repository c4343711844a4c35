// The reader's fonts are not ours to choose, and no page may scroll sideways on a phone because of them.
import { Exercise } from "./exercise.mjs";
import { expect, test } from "./support.mjs";

test.use({ viewport: { width: 320, height: 664 } });

/** Wider than any real font, whatever this machine has installed. */
async function widenText(page) {
  const content = "body, math, var { font-family: monospace !important } * { letter-spacing: 0.3em }";
  await page.addStyleTag({ content });
}

function expectNoSpill(page) {
  return expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

test("the lesson's formulas wrap, and one that still cannot fit is scrolled by keyboard", async ({
  page,
}) => {
  await page.goto("lesson.html");
  for (const skip of (await page.getByRole("button", { name: "Skip to the result" }).all()).reverse())
    await skip.click();
  await expect(page.locator("#theorems table")).toBeVisible();
  await widenText(page);
  await expectNoSpill(page);
  const formula = (text) => page.locator(".equation", { hasText: text });
  await expect(formula("its weight")).not.toHaveAttribute("tabindex");
  const long = formula("product of every element");
  await expect(long).toHaveAttribute("tabindex", "0");
  await long.press("ArrowRight");
  await expect.poll(() => long.evaluate((box) => box.scrollLeft)).toBeGreaterThan(0);
});

test("the working of a walk stays inside the Practice page", async ({ page }) => {
  await page.goto("practice.html#kind=walk&level=5&seed=1");
  const walk = new Exercise(page);
  for (const [miss, heard] of ["Not quite", "Hint", "worked out"].entries())
    await walk.answer(`99${miss}`, heard);
  await expect(page.getByRole("columnheader", { name: "Factor" })).toBeVisible();
  await widenText(page);
  await expectNoSpill(page);
});

test("the experiment's controls and tables stay inside its page", async ({ page }) => {
  await page.goto("experiment.html#largest=15&posets=2&race=1");
  for (const name of ["Options", "The means at every size"])
    await page.getByText(name, { exact: true }).click();
  await expect(page.getByRole("region", { name: "Means at every size" })).toBeVisible();
  await widenText(page);
  await expectNoSpill(page);
});
