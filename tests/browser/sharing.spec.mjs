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
  await lab.press("Share");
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

test("work survives a reload, and someone's link, even edited, leaves it alone", async ({
  lab,
  page,
  serve,
}) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(address);
  await lab.type("mine > also");
  await lab.expectRelations("mine > also");
  await lab.choose("spaces");
  await expect.poll(() => page.evaluate(() => localStorage.getItem("hasse-lab"))).toContain("spaces");
  await page.reload();
  await lab.expectRelations("mine > also");
  await expect(page.getByLabel("Importance")).toHaveValue("spaces");

  await page.goto(`${address}#poset=x>y`);
  await lab.expectRelations("x > y");
  await lab.type("x > y > zebra");
  await expect(page).toHaveURL(/zebra/);
  await page.reload();
  await lab.expectRelations("x > y", "y > zebra");
  await lab.press("My own work");
  await lab.expectRelations("mine > also");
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

test("with storage blocked, the address keeps the work", async ({ lab, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await lab.open();
  await lab.type("kept > too");
  await expect(page).toHaveURL(/kept/);
  await page.reload();
  await lab.expectRelations("kept > too");
});

test("stored work that cannot be read is set aside, not overwritten", async ({ lab, page }) => {
  const future = '{"format": "hasse-lab", "version": 99}';
  await lab.open();
  await page.evaluate((work) => localStorage.setItem("hasse-lab", work), future);
  await page.reload();
  await expect(lab.notice).toContainText("set aside");
  expect(await page.evaluate(() => localStorage.getItem("hasse-lab-unread"))).toBe(future);
});

test("each tab gets its own work back, and a first link's edits become the user's work", async ({
  lab,
  page,
  serve,
  context,
}) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(`${address}#poset=x>y`);
  await lab.type("x > y > zebra");
  await expect(page).toHaveURL(/zebra/);
  const other = new Lab(await context.newPage());
  await other.page.goto(address);
  await other.expectRelations("x > y", "y > zebra");
  await other.type("p > quail");
  await expect.poll(() => page.evaluate(() => localStorage.getItem("hasse-lab"))).toContain("quail");
  await page.goto(address);
  await lab.expectRelations("x > y", "y > zebra");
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
