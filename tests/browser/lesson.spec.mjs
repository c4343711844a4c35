import { Exercise, expectLegible } from "./exercise.mjs";
import { expect, expectAccessible, fixture, reference, test } from "./support.mjs";

const FIGURE_1 = reference("paper figure 1");
const FIGURE_2 = reference("paper figure 2");
const SUBSETS = reference("subsets of 4");
const { boundFactors } = JSON.parse(fixture("values.json"));
const JOBS = { a: "boil water", b: "get cups", c: "make tea", d: "pour juice" };

class Chapter extends Exercise {
  constructor(page, id) {
    super(page.locator(`section#${id}`));
    this.section = page.locator(`section#${id}`);
    this.result = this.section.locator(".result");
    this.skip = this.section.getByRole("button", { name: "Skip to the result" });
  }

  part(name) {
    return this.section.locator(`[data-part=${name}]`);
  }

  /** The result must stay hidden through every wrong answer, and show after the right one. */
  async solve(wrongAnswers, ...right) {
    for (const wrong of wrongAnswers) await this.answer(...wrong);
    await expect(this.result).toBeHidden();
    await this.answer(...right);
    await expect(this.result).toBeVisible();
  }

  /** Takes a whole walk in the chapter's figure, and returns its last caption. */
  async walk(steps) {
    const figure = this.part("walks");
    for (let step = 0; step < steps; step++) await figure.getByRole("button", { name: "Step" }).click();
    const caption = await figure.getByRole("status").textContent();
    await figure.getByRole("button", { name: "Another walk" }).click();
    return caption;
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

test("the lesson opens on breakfast, whose five orders are found by hand, with slips on the way", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  const [orders] = await open(page, "orders");
  const [first, ...others] = FIGURE_1.paths.map(({ order }) => order.map((letter) => JOBS[letter]));
  const places = orders.form.locator("[data-mark^=place]");
  for (const job of first) await expect(orders.button(job)).toBeInViewport({ ratio: 0.99 });
  await orders.press(JOBS.c);
  await orders.hears("make tea must wait for boil water and get cups");
  await expect(places).toHaveCount(0);
  await orders.press(JOBS.b, JOBS.b);
  await orders.hears("get cups has already gone");
  await expect(places).toHaveText(["1"]);
  await orders.press("Restart this order");
  await expect(places).toHaveCount(0);
  await orders.press(...first, ...first);
  await orders.hears(`You have ${first.join(", ")} already`);
  for (const order of others.slice(1)) await orders.press(...order);
  await expect(orders.form.locator("li.empty")).toHaveCount(1);
  await expect(orders.result).toBeHidden();
  for (const job of others[0]) await orders.button(job).press("Enter");
  await expect(orders.result).toBeVisible();
});

test("Knuth's estimate is worked out, found unbiased, and found costly", async ({ page }) => {
  const [tree, unbiased, variance] = await open(page, "tree", "unbiased", "variance");
  expect(await tree.walk(4)).toMatch(/Estimate: (2 × 2 × 1 × 1 = 4|2 × 1 × 2 × 1 = 4|2 × 2 × 2 × 1 = 8)/);
  const slips = [
    ["", "Type a number"],
    ["3+2+2+1", "Multiply the factors of all the steps"],
    ["1/12", "multiplies the chances"],
  ];
  await tree.solve(slips, "3*2*2*1", "3 × 2 × 2 × 1 = 12");

  await unbiased.solve([["28/5", "equally likely"]], FIGURE_1.count, "Right");
  await expect(unbiased.result.locator("tbody th")).toHaveText(
    FIGURE_1.paths.map(({ order }) => order.join(" ")),
  );
  await expect(unbiased.result.locator("tbody td:last-child")).toHaveText(FIGURE_1.paths.map(() => "1"));
  await unbiased.part("pile").getByRole("button", { name: "Drop samples" }).click();

  await variance.press("Check");
  await variance.hears("Pick one");
  await variance.solve([[/^From ten/, "worse than that"]], /^More than/, "about 4,400 times");
  // 1.96² × RV / 0.01², where RV is 58/36.
  await expect(variance.section).toContainText("about 62,000 samples");
  // Beside a chain of n, the leaves have the estimates 2, 4, …, 2ⁿ and 2ⁿ again.
  for (const n of [5, 20]) await variance.expectRow(`${n}`, [n + 1, (3 * 2 ** n - 2) / (n + 1) ** 2 - 1]);

  // By now the samples have piled up. The standard error of their mean is 0.03.
  await expect(unbiased.part("pile")).toContainText(/mean of 3,000 samples is (4\.9|5\.0)/);
  await expect(unbiased.part("pile").locator("[data-mark=mean]")).toBeVisible();
});

test("the lopsided tree is levelled, and importance, forests and components give the reference values", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const [importance, forests, components] = await open(page, "importance", "forests", "components");
  const steering = importance.part("steering");
  const leaves = steering.locator("[data-mark^=estimate]");
  await expect(leaves).toHaveText(["32", "32", "16", "8", "4", "2"]);
  expect((await steering.boundingBox()).height).toBeLessThan(500);
  // With k elements of the chain left, x has k + 1 places, and so the true share 1/(k + 1).
  for (const [index, name] of [..."abcd"].entries())
    for (let k = 1; k < 5 - index; k++) await steering.getByLabel(`x against ${name}`).press("ArrowLeft");
  await expect(leaves).toHaveText(Array(6).fill("6"));
  await expect(steering).toContainText("Every leaf reads 6");

  const slips = [
    ["1/3", "as uniform does"],
    ["3", "That is its weight"],
  ];
  await importance.solve(slips, "50%", "Right");
  const shares = importance.part("shares");
  await shares.getByLabel("descendants").check();
  await expect(shares.getByRole("cell")).toHaveText(["2/6", "8/25", "3/6", "12/25", "1/6", "5/25"]);
  await expect(shares).toContainText(`RV is ${Number(FIGURE_2.relativeVariance.descendants.toPrecision(3))}`);

  for (let walk = 0; walk < 2; walk++)
    expect(await forests.walk(5)).toMatch(/5\/\d × 4\/\d × 3\/\d × 2\/\d × 1\/1 = 20/);
  await forests.solve([["90", "Every element has a term"]], "6!/16", "= 45");
  expect(await forests.fact("lower")).toBe(Number(FIGURE_2.lowerBound));

  const misses = [
    ["5", "leaves out the multinomial"],
    ["15", "number of interleavings"],
  ];
  await components.solve(misses, `15 * ${FIGURE_1.count}`, "Right");
  // The chain and the interleavings add no variance to that of Figure 1.
  const uniform = FIGURE_1.relativeVariance["uniform+recursive"];
  await expect(components.result.getByRole("row", { name: /^uniform/ })).toContainText(`${uniform}`);
});

