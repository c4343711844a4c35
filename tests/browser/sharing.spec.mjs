import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, FIGURE_1, Lab, SCRIPT, test } from "./support.mjs";

async function firstSample(lab) {
  await lab.press("Step", "Step", "Step", "Step");
  await expect(lab.sentence).toContainText("drew the order");
  return lab.sentence.textContent();
}

test("the link, both snippets and the offline file all give the same sample", async ({
  lab,
  page,
  serve,
  context,
}, info) => {
  const { tools } = await serve();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${tools}index.html#poset=${FIGURE_1}&importance=d%2Bh&seed=42`);
  const sample = await firstSample(await lab.ready());
  await lab.press("Reset", "Share");
  const copied = {};
  for (const kind of ["link", "iframe", "element"]) {
    await lab.press(`Copy the ${kind}`);
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(await page.locator(`#${kind}`).inputValue());
    copied[kind] = await page.locator(`#${kind}`).inputValue();
  }
  writeFileSync(info.outputPath("lab.html"), await lab.download("Download"));

  for (const [address, framed] of [
    [copied.link],
    [(await serve(copied.iframe)).url, true],
    [(await serve(copied.element)).url],
  ]) {
    await page.goto("about:blank");
    await page.goto(address);
    expect(await firstSample(await new Lab(page, framed ? page.frameLocator("iframe") : page).ready())).toBe(
      sample,
    );
  }
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("lab.html")).href);
  expect(await firstSample(await lab.ready())).toBe(sample);
});

test("a link that was cut short is explained", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Share");
  const link = await page.locator("#link").inputValue();
  await page.goto("about:blank");
  await page.goto(link.slice(0, -9));
  await expect(lab.notice).toContainText("The link could not be opened");
  await lab.press("Step");
  await expect(lab.sentence).toContainText("Chose");
});

test("a link and a reload both give just what was on show", async ({ lab, page, context }) => {
  await lab.open();
  const plain = await lab.link();
  expect(plain).toMatch(/#v=1&check=\w+&importance=descendants&recursive=0&seed=1&poset=[^&]+&at=[^&]+$/);
  await lab.runTo(200);
  await lab.tick("True shares");
  await lab.tick("Algorithm panel");
  await lab.press("One sample");

  await page.getByRole("separator", { name: "Width of the diagram" }).press("ArrowLeft");
  await lab.click("node c");
  await lab.press("Step", "Hold at “draw”");
  const seen = async (lab) => ({
    results: await lab.results(),
    words: await lab.element.locator(".account, .algorithm, .tree .graphic").allTextContents(),
    width: (await lab.diagram.boundingBox()).width,
  });
  await expect(lab.sentence).toHaveText(/^Chose \w with chance [\d/]+\.$/);
  const before = await seen(lab);
  const link = await lab.link();
  await page.reload();
  await expect.poll(async () => seen(await lab.ready())).toEqual(before);
  const other = new Lab(
    await (await context.browser().newContext({ viewport: page.viewportSize() })).newPage(),
  );
  await other.page.goto(link);
  await expect.poll(async () => seen(await other.ready())).toEqual(before);
  await other.page.context().close();
});

test("an element in someone else's page offers no link to a page that may not be there", async ({
  lab,
  page,
  serve,
}) => {
  await page.goto((await serve(`${SCRIPT}<hasse-lab></hasse-lab>`)).url);
  await lab.press("Share");
  await expect(page.getByRole("dialog").locator("textarea")).toHaveValue(/^<script src=.*hasse-lab\.js/);
});

test("the element snippet keeps a moved drawing, whatever its names hold", async ({ lab, page, serve }) => {
  const { tools } = await serve();
  for (const name of ['<i>&quot;"', "it's"]) {
    await page.goto("about:blank");
    await page.goto(
      `${tools}index.html#poset=${encodeURIComponent(`${JSON.stringify(name)} > b`)}&at=0,0,150,90`,
    );
    await (await lab.ready()).press("Share");
    await expect(page.locator("#element")).toHaveValue(/positions/);
    await page.goto((await serve(await page.locator("#element").inputValue())).url);
    await lab.ready();
    await expect(lab.diagram.locator("#relations")).toContainText(`${name} is above b`);
  }
});
