import AxeBuilder from "@axe-core/playwright";
import { expect, fixture, Lab, reference, test } from "./support.mjs";

const FIGURE_1 = reference("paper figure 1");
const FIGURE_2 = reference("paper figure 2");
const SUBSETS = reference("subsets of 4");
const { boundFactors } = JSON.parse(fixture("values.json"));

class Chapter {
  constructor(page, id) {
    this.section = page.locator(`section#${id}`);
    this.form = this.section.locator("form");
    this.feedback = this.form.getByRole("status");
    this.result = this.section.locator(".result");
    this.lab = new Lab(page, this.result);
  }

  /** Types an answer, or ticks the choice that a pattern names. */
  async answer(answer, heard) {
    if (answer instanceof RegExp) await this.form.getByRole("radio", { name: answer }).check();
    else await this.form.getByRole("textbox").fill(answer);
    await this.form.locator(".primary").click();
    await this.hears(heard);
  }

  async pick(names, heard) {
    for (const name of names) await this.form.getByRole("button", { name, exact: true }).click();
    await this.hears(heard);
  }

  hears(text) {
    return expect(this.feedback).toContainText(text, { useInnerText: true, timeout: 90_000 });
  }

  /** The result must stay hidden through every wrong answer, and show after the right one. */
  async solve(wrongAnswers, ...right) {
    for (const wrong of wrongAnswers) await this.answer(...wrong);
    await expect(this.result).toBeHidden();
    await this.answer(...right);
    await expect(this.result).toBeVisible();
  }

  async expectRow(heading, values) {
    const header = this.result.page().getByRole("rowheader", { name: heading, exact: true });
    const row = this.result.getByRole("row").filter({ has: header });
    await expect(row).toBeVisible();
    const cells = (await row.getByRole("cell").allInnerTexts()).map((text) =>
      Number(text.replaceAll(",", "")),
    );
    // Figures are shown to three digits.
    for (const [index, value] of values.entries())
      expect(Math.abs(cells[index] - value)).toBeLessThanOrEqual(0.005 * value);
  }

  async fact(name) {
    const blank = this.section.locator(`[data-fact=${name}]`).first();
    await expect(blank).not.toBeEmpty({ timeout: 90_000 });
    return Number(await blank.textContent());
  }
}

async function open(page, ...ids) {
  await page.goto("lesson.html");
  return ids.map((id) => new Chapter(page, id));
}

test("the five orders of Figure 1 are found by hand, with slips on the way", async ({ page }) => {
  const [orders] = await open(page, "orders");
  const [first, ...others] = FIGURE_1.paths.map(({ order }) => order);
  const places = orders.form.locator("[data-mark^=place]");
  await orders.pick("c", "c must wait for a and b");
  await expect(places).toHaveCount(0);
  await orders.pick("bb", "b has already gone");
  await expect(places).toHaveText(["1"]);
  await expect(places).toHaveAttribute("data-mark", "place b");
  await expect(orders.form.locator("[data-mark^=weight]")).toHaveCount(0);
  await orders.pick("c", "c must wait for a, still");
  await orders.form.getByRole("button", { name: "Restart this order" }).click();
  await expect(places).toHaveCount(0);
  await orders.pick(first, "leaves 4 to find");
  await orders.pick(first, "You have a b c d already. One that you lack begins b.");
  for (const order of others.slice(1)) await orders.pick(order, `${order.join(" ")} obeys every rule`);
  await expect(orders.result).toBeHidden();
  for (const name of others[0]) await orders.form.getByRole("button", { name, exact: true }).press("Enter");
  await orders.hears("That is all of them");
  await expect(orders.result).toBeVisible();
  await expect(orders.result).toContainText("258 orders");
});