test("each theorem has its figure, and the worst cases have the reference factors", async ({ page }) => {
  const [theorems] = await open(page, "theorems");
  await expect(theorems.part("average")).toContainText(`average ${(4 + 4 + 8 + 8 + 4) / 5}`);
  await expect(theorems.part("terms")).toContainText(`1 + ${FIGURE_1.relativeVariance.uniform}`);
  await theorems.solve([["3/4", "other way up"]], "1.33", "Right");
  for (const name of ["uniform", "descendants"]) {
    await theorems.result.getByRole("radio", { name }).check();
    const factors = boundFactors[name].slice(2, 6).map((factor) => `= ${factor}`);
    await expect(theorems.result.getByRole("listitem")).toContainText(factors);
  }
});

test("error bars fail under uniform and are flagged, but hold under spaces", async ({ page }) => {
  const [bars] = await open(page, "error-bars");
  await bars.solve([[/^Nearly all/, "Fewer than that"]], /^Only about half/, "Right");
  const uniform = await bars.fact("uniformHeld");
  expect(uniform).toBeLessThan(55);
  expect(await bars.fact("spacesHeld")).toBeGreaterThan(90);
  expect(await bars.fact("uniformDoubted")).toBeGreaterThan(95);
  expect(await bars.fact("spacesDoubted")).toBeLessThan(5);
  // By a separate dynamic program: L is 2.825675e36, and the two RVs are 489,253.9 and 10.70007.
  for (const text of ["about 2.82568 × 10³⁶", "true RV is 489,000", "true RV of 10.7"])
    await expect(bars.section).toContainText(text);
  const drawn = await bars.part("uniform").locator("[data-mark=held]").getAttribute("d");
  expect(drawn.split("M").length - 1).toBe(uniform);
});

test("the challenge shows chances against true shares, and is won only by beating the paper", async ({
  page,
}) => {
  const [challenge] = await open(page, "challenge");
  const slips = [
    ["", "Type a formula"],
    ["d^<b>", "at character 3, but has “<”"],
    ["d - 1", "must be positive"],
    ["Ideal", "does not count"],
    ["2(i + d - 1) / (i - d + 1)", "dead heat"],
    ["2d", SUBSETS.relativeVariance.descendants.toPrecision(3)],
  ];
  await challenge.solve(slips, "d^1.5", "under the target");
  await challenge.hears("Under d^1.5, the chances stray most");
  await expect(challenge.form.getByRole("columnheader", { name: "true share" })).toBeVisible();
  for (const name of ["uniform", "spaces", "shared"])
    await challenge.expectRow(name, [SUBSETS.relativeVariance[name]]);
  // The closing words say that shared has a slim lead on the random poset.
  const onRandom = async (name) =>
    Number(await challenge.result.getByRole("row", { name }).getByRole("cell").last().innerText());
  const lead = (await onRandom(/^spaces/)) / (await onRandom(/^shared/));
  expect(lead > 1 && lead < 2).toBe(true);
});

