// My posets: nothing that the user has made is lost.
import { expect, expectScenes, fixture, openTab, test } from "./support.mjs";

const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));

test("an example, a paste and a link each add a scene, and overwrite none", async ({ lab, page, serve }) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(address);
  await lab.type("mine > also");
  await lab.expectRelations("mine > also");
  await lab.openExample(/^Crown/);
  await lab.bring("paste", "p > q");
  await lab.expectRelations("p > q");
  await page.goto(`${address}#poset=x>y`);
  await lab.expectRelations("x > y");
  await lab.type("x > y > z");
  await expect(page).toHaveURL(/y%3Ez/);
  await page.reload();
  await lab.expectRelations("x > y", "y > z");
  await lab.press("My posets");
  await expectScenes(lab, "mine, also", "Crown", "p, q", "x, y, z");
  await expect(page.locator(".card > button .thumbnail")).toHaveCount(4);
  await lab.press("Open mine, also");
  await lab.expectRelations("mine > also");
  await expect(page).toHaveURL(address);
  await page.keyboard.press(">");
  await expect(lab.element.locator(".unseen[role=status]")).toHaveText("Scene 2 of 4: Crown.");
});

test("a late save of the scene that is leaving does not wipe the link that replaces it", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.type("mine > also");
  await expect.poll(() => stored(page)).toContain("mine");
  await lab.button("Many samples").evaluate((button) => {
    addEventListener("hashchange", () => {
      button.click();
      document.dispatchEvent(new Event("visibilitychange"));
    });
    location.hash = "poset=x>y";
  });
  await lab.expectRelations("x > y");
  await lab.type("x > y > z");
  await expect(page).toHaveURL(/y%3Ez/);
});

test("scenes are renamed, copied, ordered, deleted, brought back, exported and imported", async ({
  lab,
  page,
}) => {
  await lab.open("#poset=a>b&seed=5&step=1");
  await lab.openExample(/^Crown/);
  await lab.press("My posets");
  await page.getByLabel("Name of scene 1").fill("<b>Week 1</b>");
  await page.keyboard.press("Enter");
  await lab.press("Copy Crown", "Move Crown (copy) earlier", "Delete Crown");
  await expectScenes(lab, "<b>Week 1</b>", "Crown (copy)");
  await lab.press("Undo the deletion");
  const all = ["<b>Week 1</b>", "Crown (copy)", "Crown"];
  await expectScenes(lab, ...all);
  const buffer = await lab.download("Export all");
  await page.evaluate(() => localStorage.clear());
  await page
    .getByLabel("Import", { exact: true })
    .setInputFiles({ name: "all.json", mimeType: "application/json", buffer });
  await expectScenes(lab, ...all);
  await lab.press("Open <b>Week 1</b>");
  await expect(page.getByLabel("Seed")).toHaveValue("5");
  await expect(lab.mark("place a")).toHaveText("1");
  await lab.press("Export", "Diagram as SVG");
  await expect(page.getByRole("dialog")).toContainText("Saved as b-Week-1-b-diagram.svg.");
});

test("an older tab does not overwrite what another has drawn", async ({ lab, page, serve, context }) => {
  const address = `${(await serve()).tools}index.html`;
  await page.goto(address);
  await lab.type("first > second");
  await expect.poll(() => stored(page)).toContain("second");
  const other = await openTab(context, address);
  await other.type("first > second > third");
  await expect.poll(() => stored(page)).toContain("third");
  await other.page.close();
  await lab.press("Shuffle");
  await expect(lab.notice).toContainText("Another tab has changed this scene");
  await page.reload();
  await lab.expectRelations("first > second");
  await lab.press("My posets", "Open first, second, third");
  await lab.expectRelations("first > second", "second > third");
});

test("the first release's autosave becomes a scene", async ({ lab, page }) => {
  await lab.open();
  await page.evaluate((work) => localStorage.setItem("hasse-lab", work), fixture("formats/saved-v1.json"));
  for (let visit = 0; visit < 2; visit++) {
    await page.reload();
    await lab.expectRelations("a > c", "é, b > c");
    await expect(page.getByLabel("Formula", { exact: true })).toHaveValue("d+1");
    await lab.press("My posets");
    await expectScenes(lab, "a, c, é, b, d");
  }
});

test("stored work that cannot be read is kept as it stands", async ({ lab, page }) => {
  const future = '{"format": "hasse-lab", "version": 99}';
  await lab.open();
  await page.evaluate((work) => localStorage.setItem("hasse-lab", work), future);
  await page.reload();
  await expect(lab.notice).toContainText("It is kept in My posets");
  expect(String(await lab.download("Download it"))).toBe(future);
  await lab.press("My posets");
  await expectScenes(lab, "Earlier work");
});

test("with storage blocked it says so, and the address keeps the scene", async ({ lab, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await lab.open();
  await lab.type("kept > too");
  await expect(lab.notice).toContainText("blocks storage");
  await expect(page).toHaveURL(/kept/);
  await page.reload();
  await lab.expectRelations("kept > too");
});

test("Undo brings back a run that a stray click or Reset ended", async ({ lab, page }) => {
  await lab.open();
  const results = await lab.runTo(300);
  const { x, y } = await lab.spot(0.9, 0.85);
  for (const end of [() => page.mouse.click(x, y), () => lab.press("Reset"), () => lab.press("Shuffle")]) {
    await end();
    await expect.poll(() => lab.samples()).toBe(0);
    await lab.press("Undo");
    await expect.poll(() => lab.results()).toEqual(results);
  }
});
