// What the lab says of itself, and how it fits a laptop, a projector, a column and a phone.
import { parse } from "../../dist/engine.js";
import { expect, FIGURE_1, reference, test } from "./support.mjs";

/** The height of a text's type on the screen, after any scaling. */
const typeSize = (text) =>
  text.evaluate(
    (node) => Number.parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1),
  );

test("the first screen asks the question, and its terms and leaves explain themselves", async ({
  lab,
  page,
}) => {
  await lab.open("#show=whole");
  await expect(page.locator(".question")).toContainText("In how many orders");
  await page.getByText("orders", { exact: true }).hover();
  await expect(page.getByRole("tooltip")).toContainText("linear extension");
  await expect(page.getByRole("link", { name: /Take the lesson/ })).toHaveAttribute("href", "lesson.html");
  await expect(lab.mark("row title")).toHaveText("estimate");
  await lab.mark("node c a b d e").hover({ force: true });
  await expect(page.locator(".leaf-note")).toHaveText(/c a b d e, with chance\s+1\/30 and estimate 30/);
  await page.getByLabel("Method").click();
  await page.getByLabel("Split").hover();
  await expect(page.getByRole("tooltip")).toContainText("Algorithm 2");
  await page.getByLabel("Seed").focus();
  await expect(page.getByRole("tooltip")).toContainText("same seed");
});

test("keys work from the start, and every panel is on the same beat", async ({ lab, page }) => {
  await lab.open(`#poset=${FIGURE_1}&panels=diagram,tree,algorithm`);
  const lit = page.getByRole("region", { name: "Algorithm" }).locator("[aria-current]");
  const [weights, places] = ["weight", "place"].map((kind) => lab.diagram.locator(`[data-mark^=${kind}]`));
  // Under descendants a and b weigh 2 and 3, and seed 1 draws b.
  for (const [line, drawn, product, deleted] of [
    [/2 \+ 3 = 5/, 0, "", 0],
    [/b, 3\/5/, 1, "", 0],
    [/1 × 5\/3 = 5\/3/, 1, "5/3", 0],
    [/delete m b/, 1, "5/3", 1],
  ]) {
    await expect(lit).toHaveText(line);
    await expect(weights).toHaveText(["r = 2", "r = 3"]);
    await expect(page.locator(".chances")).toContainText("a: 2/5, b: 3/5");
    await expect(lab.mark("draw")).toHaveCount(drawn);
    await expect(lab.product).toHaveText(product);
    await expect(places).toHaveCount(deleted);
    await page.keyboard.press("Shift+S");
  }
  for (let step = 0; step < 3; step++) await page.keyboard.press("s");
  await expect(lit).toHaveText("return the estimate f 5");
  await expect(lab.mark("draw")).toHaveCount(0);
});

test("during a run, samples fall through the tree in place of the half-made step", async ({ lab }) => {
  await lab.open("#step=2&show=whole");
  await lab.press("Run");
  await expect(lab.diagram.locator("[data-mark^=place]")).toHaveCount(0);
  const landed = new Set();
  const sighted = async () => {
    const bold = lab.tree.locator('[data-mark^=estimate][font-weight="600"]');
    for (const tag of await bold.evaluateAll((all) => all.map(({ dataset }) => dataset.mark)))
      landed.add(tag);
    return landed.size;
  };
  await expect.poll(sighted, { intervals: [100] }).toBeGreaterThan(1);
});

test("dragging a weight levels the leaves, and the variance falls to zero", async ({ lab, page }) => {
  await lab.open("#poset=a>b,c&importance=uniform&tab=why");
  const mine = page.locator(".function").first();
  // The estimates are 2, 4 and 4, with chances 1/2, 1/4 and 1/4, so the relative variance is 10/9 − 1.
  await expect(mine.locator(".variance")).toHaveText("0.111");
  await expect(mine.locator("tfoot")).toHaveText(/Sum\s*= 3/);
  await expect(mine.locator(".first tbody tr").first()).toHaveText(/a\s*1\/2\s*2\/3/);
  for (let nudge = 0; nudge < 8; nudge++) await page.getByLabel("Weight of a").press("ArrowRight");
  await expect(mine.locator(".variance")).toHaveText("0");
  await expect(mine.getByText("1/3 × 3 = 1")).toHaveCount(3);
  expect(await lab.link()).toContain("importance=a%3D2&");
});

test("panels resize, maximise and hide", async ({ lab, page }) => {
  await lab.open();
  const width = async () => (await lab.diagram.boundingBox()).width;
  const before = await width();
  const line = await page.getByRole("separator").boundingBox();
  await page.mouse.move(line.x + 4, line.y + 100);
  await page.mouse.down();
  await page.mouse.move(line.x + 204, line.y + 100, { steps: 3 });
  await page.mouse.up();
  expect(Math.abs((await width()) - before - 200)).toBeLessThan(10);
  await lab.press("Maximise the Hasse diagram");
  await expect.poll(width).toBe(1280);
  await lab.press("Show all the panels again");
  await lab.tick("Decision tree panel", false);
  await expect(lab.tree).toHaveCount(0);
  await lab.tick("Decision tree panel");
  await expect(lab.tree).toBeVisible();
});

