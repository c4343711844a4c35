// The page "Build and search".
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support.mjs";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const choose = (page, group, name) =>
  page.getByRole("radiogroup", { name: group, exact: true }).getByLabel(name).click();

test("all posets are filtered and sorted, and the address holds the question", async ({ page }) => {
  const answer = page.locator(".answer");
  const tiles = page.locator(".wall a");
  await page.goto("search.html");
  await expect(answer).toContainText("318 posets of 6 elements");
  await button(page, "Next").dblclick();
  await expect(page.locator(".pages")).toContainText("Page 2 of 5");
  await choose(page, "Elements", "5");
  await button(page, "Which lattices are not modular?").click();
  // The pentagon is the only one, and its side element has three places.
  await expect(tiles).toHaveText([/3 orders/]);
  await expect(tiles).toHaveAttribute("href", /^explore\.html#poset=a/);
  await page.reload();
  await expect(answer).toContainText("1 of the 63 posets");
  await expectAccessible(page);
  await page.goBack();
  await expect(tiles).toHaveCount(63);
  await choose(page, "Forest, roots on top", "Yes");
  await page.getByLabel("Sort").selectOption("most");
  await expect(answer).toContainText(
    "20 of the 63 posets of 5 elements fit. descendants is exact on all of them",
  );
  await expect(tiles.first()).toContainText("120 orders");
});

test("a formula's worst poset comes first, and a bad formula or link is told", async ({ page }) => {
  await page.goto("search.html#size=3&sort=sideways");
  await expect(page.getByRole("alert")).toContainText("“sort=sideways”");
  await button(page, "Where is my formula worst?").click();
  // On a > b beside c, d² gives the estimates 5/2 and 5 with chances 4/5 and 1/5. Their variance is 1, over 3².
  await expect(page.locator(".wall a").first()).toHaveText(/3 orders\s*variance 0\.111/);
  await page.getByLabel("Formula", { exact: true }).fill("3 - d");
  await expect(page.locator(".answer")).toContainText(/the weight 0 at d = 3.*The poset is a > b/);
  await page.goBack();
  await expect(page.getByLabel("Formula", { exact: true })).toHaveValue("d^2");
});

test("a family gives its counts, for a spreadsheet and for the OEIS", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("search.html#tool=family");
  const zigzag = "1, 1, 2, 5, 16, 61, 272, 1385, 7936, 50521, 353792, 2702765";
  await expect(page.getByLabel("The counts")).toHaveValue(zigzag);
  await expect(page.locator('[data-mark="count"]')).toHaveCount(12);
  await button(page, "Copy for the OEIS").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(zigzag);
  await expectAccessible(page);

  await page.getByLabel("Family", { exact: true }).fill("product(chain of 2, chain of n)");
  await page.getByLabel("Last n").fill("5");
  await expect(page.getByLabel("The counts")).toHaveValue("1, 2, 5, 14, 42");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export CSV").click()]);
  const rows = readFileSync(await download.path(), "utf8").split("\r\n");
  expect(rows[0]).toMatch(/^n,poset,elements,orders,relative variance of uniform,/);
  // Under uniform, three of the five orders have chance 1/4 and two 1/8: (3 · 4 + 2 · 8) / 5² − 1.
  const [, uniform] = rows[3].match(/^3,"product\(chain of 2, chain of 3\)",6,5,([\d.]+),/);
  expect(Number(uniform)).toBeCloseTo(0.12, 12);

  await page.getByLabel("Family", { exact: true }).fill("fense of n");
  await expect(page.locator(".answer")).toContainText("“fense”");
});

test("a family's long work can be stopped, and what is past a budget or a limit says so", async ({
  page,
}) => {
  await page.goto("search.html#tool=family&family=J(antichain of 4n)&last=3");
  await button(page, "Stop").click();
  await expect(page.locator(".answer")).toContainText("Stopped after");
  await button(page, "Continue").click();
  const rows = page.locator(".members tbody tr");
  // The subsets of 4, 8 and 12 things.
  await expect(rows).toHaveText([/1,680,384/, /256\s*past the budget/, /2,000 elements/], {
    timeout: 90_000,
  });
  await expect(page.getByLabel("The counts")).toHaveValue("1680384");
});

test("a relation becomes its Hasse diagram in steps, or shows the axiom that it breaks", async ({ page }) => {
  const drawn = (kind) => page.locator(`[data-mark^="${kind} "][opacity="1"]`);
  await page.goto("search.html#tool=relation");
  // The divisors of 12 have 18 pairs: 6 loops, 5 that are implied and 7 covers.
  for (const [arrows, heads] of [
    [18, 18],
    [12, 12],
    [7, 7],
    [7, 0],
  ]) {
    await expect(drawn("arrow")).toHaveCount(arrows);
    await expect(drawn("head")).toHaveCount(heads);
    if (heads) await button(page, "Step").press("Enter");
  }
  await page.reload();
  await expect(page.getByRole("link", { name: "Open it in Explore" })).toBeVisible();

  const box = page.getByRole("textbox", { name: "Relation" });
  await box.fill("1 1 0\n0 1 1\n0 0 1");
  await expect(page.locator(".sentence")).toContainText(
    "not transitive: it has (1, 2) and (2, 3), but not (1, 3)",
  );
  await expect(page.locator('[data-mark="arrow 0 2"]')).toHaveClass(/stroke-warning dashed/);
  await expectAccessible(page);
  await button(page, "Add the missing pairs").click();
  await expect(page.locator(".sentence")).toContainText("It adds (1, 3)");

  await box.fill("{(a,b), (b,c), (c,a)}");
  await expect(page.locator(".sentence")).toContainText("the cycle a → b → c → a");
  await expect(button(page, "Add the missing pairs")).toBeHidden();
  await box.fill("{(a,b)}");
  await expect(page.locator(".verdict")).toContainText("strict partial order");
});