test("Knuth's estimate is worked out, found unbiased, and found costly", async ({ page }) => {
  const [tree, unbiased, variance] = await open(page, "tree", "unbiased", "variance");
  const slips = [
    ["", "Type one number"],
    ["8", "true number of orders"],
    ["1/0", "Type one number"],
    ["7", "a, b, c"],
  ];
  await tree.solve(slips, `${3 * 2 * 2 * 1}`, "Right");
  await expect(tree.lab.product).toHaveText("3·2·2·1 = 12");

  await unbiased.solve(
    [
      ["28/5", "equally likely"],
      ["6", "halves its chance"],
    ],
    FIGURE_1.count,
    "Right",
  );
  await expect(unbiased.result.locator("tbody th")).toHaveText(
    FIGURE_1.paths.map(({ order }) => order.join(" ")),
  );
  await expect(unbiased.result.locator("tbody td:last-child")).toHaveText(FIGURE_1.paths.map(() => "1"));
  const { log10Mean } = await unbiased.lab.runTo(2000);
  expect(10 ** log10Mean).toBeCloseTo(5, 0);
  await expect(unbiased.result.locator("figcaption")).toContainText((10 ** log10Mean).toFixed(2));
  await unbiased.lab.press("Reset");
  await expect(unbiased.result.locator("figcaption")).toContainText("no samples yet");

  await variance.form.locator(".primary").click();
  await variance.hears("Pick one");
  await variance.solve([[/^From ten/, "worse than that"]], /^More than/, "about 4,400 times");
  // 1.96² × RV / 0.01², where RV is 58/36.
  await expect(variance.section).toContainText("about 62,000 samples");
  // Beside a chain of n, the leaves have the estimates 2, 4, …, 2ⁿ and 2ⁿ again.
  for (const n of [5, 20]) await variance.expectRow(`${n}`, [n + 1, (3 * 2 ** n - 2) / (n + 1) ** 2 - 1]);
});

test("importance, forests and components give the reference values", async ({ page }) => {
  const [importance, forests, components] = await open(page, "importance", "forests", "components");
  const slips = [
    ["1/3", "under uniform"],
    ["0.67", "its own descendant"],
    ["3", "b’s weight"],
    ["1", "Count the"],
  ];
  await importance.solve(slips, "50%", "a has 2, b has 3, c has 1");
  await importance.expectRow("descendants", [0.33, 0.5, 0.17, FIGURE_2.relativeVariance.descendants]);
  await importance.expectRow("ideal", [8 / 25, 12 / 25, 5 / 25, 0]);
  await expect(importance.lab.tree).toContainText("(12/25)");

  await forests.solve([["90", "every element"]], `${720 / (4 * 2 * 2)}`, "Right");
  expect(await forests.fact("lower")).toBe(Number(FIGURE_2.lowerBound));
  // The tightest spanning forest is two chains of two, beside c.
  expect(await forests.fact("upper")).toBe(120 / 4);

  await components.solve(
    [
      ["5", "within the pieces"],
      ["15", "Halfway"],
    ],
    `${15 * FIGURE_1.count}`,
    "Right",
  );
  // The chain and the interleavings add no variance to that of Figure 1.
  const uniform = FIGURE_1.relativeVariance["uniform+recursive"];
  await expect(components.result.getByRole("row", { name: /^uniform/ })).toContainText(`${uniform}`);
  await expect(components.lab.element.getByLabel("Split")).toBeChecked();
});

test("the theorems' worst cases have the reference factors, and open in the figure", async ({ page }) => {
  const [theorems] = await open(page, "theorems");
  expect(await theorems.fact("variance")).toBe(FIGURE_1.relativeVariance.uniform);
  await theorems.solve(
    [
      ["3/4", "other way up"],
      ["2/3", "the true share"],
    ],
    "1.33",
    "Right",
  );
  const cards = theorems.result.locator(".cases button");
  for (const name of ["uniform", "descendants"]) {
    await theorems.result.getByRole("radio", { name }).check();
    await expect(cards).toContainText(boundFactors[name].slice(2).map((factor) => `= ${factor}`));
  }
  await cards.last().click();
  await expect(theorems.lab.diagram.locator("[data-mark^=element]")).toHaveCount(7);
  await expect(theorems.lab.element.getByLabel("Importance")).toHaveValue("descendants");
});

test("error bars fail under uniform, and mostly hold under spaces", async ({ page }) => {
  test.slow();
  const [bars] = await open(page, "error-bars");
  await bars.solve([[/^Nearly all/, "Fewer than that"]], /^Fewer than half/, "Right");
  const [uniform, spaces] = [await bars.fact("uniformHeld"), await bars.fact("spacesHeld")];
  expect(uniform).toBeLessThan(25);
  expect(spaces).toBeGreaterThan(75);
  // The text says that they fall short of their promise.
  expect(spaces).toBeLessThan(95);
  // By a separate dynamic program: L is 2.046879e47, and the two RVs are 353,118,897 and 34.639.
  for (const text of ["about 2.04688 × 10⁴⁷", "true RV of 3.53 × 10⁸", "true RV of 34.6"])
    await expect(bars.section).toContainText(text);
  const drawn = await bars.result.locator("[data-part=uniform] [data-mark=held]").getAttribute("d");
  expect(drawn.split("M").length - 1).toBe(uniform);
  await bars.lab.runTo(200);
  await expect(bars.lab.summary).toContainText("Unreliable");
});