test("on a laptop, 40 elements open whole and legible, with every weight in view", async ({ lab, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const grid = Array.from({ length: 40 }, (_, k) => [
    k % 5 < 4 && `${k}>${k + 1}`,
    k < 35 && `${k}>${k + 5}`,
  ]);
  for (const text of [reference("random 20, p 0.2").text, grid.flat().filter(Boolean).join(",")]) {
    await lab.open();
    await lab.type(text);
    await lab.press("Text");
    const marks = lab.diagram.locator("[data-mark^=element], [data-mark^=weight]");
    await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(parse(text).elements.length);
    for (const mark of await marks.all()) await expect(mark).toBeInViewport({ ratio: 0.99 });
    for (const text of await lab.diagram.locator("text").all())
      expect(await typeSize(text)).toBeGreaterThan(10);
  }
});

test("a long product and its order can be read in full, and one estimate reads the same everywhere", async ({
  lab,
  page,
}) => {
  const { text, elements } = reference("random 20, p 0.2");
  await lab.open(`#poset=${encodeURIComponent(text)}&step=20&importance=spaces`);
  await expect(lab.summary).toContainText("mean of 1 sample");
  const mean = (await lab.mean.textContent()).replace("≈ ", "");
  await expect(lab.mark("product")).toHaveText(mean);
  await lab.press("In full");
  await expect(page.getByRole("dialog").locator("tbody tr")).toHaveCount(elements.length);
});

test("in a column, the opening tree shows several levels", async ({ lab, page }) => {
  await page.setViewportSize({ width: 760, height: 900 });
  await lab.open();
  for (const tag of ["node b", "ahead"]) await expect(lab.mark(tag).first()).toBeInViewport({ ratio: 1 });
});

test("on a phone, both pictures, Step, the sentence and the product are on screen together", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open("#step=2");
  for (const part of [lab.diagram, lab.tree, lab.button("Step"), lab.sentence, lab.mark("product")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});

test("Present has large type, conceals the answers, and leaves the scene as it was prepared", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await lab.open("#poset=a,b,c,a>d,b>d,b>e&conceal&samples=500");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(1);
  const prepared = await page.evaluate(() => JSON.stringify(localStorage));
  await lab.press("Present");
  await page.keyboard.press("PageDown");
  await expect(lab.sentence).toContainText("is deleted");
  for (const text of [lab.sentence, lab.mark("product"), lab.mark("weight a")])
    expect(await typeSize(text)).toBeGreaterThanOrEqual(24);
  await expect(lab.mark("ahead")).toHaveCount(0);
  await lab.press("Many samples");
  await expect(lab.mark("exact count")).toHaveAttribute("d", "");
  await expect(lab.summary).toContainText(/Exact count\s*Reveal/);
  await page.keyboard.press("c");
  await expect(lab.summary).toContainText(/Exact count\s*25/);
  await page.reload();
  await expect(lab.button("Conceal answers")).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toBe(prepared);
});

test("in Present, concealment carries on to the next scene, and a revealed count does not", async ({
  lab,
  page,
}) => {
  for (const [index, poset] of ["p>q,r", "x>y,z,w"].entries()) {
    await lab.open(`#poset=${poset}`);
    await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(index + 1);
  }
  await lab.press("Present", "Reveal the exact count", "Previous scene");
  await lab.expectRelations("p > q");
  await expect(lab.button("Reveal the exact count")).toBeVisible();
  await lab.press("Next scene");
  await lab.expectRelations("x > y");
  await lab.press("Conceal answers");
  await page.keyboard.press("<");
  await lab.expectRelations("p > q");
  await expect(lab.button("Conceal answers")).toHaveCount(0);
  await expect(lab.mark("ahead")).toHaveCount(0);
  await page.keyboard.press("c");
  await expect(lab.mark("ahead")).toHaveCount(1);
  // Even after this scene's answer has been revealed.
  await page.keyboard.press(">");
  await lab.expectRelations("x > y");
  await expect(lab.button("Reveal answers")).toBeVisible();
});

test("where the poset is locked, a click on a weight chooses its element", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}&readonly`);
  await lab.click("weight a");
  await expect(lab.mark("place a")).toHaveText("1");
});

test("a picture is exported as a 16:9 slide with its key, and tables as CSV", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}&importance=uniform&samples=2000&step=2&name=Week 1`);
  await lab.press("Export");
  const svg = String(await lab.download("Convergence as SVG"));
  expect(svg).toContain('width="640" height="360"');
  for (const words of [
    "Convergence: Week 1",
    "Importance uniform, Algorithm 1, seed 1, 2,000 samples",
    "Dashed lines",
  ])
    expect(svg).toContain(words);
  // A curve that left the scale would be cut into pieces, or begin late.
  const curves = [...svg.matchAll(/<path d="([^"]+)" fill="none" stroke="#b84e0a" stroke-width="2.4"/g)];
  expect(curves.map(([, path]) => path.split("M").length - 1)).toEqual([1, 1]);
  expect(parse(await lab.download("Diagram as TikZ")).covers).toEqual(parse(FIGURE_1).covers);
  expect(
    String(await lab.download("Orders as CSV"))
      .trim()
      .split("\r\n"),
  ).toHaveLength(1 + 5);
  expect(String(await lab.download("Compare as CSV"))).toMatch(
    /^uniform,1,1,20000,[\d.]+,true,0\.1(2|1999)/m,
  );
});
