import { estimate, parse } from "../../dist/engine.js";
import { expect, FIGURE_1, reference, test } from "./support.mjs";

test("Figure 1, drawn with the pointer, gives 2·2·2·1 = 8 by hand and settles at 5", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.press("Clear");
  await expect(lab.sentence).toContainText("no elements");
  for (const [name, across, down] of [
    ["a", 0.3, 0.3],
    ["b", 0.7, 0.3],
    ["c", 0.3, 0.7],
    ["d", 0.7, 0.7],
  ]) {
    const { x, y } = await lab.spot(across, down);
    await page.mouse.click(x, y);
    await expect(lab.mark(`element ${name}`)).toBeVisible();
  }
  await lab.drag("a", "c");
  await lab.drag("b", "c");
  await lab.drag("d", "b");
  await lab.expectRelations("a > c", "b > c", "b > d");

  await lab.choose("uniform");
  const order = ["b", "a", "d", "c"];
  for (const [index, name] of order.entries()) {
    await lab.click(`node ${order.slice(0, index + 1).join(" ")}`);
    await expect(lab.mark(`place ${name}`)).toHaveText(String(index + 1));
  }
  await expect(lab.product).toHaveText("2·2·2·1 = 8");
  await expect(lab.sentence).toContainText("stays out of the statistics");
  expect(await lab.samples()).toBe(0);

  const results = await lab.runTo(200_000);
  expect(10 ** results.log10Mean).toBeCloseTo(5, 1);
  await expect(lab.mean).toHaveText(/^(5\.0|4\.9)\d+ ± 0\.0\d+$/);
  await expect(lab.mark("band")).toHaveAttribute("d", /\d/);
});

test("Figure 2 shows the paper's weights", async ({ lab }) => {
  await lab.open("#show=whole");
  const weights = lab.diagram.locator("[data-mark^=weight]");
  await expect(weights).toHaveText(["r = 2", "r = 3", "r = 1"]);
  await expect(lab.mark("chance b")).toHaveText("3/6");
  await expect(lab.tree.locator("[data-mark^=estimate]")).toHaveCount(25);
  await lab.choose("spaces");
  await expect(weights).toHaveText(["6", "7", "5"]);
  await expect(lab.diagram.locator('[data-mark^="under weight"]')).toHaveText(["4", "3", "5"]);
});

test("Step, Play and Run feed one series, which is the engine's own", async ({ lab, page }) => {
  await lab.open(`#poset=${FIGURE_1}&importance=uniform&seed=7`);
  await lab.press("Step", "Step", "Step", "Step", "Back", "Step");
  await expect(lab.summary).toContainText("mean of 1 sample");
  await lab.press("Play");
  await page.getByLabel("Speed").fill("1");
  await expect.poll(() => lab.samples()).toBeGreaterThan(3);
  const results = await lab.runTo(5000);
  expect(results).toEqual(
    estimate(parse(FIGURE_1), { importance: "uniform", seed: 7, samples: results.samples }),
  );
  await lab.press("Reset");
  await expect.poll(() => lab.samples()).toBe(0);
});

test("a branch can be picked in the tree, and Back returns to the random sample", async ({ lab }) => {
  await lab.open("#show=whole");
  await lab.click("node c a");
  await expect(lab.product).toHaveText("6 · 5/2 = 15");
  await expect(lab.mark("ring", lab.diagram)).toHaveCount(1);
  await lab.press("Back", "Back", "Step", "Step", "Step", "Step", "Step");
  await expect(lab.summary).toContainText("mean of 1 sample");
});

test("Algorithm 2 shows its components and the multinomial", async ({ lab }) => {
  await lab.open();
  await lab.tick("Split");
  await expect(lab.mark("split")).toHaveText("{a, b, d, e} {c} interleave in 5!/(4!·1!) ways");
  await expect(lab.mark("factor")).toHaveText("5");
  await expect(lab.sentence).toContainText("2 parts, which interleave in 5 ways");
});