test("the last chapter proves a range that holds the count", async ({ page }) => {
  await page.goto("lesson.html#proof");
  const { section } = new Chapter(page, "proof");
  await expect(section.getByRole("img", { name: /two humps/ })).toBeVisible({ timeout: 60_000 });
  const [, lower, upper] = (await section.locator("[data-fact=range]").innerText()).match(
    /(\S+)\sto\s(\S+)\)\s×\s10³⁶/,
  );
  // By a separate dynamic program, L is 2.825675e36.
  expect(Number(lower.slice(1)) < 2.825675 && 2.825675 < Number(upper)).toBe(true);
});

test("a link leads to its chapter, whose question can be skipped", async ({ page }) => {
  await page.goto("lesson.html#components");
  const [components, forests, challenge] = ["components", "forests", "challenge"].map(
    (id) => new Chapter(page, id),
  );
  await challenge.poset();
  await expect(components.section.getByRole("heading")).toBeInViewport();
  await page.getByText("Contents").click();
  await page.getByRole("navigation", { name: "Chapters" }).getByText("When one walk is enough").click();
  await expect(forests.section.getByRole("heading")).toBeInViewport();
  await forests.skip.press("Enter");
  await expect(forests.result).toBeFocused();
  await expect(components.result).toBeHidden();
});

test("answers, ticks and the reader's place outlast a reload, until the lesson is started again", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  const ids = ["tree", "unbiased", "variance", "forests", "components"];
  const [tree, unbiased, variance, forests, components] = await open(page, ...ids);
  await tree.answer("12", "Right");
  await unbiased.answer("5.6", "equally likely");
  await variance.answer(/^More than/, "Right");
  await forests.skip.click();
  await components.poset();
  const heading = components.section.getByRole("heading");
  await heading.evaluate((heading) => heading.scrollIntoView());
  await page.reload();
  await tree.hears("= 12");
  await unbiased.hears("equally likely");
  await variance.hears("Right");
  await expect(forests.result).toBeVisible();
  await expect(components.result).toBeHidden();
  await expect.poll(async () => Math.abs((await heading.boundingBox()).y)).toBeLessThan(10);
  await page.getByText(/2 of \d+ questions answered/).click();
  await expect(page.locator(".contents .answered")).toHaveText([/single walk/, /lopsided/]);
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "start again" }).click()]);
  await unbiased.poset();
  await expect(unbiased.status).toHaveText("");
  await expect(page.locator(".result:visible")).toHaveCount(0);
});

test("the reader's place, sliders and switches outlast the tab, but a link to a chapter still leads there", async ({
  page,
  context,
}) => {
  const [importance, theorems] = await open(page, "importance", "theorems");
  for (let presses = 0; presses < 4; presses++)
    await importance.section.getByLabel("x against a").press("ArrowLeft");
  await theorems.part("terms").getByLabel("spaces").check();
  const top = async (chapter) => Math.abs((await chapter.section.getByRole("heading").boundingBox()).y);
  await theorems.section.getByRole("heading").evaluate((heading) => heading.scrollIntoView());
  await page.goto("about:blank");

  const later = await context.newPage();
  const again = await open(later, "importance", "theorems");
  await expect(again[1].part("terms").getByLabel("spaces")).toBeChecked();
  await expect.poll(() => top(again[1])).toBeLessThan(10);
  await expect(again[0].section.getByLabel("x against a")).toHaveAttribute("aria-valuetext", "1/6");
  await expect(again[0].section.getByLabel("x against a")).toHaveValue("3");
  await expect(again[0].part("steering").locator("[data-mark^=estimate]").last()).toHaveText("6");
  await later.goto("about:blank");
  await later.goto("lesson.html#importance");
  await expect(again[1].part("terms").getByLabel("spaces")).toBeChecked();
  await expect.poll(() => top(again[0])).toBeLessThan(100);
});

test("with every result open, axe finds nothing, labels are legible and nothing spills", async ({ page }) => {
  const [orders, tree] = await open(page, "orders", "tree");
  await orders.press(...Object.values(JOBS), JOBS.b);
  await tree.answer("1", "Not yet");
  // Last first, since a button goes when it is pressed.
  for (const skip of (await page.getByRole("button", { name: "Skip to the result" }).all()).reverse())
    await skip.click();
  for (const summary of await page.locator("summary").all()) await summary.click();
  await expect(page.locator("[data-fact]:empty:visible, figure:empty")).toHaveCount(0, { timeout: 90_000 });
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 390],
    ["light", 320],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expectAccessible(page);
    await expectLegible(page);
  }
});
