// The Build dialog of Explore.
import { expect, expectAccessible, test } from "./support.mjs";

async function openExplore(lab, text) {
  await lab.page.goto(`explore.html#format=relations&poset=${encodeURIComponent(text)}`);
  await lab.diagram.waitFor();
  await lab.press("Build");
  return lab.element.getByRole("dialog");
}

test("a construction is previewed and typed out, and opens as one step to undo", async ({ lab, page }) => {
  const dialog = await openExplore(lab, "a > b, a > c");
  const typed = dialog.getByLabel("To type it yourself");
  await lab.press("Product");
  await dialog.getByLabel("The second poset").fill("chain of 700");
  await expect(dialog.getByRole("alert")).toContainText("past the limit of 2,000 elements");
  await dialog.getByLabel("The second poset").fill("x > y, x > z");
  await expect(typed).toHaveValue("product((a > b, a > c), (x > y, x > z))");
  await expect(dialog).toContainText("9 elements and 12 covers");
  await expectAccessible(page);

  await lab.press("Stack under");
  await dialog.getByLabel("The second poset").fill("x > y");
  await lab.button("Open it").dblclick();
  await expect(dialog).toBeHidden();
  await lab.expectRelations("x > y", "y > a", "a > b", "a > c");
  await expect(lab.element.locator(".question")).toHaveText("stack((x > y), (a > b, a > c))");
  // What was built is built on by its text.
  await lab.press("Build");
  await expect(typed).toHaveValue("dual(stack((x > y), (a > b, a > c)))");
  await lab.press("Close", "Undo");
  await lab.expectRelations("a > b", "a > c");
});

test("names that look like constructions stay names", async ({ lab }) => {
  await openExplore(lab, '"chain of 3" > "1)", "1)" > $x$');
  await lab.press("Open it");
  await lab.expectRelations("1) > chain of 3", "$x$ > 1)");
});
