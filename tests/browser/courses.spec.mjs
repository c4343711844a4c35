// The lab in the frames and columns of course hosts, and in the hands of a lecturer with no toolchain.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { DIST, expect, expectAccessible, FIGURE_1, Lab, SCRIPT, test } from "./support.mjs";

/** Short of 1 only by the rounding of a transformed box. */
const WHOLLY = { ratio: 0.99999 };

/** The lab in a frame, on a page of another origin. */
async function framed(page, serve, size, before = "") {
  const { tools } = await serve();
  const address = `${tools}index.html#poset=${encodeURIComponent(FIGURE_1)}&importance=uniform`;
  await page.goto((await serve(`${before}<iframe title="Lab" ${size} src="${address}"></iframe>`)).url);
  return new Lab(page, page.frameLocator("iframe")).ready();
}

test("in a frame far taller than the window, a dialog opens in sight, level with its control", async ({
  page,
  serve,
}) => {
  await page.setViewportSize({ width: 700, height: 660 });
  const lab = await framed(page, serve, 'width="500" height="1400"', '<div style="height: 200px"></div>');
  const dialog = lab.element.getByRole("dialog");
  for (const name of ["Export", "Examples"]) {
    await lab.element.getByLabel("More").click();
    const control = await lab.button(name).boundingBox();
    await lab.press(name);
    await expect(dialog).toBeInViewport(WHOLLY);
    const { y, height } = await dialog.boundingBox();
    expect([y < control.y + control.height, y + height > control.y]).toEqual([true, true]);
    await lab.press("Close");
  }
  await lab.tab("Distribution");
  await page.mouse.wheel(0, 2000);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(900);
  await page.keyboard.press("?");
  await expect(dialog).toBeInViewport(WHOLLY);
});

test("a small frame gets a figure with Step in view, which opens the full lab at the same step", async ({
  page,
  serve,
  context,
}) => {
  const lab = await framed(page, serve, 'width="360" height="320"');
  await lab.press("Step");
  await expect(lab.product).toHaveText("2");
  for (const [width, height] of [
    [374, 224],
    [500, 349],
    [360, 320],
  ]) {
    await page.locator("iframe").evaluate((frame, size) => Object.assign(frame, size), { width, height });
    await expect.poll(async () => (await lab.element.locator(".lab").boundingBox()).height).toBe(height);
    for (const part of [
      lab.button("Step"),
      lab.button("Open the full lab"),
      lab.sentence,
      lab.mark("element d"),
    ])
      await expect(part).toBeInViewport(WHOLLY);
  }
  const [tab] = await Promise.all([context.waitForEvent("page"), lab.press("Open the full lab")]);
  const full = await new Lab(tab).ready();
  await expect(full.product).toHaveText("2");
  await expect(full.button("Share")).toBeVisible();
  await tab.close();

  await lab.press("Run");
  await expect(lab.mean).toBeInViewport(WHOLLY);
  await lab.press("Step");
  await expect(lab.tree).toBeVisible();
});

test("from 560 px the diagram and the tree stand side by side", async ({ page, serve }) => {
  const lab = await framed(page, serve, 'width="560" height="720"');
  const diagram = await lab.diagram.boundingBox();
  const tree = await lab.tree.boundingBox();
  expect(tree.y).toBe(diagram.y);
  for (const part of [lab.button("Step"), lab.estimates]) await expect(part).toBeInViewport(WHOLLY);
});

test("an element drops its bar and settings, is compact only in a box, and opens in full", async ({
  lab,
  page,
  serve,
  context,
}) => {
  const tag = `<hasse-lab hide="bar settings" panels="diagram" poset="${FIGURE_1}" style="width: 400px"></hasse-lab>`;
  await page.goto((await serve(`${SCRIPT}<main><h1>Notes</h1>${tag}</main>`)).url);
  await lab.ready();
  await expect(lab.button("Tidy")).toBeVisible();
  for (const part of [page.getByLabel("More"), page.getByLabel("Importance")])
    await expect(part).toHaveCount(0);
  await lab.element.evaluate((element) => Object.assign(element, { hide: "bar" }));
  await expect(page.getByLabel("Method")).toBeVisible();
  await lab.element.evaluate(({ style }) => Object.assign(style, { height: "320px" }));
  await expect(page.getByLabel("Importance")).toHaveCount(0);
  await expectAccessible(page);

  const [tab] = await Promise.all([context.waitForEvent("page"), lab.press("Open the full lab")]);
  const full = await new Lab(tab).ready();
  await full.expectRelations("a > c", "b > c", "b > d");
  await expect(full.button("Share")).toBeVisible();
});

test("a hosted copy hands on its script and its whole site, and says if a file is missing", async ({
  lab,
  page,
  serve,
}, info) => {
  await page.goto(`${(await serve()).tools}index.html`);
  await (await lab.ready()).press("Share");
  const built = (name) => readFileSync(new URL(name, DIST));
  expect((await lab.download("The script")).equals(built("hasse-lab.js"))).toBe(true);
  const files = unzipSync(await lab.download("The site as a zip"));
  expect(Object.keys(files).sort()).toEqual(readdirSync(DIST).sort());
  expect(Object.keys(files).filter((name) => !built(name).equals(files[name]))).toEqual([]);

  await page.route("**/lesson.js", (route) => route.fulfill({ status: 404 }));
  await lab.press("The site as a zip");
  await expect(page.getByRole("dialog")).toContainText("lesson.js answered with status 404");

  // A copy on file:// cannot read its neighbours, and so quotes itself.
  await (await lab.open()).press("Share");
  await expect(lab.button("The site as a zip")).toHaveCount(0);
  mkdirSync(info.outputPath(), { recursive: true });
  writeFileSync(info.outputPath("hasse-lab.js"), await lab.download("The script"));
  writeFileSync(info.outputPath("notes.html"), '<script src="hasse-lab.js"></script><hasse-lab></hasse-lab>');
  await page.goto(pathToFileURL(info.outputPath("notes.html")).href);
  await (await lab.ready()).press("Step");
  await expect(lab.sentence).toContainText("Chose");
});

test("the pages all take the wasm from one file, and say if it does not arrive", async ({ page, serve }) => {
  const { tools } = await serve();
  const asked = new Set();
  await page.route("**/wasm-*.js", (route) => asked.add(route.request().url()) && route.abort());
  for (const name of ["index", "lesson", "practice", "experiment"]) {
    await page.goto(`${tools}${name}.html`);
    await expect(page.getByText("The engine did not load from").first()).toBeVisible();
  }
  expect(asked.size).toBe(1);
});

for (const [lack, takeAway, needed] of [
  ["too old", () => delete Document.prototype.adoptedStyleSheets, "Safari 16.4"],
  ["without WebAssembly", () => delete window.WebAssembly, "WebAssembly, which is switched off"],
]) {
  test(`a browser that is ${lack} is told what is needed`, async ({ lab, page, serve }) => {
    await page.addInitScript(takeAway);
    for (const name of ["index", "lesson", "practice", "experiment"]) {
      await page.goto(`${name}.html`);
      await expect(page.getByRole("alert")).toContainText(needed);
    }
    await page.goto((await serve(`${SCRIPT}<hasse-lab></hasse-lab>`)).url);
    await expect(page.getByRole("alert")).toContainText(needed);
    await expect(lab.element.evaluate((element) => element.ready)).rejects.toThrow(needed);
  });
}
