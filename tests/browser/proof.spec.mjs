// A poset that is too hard to count: its proven range, and what uniformly random orders add.
import { expect, expectAccessible, test } from "./support.mjs";

const WAIT = { timeout: 60_000 };
/** By the hook length formula, the 16 × 16 grid has 10^LOG10 orders. Its variance is past the budget. */
const SIDE = 16;
const LOG10 = Array.from({ length: SIDE * SIDE }, (_, v) =>
  Math.log10((v + 1) / (Math.floor(v / SIDE) + (v % SIDE) + 1)),
).reduce((sum, term) => sum + term);

/** The base-10 logarithms of the ends of the range on show. */
async function shownRange(lab) {
  const [, lower, upper, power] = (await lab.summary.innerText()).match(/\((\S+) to (\S+)\)\s×\s10(\S+)/);
  const exponent = Number(power.normalize("NFKC"));
  return [lower, upper].map((end) => Math.log10(end) + exponent);
}

test("the proven range holds the count, and can be narrowed, stopped and taken up again", async ({ lab }) => {
  await lab.open(`#poset=grid ${SIDE}x${SIDE}`);
  await expect(lab.button("Narrow to ±3%")).toBeInViewport(WAIT);
  const [lower, upper] = await shownRange(lab);
  expect(lower < LOG10 && LOG10 < upper && upper - lower < 0.1).toBe(true);
  await lab.press("Narrow to ±3%");
  await expect(lab.estimates.getByRole("progressbar")).toBeVisible();
  await lab.press("Stop", "Keep narrowing", "Stop");
  const [later, laterUpper] = await shownRange(lab);
  expect(later < LOG10 && LOG10 < laterUpper).toBe(true);
  await expectAccessible(lab.page);
});

test("an unreliable run shows two humps, and one click leads to a function that works", async ({
  lab,
  page,
}) => {
  const crossed = Array.from({ length: 60 }, (_, k) => [1, 8, 21].map((step) => `u${k}>v${(k + step) % 60}`));
  await lab.open(`#poset=${crossed.flat().join(",")}&importance=uniform&samples=300&tab=distribution`);
  await page.getByRole("checkbox", { name: "Uniform orders" }).check();
  await expect(lab.summary).toContainText("From uniform orders", WAIT);
  await expect(lab.estimates.locator("svg.graphic")).toContainText(/grey: [\d,]+ uniform orders/);
  await expect(lab.button("Switch to race")).toBeInViewport({ ratio: 1 });
  await lab.press("Switch to race");
  await expect.poll(() => lab.element.evaluate((element) => element.importance)).toBe("race");
  await lab.ready();
  const { reliable, log10Mean } = await lab.runTo(1000);
  const [lower, upper] = await shownRange(lab);
  expect(reliable && lower < log10Mean && log10Mean < upper).toBe(true);

  await lab.tab("Orders");
  await lab.press("Draw one at random");
  await expect(page.getByLabel("The order drawn")).toHaveText(
    /^(u\d+ ){3}([uv]\d+ ){114}v\d+ v\d+ v\d+$/,
    WAIT,
  );
  await expect(page.getByRole("group", { name: "Mean ranks" })).toContainText(/u\d+\d\d\.\d ± \d\.\d/, WAIT);
});
