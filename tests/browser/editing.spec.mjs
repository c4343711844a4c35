import { expect, FIGURE_1, test } from "./support.mjs";

test("moving an element keeps the run, and changing the order starts a new one", async ({ lab }) => {
  await lab.open(`#poset=${FIGURE_1}`);
  const { samples } = await lab.runTo(10);
  await lab.press("One sample");
  const before = await lab.centre("element a");
  await lab.drag("a", { x: before.x - 50, y: before.y });
  await expect.poll(async () => (await lab.centre("element a")).x).toBeLessThan(before.x - 40);
  expect(await lab.samples()).toBe(samples);
  await lab.drag("a", "d");
  await lab.expectRelations("a > c", "a > d", "b > c", "b > d");
  expect(await lab.samples()).toBe(0);
  await lab.press("Undo");
  await lab.expectRelations("a > c", "b > c", "b > d");
  await lab.press("Redo");
  await lab.expectRelations("a > c", "a > d", "b > c", "b > d");
});

test("an implied relation and a cycle are declined with the reason", async ({ lab }) => {
  await lab.open("#poset=a>b>c");
  await lab.drag("a", "c");
  await expect(lab.notice).toContainText("already follows from a > b > c");
  await lab.press("Dismiss");
  await lab.click("element c");
  await lab.press("Put above…");
  await lab.click("element a");
  await expect(lab.notice).toContainText("would make a cycle");
  await lab.expectRelations("a > b", "b > c");
});

test("elements are renamed by double click, and lines and elements are deleted", async ({ lab, page }) => {
  await lab.open("#poset=a>b>c");
  const { x, y } = await lab.centre("element a");
  await page.mouse.dblclick(x, y);
  await lab.element.getByLabel("Name").fill("<b>top</b>");
  await page.keyboard.press("Enter");
  await expect(lab.mark("weight <b>top</b>")).toHaveText("r = 3");
  await lab.click("element b");
  await lab.press("Remove");
  await expect(lab.mark("element b")).toHaveCount(0);
  await expect(lab.diagram.locator("#relations")).toContainText("<b>top</b> is above c");
  await lab.click("covers");
  await lab.press("Remove");
  await lab.expectRelations();
});

test("the text stays in step with the drawing, and a mistake in it loses nothing", async ({ lab, page }) => {
  await lab.open(`#poset=${FIGURE_1}`);
  await lab.type("a > b\nb > c\nc > a");
  await expect(page.getByRole("alert")).toContainText("a > b > c > a");
  await lab.type("a > b\nb >");
  await expect(page.getByRole("alert")).toContainText(/line 2/i);
  await lab.expectRelations("a > c", "b > c", "b > d");
  await lab.type("x > y, z");
  await lab.expectRelations("x > y");
  await expect(page.getByLabel("The poset as text")).toHaveValue("x > y, z");
  await lab.drag("z", "y");
  await expect(page.getByLabel("The poset as text")).toHaveValue(/z > y|y > z/);
});

test("half-typed text outlives its box, and text too long to show cannot be typed over", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.type("x > y >");
  await expect(page.getByRole("alert")).toContainText(/line 1/i);
  await lab.press("Text", "Text");
  await expect(page.getByLabel("The poset as text")).toHaveValue("x > y >");
  await lab.element.evaluate((element) => element.setAttribute("poset", `${"long".repeat(20_000)} > b`));
  await expect(page.getByLabel("The poset as text")).toHaveValue("x > y >");
  await lab.press("Show the diagram’s text");
  await expect(page.getByLabel("The poset as text")).not.toBeEditable();
});

test("a double click on empty space adds one element and chooses nothing", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  const { x, y } = await lab.spot(0.8, 0.5);
  await page.mouse.dblclick(x, y, { delay: 40 });
  await expect(lab.mark("weight c")).toBeVisible();
  await lab.press("Undo");
  await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(2);
});

test("a refused name stays in its box, where the next keys mend it", async ({ lab, page }) => {
  await lab.open("#poset=a>b>c");
  await lab.click("element c");
  await lab.press("Rename");
  await page.keyboard.type("b\n");
  await expect(lab.notice).toContainText("Another element is named “b”");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("last\n");
  await lab.expectRelations("a > b", "b > last");
  await expect(lab.diagram.locator(".canvas")).toBeFocused();
});

test("a click on empty space drops the selection, and only the next adds an element", async ({
  lab,
  page,
}) => {
  await lab.open("#poset=a>b");
  await lab.click("element b");
  const { x, y } = await lab.spot(0.8, 0.5);
  await page.mouse.click(x, y);
  await expect(lab.button("Rename")).toHaveCount(0);
  await page.keyboard.press("l");
  await expect(lab.notice).toContainText("First select one element");
  await page.mouse.click(x, y - 60);
  await expect(lab.diagram.locator("#relations")).toContainText("Elements: a, b, c.");
  await lab.press("Undo");
  await expect(lab.button("Undo")).toBeDisabled();
});

test("a click on a maximal element selects it, and only its branch or a button chooses it", async ({
  lab,
}) => {
  await lab.open();
  const places = lab.diagram.locator("[data-mark^=place]");
  await lab.click("element a");
  await expect(lab.button("Remove")).toBeVisible();
  await expect(places).toHaveCount(0);
  await lab.press("Choose next");
  await expect(lab.mark("place a")).toHaveText("1");
  await lab.click("node a c");
  await expect(places).toHaveText(["1", "2"]);
});

test("a drag that just misses an element links, and one that ends far off moves", async ({ lab }) => {
  await lab.open("#poset=a>b,c");
  const { x, y, width, height } = await lab.mark("element b").boundingBox();
  await lab.drag("c", { x: x + width + 14, y: y + height / 2 });
  await lab.expectRelations("a > b", "c > b");
});

test("a box or Ctrl+A selects several elements, which move and go together", async ({ lab, page }) => {
  await lab.open("#poset=a>b>c>d");
  const b = await lab.centre("element b");
  const c = await lab.centre("element c");
  await page.mouse.move(b.x - 60, b.y - 15);
  await page.mouse.down();
  await page.mouse.move(c.x + 60, c.y + 15, { steps: 4 });
  await page.mouse.up();
  await expect(lab.diagram.locator(".strip")).toContainText("2 elements");
  await lab.drag("b", { x: b.x + 90, y: b.y });
  await expect
    .poll(async () => (await lab.centre("element c")).x - (await lab.centre("element d")).x)
    .toBeGreaterThan(70);
  await page.keyboard.press("Delete");
  await lab.expectRelations("a > d");
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await expect(lab.sentence).toContainText("no elements");
});

test("after a refused relation, a line that is clicked is plainly selected", async ({ lab }) => {
  await lab.open("#poset=a>b>c>d");
  await lab.drag("a", "c");
  await expect(lab.mark("chain")).toBeAttached();
  const c = await lab.centre("element c");
  const d = await lab.centre("element d");
  await lab.page.mouse.click(c.x, (c.y + d.y) / 2);
  await expect(lab.mark("selected cover")).toHaveAttribute("d", /^M[^M]+$/);
  await expect(lab.notice).toHaveCount(0);
  await expect(lab.diagram.locator(".strip")).toContainText("c > d");
});
