import { expect, fixture, test } from "./support.mjs";

test("the exact count, the bounds and the true shares stand beside the estimate", async ({ lab }) => {
  await lab.open();
  await lab.runTo(100);
  for (const text of ["Exact count25", "Bounds20 to 30", "lower bound", "upper bound"])
    await expect(lab.estimates).toContainText(text);
  await expect(lab.mark("exact uniform")).toHaveAttribute("d", /\d/);
  await lab.press("One sample");
  for (const label of ["The whole tree", "True shares", "Spanning forest"]) await lab.tick(label);
  await expect(lab.mark("share b")).toHaveText("(12/25)");
  await lab.click("node b a c d e");
  await expect(lab.mark("forest")).toHaveAttribute("d", /^M[^M]+M[^M]+$/);
  await expect(lab.sentence).toContainText("from above by 30");
});

test("a forest is pointed out, and shared shows the weight being handed up", async ({ lab }) => {
  await lab.open("#poset=a>c,b>c&importance=shared");
  await lab.press("Reveal the exact count");
  await expect(lab.mark("handed")).toHaveText(["↑1/2", "↑1/2"]);
  await expect(lab.summary).not.toContainText("forest");
  await lab.type("a > b, a > c");
  await expect(lab.summary).toContainText("This is a forest");
});

test("a formula is ranked at once, and a bad one is refused by element and value", async ({ lab, page }) => {
  await lab.open();
  await lab.tab("Compare");
  await page.getByLabel("Rank your own formula").fill("2 * d");
  // In this sequence, among any others that the registry holds.
  const ranking = ["ideal", "shared", "spaces", "descendants", "2 * d", "uniform"];
  const known = new RegExp(`^(${ranking.join("|").replace("*", "\\*")})$`);
  await expect(lab.estimates.locator("tbody th button").filter({ hasText: known })).toHaveText(ranking);
  const { relativeVariance } = JSON.parse(fixture("values.json")).posets.find(
    (poset) => poset.count === "25",
  );
  const cells = lab.estimates.getByRole("row", { name: "uniform" }).locator("td");
  await expect(cells.nth(1)).toHaveText(relativeVariance.uniform.toPrecision(3));
  await expect(cells.nth(4)).toHaveText(String(Number(relativeVariance["uniform+recursive"].toPrecision(3))));

  await page.getByLabel("Importance").selectOption("formula");
  await page.getByLabel("Formula", { exact: true }).fill("d - 1");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("“c” the weight 0 at d = 1");
  expect(await lab.element.evaluate((element) => element.importance)).toBe("d^2");
  await expect(page.getByLabel("Formula", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("alert")).toContainText("is still d^2");
  await lab.choose("uniform");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Theorem 4.3's factors come with posets that attain them", async ({ lab, page }) => {
  await lab.open("#importance=uniform");
  await lab.tab("Compare");
  await lab.press("Worst cases…");
  const shown = page.getByRole("dialog").locator(".card b");
  await expect(shown).toHaveCount(7);
  const factors = (await shown.allTextContents()).map((text) =>
    text
      .split("= ")[1]
      .split("/")
      .reduce((a, b) => a / b),
  );
  const expected = JSON.parse(fixture("values.json")).boundFactors.uniform.map((text) =>
    String(text)
      .split("/")
      .reduce((a, b) => a / b),
  );
  expect(factors.map(Number)).toEqual(expected.map(Number));
});

test("the distribution, the orders and their heat maps", async ({ lab, page }) => {
  await lab.open("#poset=a,b,c,d,a>c,b>c,b>d&importance=uniform");
  await lab.tab("Distribution");
  // Three of the five leaves have probability 1/4, and two have 1/8.
  await expect(lab.estimates.locator("table td:last-child")).toHaveText(["75%", "25%"]);
  await lab.tab("Orders");
  const orders = ["a b c d", "a b d c", "b a c d", "b a d c", "b d a c"];
  await expect(lab.estimates.getByRole("listitem")).toHaveText(orders);
  await lab.press("Draw one at random");
  await expect(page.getByLabel("The order drawn")).toHaveText(new RegExp(orders.join("|")));
  await expect(page.getByRole("table", { name: "Chance of each place" }).locator("tr").nth(1)).toHaveText(
    "b60%40%0%0%",
  );
});

test("past the budget `ideal` is refused, and the page carries on estimating", async ({ lab, page }) => {
  const crossed = Array.from({ length: 90 }, (_, k) => [1, 8, 31].map((step) => `u${k}>v${(k + step) % 90}`));
  await lab.open(`#poset=${crossed.flat().join(",")}`);
  await expect(lab.summary).toContainText("Proven, 99%", { timeout: 60_000 });
  await page.getByLabel("Importance").selectOption("ideal");
  await expect(page.getByRole("alert")).toContainText("too hard", { timeout: 60_000 });
  await expect(page.getByLabel("Importance")).toHaveValue("descendants");
  expect((await lab.runTo(100)).log10Mean).toBeGreaterThan(200);
  await lab.press("Clear");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a lab with no chart still gives the mean of its samples", async ({ lab }) => {
  await lab.open("#poset=a>c,b>c,b>d&panels=diagram");
  const { samples } = await lab.runTo(10);
  // `descendants` is exact on Figure 1.
  await expect(lab.element.locator(".brief")).toHaveText(
    `The mean of ${samples.toLocaleString("en")} samples is 5.`,
  );
});
