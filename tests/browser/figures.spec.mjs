// Bare figures in other people's pages, and the scripts that drive them.
import { estimate, parse, trace } from "../../dist/engine.js";
import { expect, expectAccessible, FIGURE_1, SCRIPT, test } from "./support.mjs";

const embed = async ({ lab, page, serve }, attributes) => {
  await page.goto(
    (
      await serve(
        `${SCRIPT}<main><h1>Notes</h1><hasse-lab poset="${FIGURE_1}" ${attributes}></hasse-lab></main>`,
      )
    ).url,
  );
  await lab.element.evaluate((element) => element.ready);
};

for (const [panel, tag] of [
  ["diagram", "element a"],
  ["tree", "node a"],
  ["chart", "exact count"],
]) {
  test(`the ${panel} stands alone, with no control and no sentence`, async ({ lab, page, serve }) => {
    await embed({ lab, page, serve }, `panels="${panel}" hide="bar controls summary"`);
    await expect(lab.mark(tag)).toBeAttached();
    await expect(
      page.locator("button, select, summary, .sentence, .mean").filter({ visible: true }),
    ).toHaveCount(0);
    await expectAccessible(page);
  });
}

test("`curves` says which functions are on the chart", async ({ lab, page, serve }) => {
  await embed({ lab, page, serve }, 'panels="chart" curves="uniform race" samples="50"');
  const drawn = () =>
    lab.element
      .locator("[data-mark^=curve]")
      .evaluateAll((all) => [...new Set(all.map(({ dataset }) => dataset.mark))].sort());
  await expect.poll(drawn).toEqual(["curve race", "curve uniform"]);
  await lab.choose("shared");
  await expect.poll(drawn).toEqual(["curve race", "curve shared", "curve uniform"]);
});

test("a script steps, runs and resets it, and hears of each step", async ({ lab, page, serve }) => {
  await embed({ lab, page, serve }, 'importance="uniform" seed="3"');
  const heard = await lab.element.evaluate(async (element) => {
    const orders = [];
    element.addEventListener("step", ({ detail }) => orders.push(detail.order));
    element.forward();
    await element.forward();
    await element.back();
    return orders;
  });
  const { order } = trace(parse(FIGURE_1), { importance: "uniform", seed: 3 });
  expect(heard).toEqual([1, 2, 1].map((length) => order.slice(0, length)));
  await lab.element.evaluate((element) => Promise.all([element.run(), element.run()]));
  await expect.poll(() => lab.samples()).toBeGreaterThan(20);
  const results = await lab.element.evaluate((element) => element.pause().then(() => element.results));
  expect(await lab.settled()).toEqual(results);
  expect(results).toEqual(
    estimate(parse(FIGURE_1), { importance: "uniform", seed: 3, samples: results.samples }),
  );
  expect(await lab.element.evaluate((element) => element.reset().then(() => element.results.samples))).toBe(
    0,
  );
});

test("the example's prose steps its figure, down the page and up again", async ({ lab, page }) => {
  await page.goto("../examples/scrolling.html");
  for (const step of [2, 4, 1]) {
    await page
      .locator(`[data-step="${step}"]`)
      .evaluate((prose) => scrollBy(0, prose.getBoundingClientRect().top - 0.7 * innerHeight));
    await expect(lab.diagram.locator("[data-mark^=place]")).toHaveCount(step);
    await expect(lab.mark("product")).toBeInViewport();
  }
});

test("the offline file opens as the scene that it holds", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}&importance=spaces&seed=8&step=2`);
  await lab.press("Share");
  const file = await lab.download("Download");
  await lab.open("#poset=x>y");
  await lab.expectRelations("x > y");
  await lab.bring("drop", String(file));
  await lab.expectRelations("a > c", "b > c", "b > d");
  await expect
    .poll(() => lab.element.evaluate(({ importance, seed, step }) => [importance, seed, step]))
    .toEqual(["spaces", 8, 2]);
});
