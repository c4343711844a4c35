// Ways in which a person could lose work, or be shown a stale number, in the real page.
import { estimate, parse } from "../../dist/engine.js";
import { expect, expectScenes, FIGURE_1, Lab, openTab, test } from "./support.mjs";

const keptScenes = (page) => page.evaluate(() => Object.values(localStorage).map((text) => JSON.parse(text)));

test("retyping a poset under its own weights leaves no stale number", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}&importance=a%3D2&samples=400`);
  await expect(lab.summary).toContainText(/Exact relative variance\s*0\.32/);
  await lab.type("b > c, a > c, a > d");
  await expect(lab.summary).toContainText(/Exact relative variance\s*0\.08/);
  const results = await lab.settled();
  expect(results).toEqual(estimate(parse("b > c, a > c, a > d"), { importance: "a=2", samples: 400 }));
});

test("a named scene that was typed over is restored after a restart", async ({
  lab,
  page,
  serve,
  context,
}) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(`${address}#poset=alpha>beta,beta>gamma&name=Week 1`);
  await lab.type("alpha > beta > delta");
  await lab.expectRelations("alpha > beta", "beta > delta");
  const later = await openTab(context, address);
  await later.press("My posets");
  await later.element.getByText("1 earlier version").click();
  await later.element.getByRole("button", { name: /^Restore Week 1/ }).click();
  await later.expectRelations("alpha > beta", "beta > gamma");
});

test("a deletion is undone after a reload", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  await lab.openExample(/^Crown/);
  await lab.press("My posets", "Delete a, b");
  await page.reload();
  await lab.press("My posets", "Undo the deletion");
  await expectScenes(lab, "a, b", "Crown");
});

test("the first step after Present starts from the prepared scene", async ({ lab, page }) => {
  await lab.open(`#poset=${FIGURE_1}&conceal`);
  await lab.press("Present", "Reveal answers", "Step", "Step");
  await page.keyboard.press("Escape");
  await lab.press("Step");
  await expect
    .poll(async () => (await keptScenes(page))[0]?.settings)
    .toMatchObject({ conceal: true, step: 1 });
});

test("Share's preview leaves My posets alone", async ({ lab, page, serve, context }) => {
  await page.goto(`${(await serve()).tools}index.html#poset=${FIGURE_1}`);
  await lab.press("Share");
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    page.getByRole("link", { name: /Preview/ }).click(),
  ]);
  const before = await keptScenes(page);
  const preview = await new Lab(tab).ready();
  await preview.type(`${FIGURE_1}, d > e`);
  await expect(tab).toHaveURL(/%3Ee/);
  expect(await keptScenes(page)).toEqual(before);
});

test("Step and My posets do not cut short a run that is being drawn again", async ({ lab, page }) => {
  const samples = 1e12;
  await lab.open(`#poset=${FIGURE_1}&samples=${samples}`);
  await lab.press("Step", "My posets");
  await expect.poll(async () => (await keptScenes(page))[0].settings).toMatchObject({ samples, step: 1 });
});

test("Share during a run links to the numbers on the screen", async ({ lab }) => {
  await lab.open();
  await lab.press("Run");
  await expect.poll(() => lab.samples()).toBeGreaterThan(20);
  const link = await lab.link();
  await expect(lab.button("Run")).toBeVisible();
  expect(link).toContain(`&samples=${(await lab.settled()).samples}&`);
});

test("what is typed just before the tab closes is kept", async ({ lab, page, serve, context }) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(`${address}#poset=first>second`);
  await lab.type("first > second > last");
  await page.close({ runBeforeUnload: true });
  await (await openTab(context, address)).expectRelations("first > second", "second > last");
});

test("what is typed just before a reload is on show after it, in the same scene", async ({ lab, page }) => {
  await lab.open("#poset=first>second");
  await lab.type("first > second > last");
  await page.reload();
  await lab.expectRelations("first > second", "second > last");
  await lab.press("My posets");
  await expectScenes(lab, "first, second, last");
});

test("the same link makes one scene", async ({ serve, context }) => {
  const link = `${(await serve()).tools}index.html#poset=${FIGURE_1}`;
  const first = await openTab(context, link);
  await first.press("Step");
  await expect.poll(async () => (await keptScenes(first.page))[0]?.settings.step).toBe(1);
  const second = await openTab(context, link);
  await second.press("My posets");
  await expect(second.element.locator(".scenes .thumbnail").first()).toBeVisible();
  await expectScenes(second, "a, c, b, d");
});

test("a weight is undone and redone, and waits through another function and a reload", async ({
  lab,
  page,
}) => {
  const importance = () => lab.element.evaluate((element) => element.importance);
  await lab.open("#poset=a>b,c&importance=uniform&tab=why");
  await page.getByLabel("Weight of a").press("ArrowRight");
  await expect.poll(importance).toBe("a=1.1");
  await page.keyboard.press("Control+z");
  await expect.poll(importance).toBe("uniform");
  await page.keyboard.press("Control+y");
  await expect.poll(importance).toBe("a=1.1");
  await lab.choose("spaces");
  await page.reload();
  await lab.choose("weights", "a=1.1");
});

test("a name that is being typed is taken up when its box is left", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  for (const [name, leave] of [
    ["top", () => lab.sentence.click()],
    ["never", () => lab.press("Cancel")],
  ]) {
    await lab.diagram.locator(".canvas").press("]");
    await page.keyboard.press("n");
    await page.getByLabel("Name", { exact: true }).fill(name);
    await leave();
    await lab.ready();
    await lab.expectRelations("top > b");
  }
});

test("full storage is told of for as long as it lasts, and Import owns up to it", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  await lab.press("My posets");
  const buffer = Buffer.from(String(await lab.download("Export all")).replaceAll('"a"', '"z"'));
  await lab.press("Close");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  for (let edit = 0; edit < 2; edit++) {
    await lab.diagram.locator(".canvas").press("a");
    await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(3 + edit);
    await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
  }
  await lab.press("My posets");
  await page
    .getByLabel("Import", { exact: true })
    .setInputFiles({ name: "all.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText(
    /^The browser could not store 1 scene/,
  );
});

test("a link that uses race is stamped with the version that has it", async ({ lab }) => {
  await lab.open("#poset=a>b&importance=race");
  expect(await lab.link()).toContain("#v=2&");
});