test("150 elements, pasted as text, step and run, and a doubtful run says so", async ({ lab }) => {
  const { text, count } = reference("random 150, p 0.2");
  await lab.open("#importance=uniform");
  await lab.type(text);
  await lab.press("Reveal the exact count");
  await expect(lab.summary.locator("dd").first()).toHaveAttribute("title", count);
  // Only what is in view is drawn, and the view follows the latest choice.
  for (const place of ["1", "2", "3"]) {
    await lab.press("Step");
    await expect(lab.diagram.locator("[data-mark^=place]").last()).toHaveText(place);
    await expect(lab.diagram.locator("[data-mark^=place]").last()).toBeInViewport();
  }
  expect((await lab.runTo(3000)).reliable).toBe(false);
  await expect(lab.summary).toContainText("Unreliable");
  await expect(lab.mean).not.toContainText("±");
  await expect(lab.mark("band")).toHaveAttribute("d", "");
});

test("an antichain of 1,000 gives 1000! with no variance", async ({ lab }) => {
  await lab.open(`#poset=${Array.from({ length: 1000 }, (_, k) => `e${k}`).join(",")}`);
  expect((await lab.runTo(20)).relativeVariance).toBe(0);
  await expect(lab.mean).toHaveText("≈ 4.02387 × 10²⁵⁶⁷");
});

test("a function that was not running catches up with the rest", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}`);
  const { samples } = await lab.runTo(300);
  await lab.choose("shared");
  await expect
    .poll(() => lab.results())
    .toEqual(estimate(parse(FIGURE_1), { importance: "shared", samples }));
  await expect(lab.button("Run")).toBeVisible();
});

test("leaving a formula that the poset refuses leaves no trace of it", async ({ lab }) => {
  await lab.open("#poset=a>b>c>d>e&importance=4-d");
  await expect(lab.sentence).toContainText("positive and finite");
  await lab.choose("spaces");
  expect((await lab.runTo(10)).log10Mean).toBe(0);
});

test("under Algorithm 2 the diagram ends on the order that the sentence gives", async ({ lab }) => {
  await lab.open("#poset=a>b,c>d,e>f&recursive");
  await lab.press(...Array(6).fill("Step"));
  await expect(lab.sentence).toContainText("interleaved at random");
  const order = (await lab.sentence.textContent()).match(/order (.*), with/)[1].split(", ");
  for (const [index, name] of order.entries())
    await expect(lab.mark(`place ${name}`)).toHaveText(String(index + 1));
});

test("with only the chart on show, a step is a whole sample", async ({ lab }) => {
  await lab.open("#panels=chart");
  await lab.press("Step", "Step");
  await expect(lab.summary).toContainText("mean of 2 samples");
});

test("the camera jumps, and does not glide, from all of a long chain to its top", async ({ lab }) => {
  await lab.open(`#poset=${Array.from({ length: 2000 }, (_, k) => `e${k}`).join(">")}`);
  await lab.press("Step");
  await expect(lab.mark("place e0")).toBeInViewport();
  await expect(lab.diagram.locator(".camera")).toHaveCSS("transition-duration", "0s");
  // It holds still until the step is halfway down the panel.
  await lab.press(...Array(5).fill("Step"));
  await expect(lab.diagram.locator(".camera")).not.toHaveCSS("transition-duration", "0s");
});

test("the keys step, and leave the function alone, while its menu has the focus", async ({ lab, page }) => {
  await lab.open();
  await lab.choose("uniform");
  await page.getByLabel("Importance").focus();
  await page.keyboard.press("s");
  await page.keyboard.press("ArrowRight");
  await expect(lab.diagram.locator("[data-mark^=place]")).toHaveCount(2);
  await expect(page.getByLabel("Importance")).toHaveValue("uniform");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByLabel("Importance")).toHaveValue("descendants");
});
