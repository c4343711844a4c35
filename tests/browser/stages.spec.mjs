// The two stages, the room that each gives, and controls that hold still under the hand.
import { expect, FIGURE_1, test } from "./support.mjs";

test.use({ viewport: { width: 1366, height: 650 } });

const stageOf = (lab) => lab.element.evaluate((element) => element.stage);
const figure = (page, name) => page.getByRole("figure", { name, exact: true });
const DIVISORS = "#poset=divisors of 60";

test("the first screen has at most 24 controls, and the exact count waits for a click", async ({
  lab,
  page,
}) => {
  await lab.open();
  const controls = page.locator("a, button, input, select, summary, textarea").filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(24);
  await expect(lab.element).not.toContainText("25");
  await lab.press("Reveal the exact count");
  await expect(lab.summary).toContainText(/Exact count\s*25/);
  await lab.press("Text");
  await expect(lab.summary.locator("dd")).toBeInViewport({ ratio: 1 });
});

test("Step and Play give One sample, Run gives Many, and an edit leaves the stage", async ({ lab, page }) => {
  await lab.open();
  for (const [name, stage] of [
    ["Run", "many"],
    ["Step", "one"],
    ["Many samples", "many"],
    ["Play", "one"],
    ["Run", "many"],
  ]) {
    await lab.press(name);
    await expect.poll(() => stageOf(lab)).toBe(stage);
  }
  await lab.press("Pause");
  await lab.diagram.locator(".canvas").press("a");
  await expect.poll(() => lab.samples()).toBe(0);
  await expect(figure(page, "Running mean")).toBeVisible();
});