test("the challenge refuses bad formulas, and is won only by beating the paper", async ({ page }) => {
  const [challenge] = await open(page, "challenge");
  const slips = [
    ["", "Type a formula"],
    ["d^<b>", "at character 3, but has “<”"],
    ["d - 1", "must be positive"],
    ["Ideal", "taken"],
    ["2 * (i + d - 1) / (i - d + 1)", "dead heat"],
    ["1 * d", `your RV is ${SUBSETS.relativeVariance.descendants.toPrecision(3)}`],
  ];
  await challenge.solve(slips, "d^1.5", "You beat the paper");
  await expect(challenge.form.getByRole("rowheader").first()).toHaveText("d^1.5");
  for (const name of ["uniform", "spaces", "shared"])
    await challenge.expectRow(name, [SUBSETS.relativeVariance[name]]);
  // The closing words say that spaces wins on the random poset.
  const onRandom = async (name) =>
    Number(await challenge.result.getByRole("row", { name }).getByRole("cell").last().innerText());
  expect(await onRandom(/^spaces/)).toBeLessThan(await onRandom(/^shared/));
});

test("a link leads to its chapter, whose question can be skipped", async ({ page }) => {
  await page.goto("lesson.html#components");
  const [components, forests] = ["components", "forests"].map((id) => new Chapter(page, id));
  await components.fact("pieceCount");
  await page.evaluate(() => Promise.all([...document.querySelectorAll("hasse-lab")].map((lab) => lab.ready)));
  await expect(components.section.getByRole("heading").first()).toBeInViewport();
  await page.getByRole("navigation", { name: "Chapters" }).getByText("When one walk is enough").click();
  await expect(page).toHaveURL(/#forests$/);
  await expect(forests.section.getByRole("heading").first()).toBeInViewport();
  await forests.form.getByRole("button", { name: "Skip" }).press("Enter");
  await expect(forests.result).toBeFocused();
  await expect(components.result).toBeHidden();
});

test("the open results and the place outlast a reload, until the lesson is started again", async ({
  page,
}) => {
  const [tree, forests, components] = await open(page, "tree", "forests", "components");
  const restart = page.getByRole("button", { name: "start again" });
  await expect(restart).toBeHidden();
  await tree.answer("12", "Right");
  await forests.form.getByRole("button", { name: "Skip" }).click();
  // On a phone, where the figures grow the most as they fill in.
  await page.setViewportSize({ width: 390, height: 844 });
  await tree.lab.ready();
  await forests.lab.ready();
  await components.form.evaluate((form) => form.scrollIntoView());
  await page.reload();
  await expect(forests.result).toBeVisible();
  await forests.lab.ready();
  await expect.poll(async () => Math.abs((await components.form.boundingBox()).y)).toBeLessThan(10);
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await page.getByRole("link", { name: "Lesson", exact: true }).click();
  await expect(tree.lab.product).toHaveText("3·2·2·1 = 12");
  await expect(components.result).toBeHidden();
  await Promise.all([page.waitForEvent("load"), restart.click()]);
  await expect(page.locator(".result:visible")).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 320],
  ["dark", 390],
]) {
  test(`axe-core finds nothing, and nothing spills, in the ${colorScheme} theme at ${width} px`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const [orders, tree, bars] = await open(page, "orders", "tree", "error-bars");
    const skips = page.getByRole("button", { name: "Skip to the result" });
    // Last first, since a button goes when it is pressed. The first chapter's stays, to be checked too.
    for (const skip of (await skips.all()).slice(1).reverse()) await skip.click();
    await orders.pick("abcd", "obeys every rule");
    await tree.answer("1", "Not quite");
    await bars.fact("spacesVariance");
    await expect(page.locator(".cases button").first()).toBeVisible();
    await expect(page.locator("[data-fact]:empty:visible")).toHaveCount(0, { timeout: 90_000 });

    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    const spill = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect(spill).toBeLessThanOrEqual(0);
  });
}
