import { expect, expectAccessible, test } from "./support.mjs";

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds nothing in any view or dialog, in the ${colorScheme} theme`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await lab.open();
    await expectAccessible(page);
    await lab.tick("Algorithm panel");
    await lab.runTo(50);
    await lab.type("a > b >");
    await lab.drag("a", "d");
    await lab.click("element b");
    for (const name of ["Distribution", "Orders", "Why it works", "Compare"]) {
      await lab.tab(name);
      await expect(lab.estimates.locator("table").first()).toBeAttached();
      await expectAccessible(page);
    }
    for (const name of ["Examples", "My posets", "Export", "Share", "Help and keys", "Worst cases…"]) {
      await lab.press(name);
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await expect(lab.button(name).or(page.getByLabel("More")).and(page.locator(":focus"))).toBeVisible();
    }
  });
}

test("Figure 1 is drawn, followed and run by keyboard alone", async ({ lab, page }) => {
  await lab.open();
  const tabTo = async (control) => {
    while (!(await control.evaluate((element) => element.matches(":focus"))))
      await page.keyboard.press("Tab");
  };
  const keys = async (sequence, heard) => {
    for (const key of sequence.split(" ")) await page.keyboard.press(key);
    await expect(lab.element.locator(".unseen[role=status]")).toContainText(heard);
  };
  await tabTo(page.getByLabel("More"));
  await page.keyboard.press("Enter");
  await tabTo(lab.button("Clear"));
  await page.keyboard.press("Enter");
  await expect(lab.sentence).toContainText("no elements");
  await tabTo(lab.diagram.getByRole("application"));
  for (const name of "abcd") await keys("a", `Added ${name}.`);
  await keys("] l ] ] Enter", "a is now above c");
  await keys("[ l ] Enter", "b is now above c");
  await keys("[ l ] ] Enter", "b is now above d");
  await keys("] l [ Enter", "a is now above d");
  await keys("x ] Enter", "a no longer covers d");
  await keys("Shift+ArrowLeft", "Moved a");
  await keys("n z Enter", "Renamed to z");
  await keys("Control+z", "Undone");
  await lab.expectRelations("a > c", "b > c", "b > d");
  await keys("[ Enter", "d is not maximal, so it cannot go next: b is still above it.");
  await keys("] ]", "b; maximal, weight 3; above c, d.");
  await page.keyboard.press("Enter");
  await expect(lab.sentence).toContainText("You chose b, which has chance 3/5");
  await page.keyboard.press("r");
  await expect(lab.mean).toHaveText("5");
  await keys("r", /^Paused. The mean of [\d,]+ samples? is 5/);
  await expect(page.getByRole("table", { name: "The charts as a table" })).toContainText("descendants");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Add an element");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger draws, steps, pinches and still scrolls the page", async ({ lab, page, context }) => {
    await lab.open("#poset=a>b");
    const device = await context.newCDPSession(page);
    const swipe = async (...fingers) => {
      const at = (share) =>
        fingers.map(([from, to], id) => ({
          id,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        }));
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.2, 0.4, 0.6, 0.8, 1])
        await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const spot = await lab.spot(0.75, 0.3);
    await page.touchscreen.tap(spot.x, spot.y);
    await swipe([await lab.centre("element c"), await lab.centre("element b")]);
    await lab.expectRelations("a > b", "c > b");
    await expect(lab.button("Step")).toBeInViewport({ ratio: 1 });
    await lab.button("Step").tap();
    await expect(lab.sentence).toContainText("chance 2/4");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);

    const camera = () => lab.diagram.locator(".camera").getAttribute("style");
    const before = await camera();
    await swipe([await lab.spot(0.1, 0.2), await lab.spot(0.15, 0.9)]);
    expect(await camera()).toBe(before);

    const { width } = await lab.mark("element a").boundingBox();
    await swipe(
      [await lab.spot(0.2, 0.5), await lab.spot(0.05, 0.5)],
      [await lab.spot(0.3, 0.5), await lab.spot(0.45, 0.5)],
    );
    await expect
      .poll(async () => (await lab.mark("element a").boundingBox()).width)
      .toBeGreaterThan(1.5 * width);
    await page.addStyleTag({ content: "body { height: 2000px }" });
    await swipe([
      { x: 20, y: 650 },
      { x: 20, y: 450 },
    ]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});

test("with reduced motion, nothing glides or plays unasked", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open("#autoplay");
  await expect(lab.button("Play")).toHaveAttribute("aria-pressed", "false");
  await expect(lab.tree.locator(".camera")).toHaveCSS("transition-duration", "0s");
});