test("a link that names its stage stays there until the switch is pressed", async ({ lab }) => {
  await lab.open("#stage=one");
  await lab.runTo(10);
  expect(await stageOf(lab)).toBe("one");
  expect(await lab.link()).toMatch(/#v=3&.*stage=one/);
  await lab.press("Many samples", "Step");
  await expect.poll(() => stageOf(lab)).toBe("one");
});

for (const [reducedMotion, glides] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`the panels ${glides ? "glide" : "do not glide"} to their places under ${reducedMotion}`, async ({
    lab,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await lab.open();
    const moving = await lab.button("Many samples").evaluate(async (button) => {
      button.click();
      await button.getRootNode().host.updateComplete;
      return button.getRootNode().querySelector(".diagram").getAnimations().length;
    });
    expect(moving).toBe(Number(glides));
  });
}

test("in a run the mean is large, over the variance on the same axis, and a pointer reads them out", async ({
  lab,
  page,
}) => {
  await lab.open(`#poset=${FIGURE_1}&importance=uniform&samples=1024`);
  const [mean, variance] = await Promise.all(
    ["Running mean", "Relative variance"].map((name) => figure(page, name).boundingBox()),
  );
  expect(mean.width >= 700 && mean.height >= 200 && variance.y >= mean.y + mean.height - 1).toBe(true);
  const ends = await lab
    .mark("curve uniform")
    .evaluateAll((all) =>
      all.map((path) => path.getPointAtLength(path.getTotalLength()).matrixTransform(path.getScreenCTM()).x),
    );
  expect(ends[1]).toBeCloseTo(ends[0], 1);
  await expect(lab.mark("end", figure(page, "Running mean"))).toContainText(["uniform"]);
  await page.mouse.move(ends[0] - 1, mean.y + 100);
  const value = (10 ** (await lab.results()).log10Mean).toPrecision(4);
  await expect(lab.mark("readout")).toContainText(["1,024 samples", `uniform ${value}`, "descendants 5.000"]);
});

test("a factor stands in its branch's row, over a product that stays a fraction", async ({ lab }) => {
  await lab.open("#poset=a>c,b>c,b>d,e&path=b,a");
  // The weights are a 2, b 3 and e 1, and then a 2, d 1 and e 1.
  await expect(lab.mark("factor")).toHaveText(["6", "4"]);
  await expect(lab.mark("under factor")).toHaveText(["3", "2"]);
  await lab.open("#poset=a>c,b>c,b>d&path=b");
  await expect(lab.mark("product")).toHaveText("5");
  await expect(lab.mark("under product")).toHaveText("3");
  const [node, factor, product] = await Promise.all(
    ["node b", "factor", "product"].map((tag) => lab.mark(tag).boundingBox()),
  );
  expect(
    factor.y + factor.height > node.y && factor.y < node.y + node.height && product.y > node.y + node.height,
  ).toBe(true);
});

test("Present holds every step of the divisors of 60, with names of 20 px", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open(`${DIVISORS}&present`);
  await expect(lab.notice).toHaveCount(0);
  for (let step = 1; step <= 12; step++) {
    await lab.element.evaluate((element) => element.forward());
    for (const part of [lab.mark("product"), lab.sentence, lab.button("Step")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    const names = lab.element.locator("[data-mark^=element] + text, [data-mark^=node] + text");
    const sizes = await names.evaluateAll((all) =>
      all.map((text) => text.getAttribute("font-size") * text.getScreenCTM().a),
    );
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(20);
  }
});

test("in a column, Step holds still through a whole sample", async ({ lab, page }) => {
  await page.setViewportSize({ width: 600, height: 720 });
  await lab.open(`${DIVISORS}&importance=spaces`);
  const place = await lab.button("Step").boundingBox();
  for (let step = 1; step <= 13; step++) {
    await lab.element.evaluate((element) => element.forward());
    expect(await lab.button("Step").boundingBox()).toEqual(place);
    expect((await page.getByRole("region", { name: "This step" }).boundingBox()).height).toBeLessThan(200);
  }
});

test("a double click on a menu, an example, Undo or a bin does no harm", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  await lab.button("Examples").dblclick();
  // This card lies over the diagram, and the second click comes once the dialog has closed.
  const { x, y, width, height } = await page
    .getByRole("button", { name: /^Tree, root at the bottom/ })
    .boundingBox();
  await page.mouse.click(x + width / 2, y + height / 4);
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await lab.ready();
  await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(7);
  const place = await lab.button("Text").boundingBox();
  await lab.press("Text");
  expect(await lab.button("Text").boundingBox()).toEqual(place);
  await lab.press("Text");
  await lab.diagram.locator(".canvas").press("a");
  await lab.button("Undo").click({ clickCount: 4 });
  await lab.expectRelations("a > b");
  await lab.press("My posets");
  await lab.button("Delete a, b").dblclick();
  await expect(lab.element.getByLabel(/^Name of scene/)).toHaveCount(1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("a tap above an element adds one, and no tap rescales the diagram", async ({ lab, page }) => {
    await lab.open();
    const before = await lab.mark("element d").boundingBox();
    for (const tag of ["weight b", "element d"]) {
      const { x, y } = await lab.centre(tag);
      await page.touchscreen.tap(x, y);
      await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(6);
    }
    await expect(lab.button("Remove")).toBeInViewport({ ratio: 1 });
    expect(await lab.mark("element d").boundingBox()).toEqual(before);
    expect(await lab.element.evaluate((element) => element.step)).toBe(0);
  });

  test("a run shows both charts and its warning without scrolling", async ({ lab, page }) => {
    await lab.open("#poset=grid 9x9&importance=uniform&samples=300");
    for (const part of [
      figure(page, "Running mean"),
      figure(page, "Relative variance"),
      lab.summary.getByText("Unreliable"),
      lab.button("Run"),
    ])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
});

test("the sliders start from the weights in use", async ({ lab, page }) => {
  await lab.open("#tab=why");
  await expect(page.getByLabel("Weight of b")).toHaveAttribute("aria-valuetext", "3");
  await page.getByLabel("Weight of c").press("ArrowRight");
  await expect.poll(() => lab.element.evaluate((element) => element.importance)).toBe("a=2, b=3, c=1.1");
});

test("a concealed count is in none of the numbers of `ideal`, and Present cannot be edited", async ({
  lab,
  page,
}) => {
  await lab.open("#importance=ideal&conceal&present&show=whole,shares,forest");
  // Of the 25 orders, 8 begin with a and 12 with b.
  for (let step = 0; step < 5; step++) {
    await expect(lab.mark("weight a").or(lab.mark("place a")).first()).toBeVisible();
    expect(
      await lab.element.locator(".graphic text, .account, .summary").allTextContents(),
    ).not.toContainEqual(expect.stringMatching(/(?<![.\d])(25|12)(?!\d)/));
    await lab.element.evaluate((element) => element.forward());
  }
  await expect(lab.summary).toContainText("Concealed");
  await lab.bring("paste", "x > y");
  await page.keyboard.press("Control+z");
  await (await lab.ready()).expectRelations("a > d", "b > d", "b > e");
});
