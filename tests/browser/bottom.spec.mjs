// Sampling from the bottom: the picture stays upright, and the words and the numbers turn.
import { estimate, parse } from "../../dist/engine.js";
import { expect, expectAccessible, openTab, test } from "./support.mjs";

/** A tree with its root at the bottom, which has 8 orders. */
const TREE = "a > c > root, b > c, d > root";
const FROM_THE_TOP =
  /maximal|top first|from the top|is the top|descendants,|counts of descendants|lie below/i;

/** All that the element says, to the eye, in its tips and to a screen reader. */
function wordsIn({ shadowRoot }) {
  const attributes = [...shadowRoot.querySelectorAll("*")].flatMap((part) =>
    ["data-tip", "title", "aria-label", "aria-description"].map((name) => part.getAttribute(name)),
  );
  return [shadowRoot.querySelector(".lab").textContent, ...attributes].join(" ");
}

test("the setting turns the sample and leaves the picture upright, and Undo takes it back", async ({
  lab,
  page,
}) => {
  await lab.open(`#poset=${TREE}&samples=50&stage=one`);
  expect(await lab.link()).not.toMatch(/from=/);
  await lab.tick("Start from the bottom");
  await expect(page.getByText("be listed, bottom first?")).toBeVisible();
  expect(await lab.samples()).toBe(0);
  await expect(lab.mark("weight root")).toHaveText("r = 5");
  const [a, root, weight] = await Promise.all(
    ["element a", "element root", "weight root"].map((tag) => lab.mark(tag).boundingBox()),
  );
  expect(a.y).toBeLessThan(root.y);
  expect(root.y).toBeLessThan(weight.y);
  await lab.press(...Array(5).fill("Step"));
  await expect(lab.sentence).toContainText(/drew the order root, .* so it estimates 8\./);
  await expectAccessible(page);
  await lab.press("Undo");
  await expect(lab.mark("weight a")).toBeVisible();
  await expect.poll(() => lab.samples()).toBe(50);
});

test("a link, a file and a reload keep it, and an earlier file does not inherit it", async ({
  lab,
  page,
  context,
}) => {
  const options = { importance: "spaces", from: "bottom", samples: 200 };
  const expected = estimate(parse(TREE), options);
  await lab.open(`#poset=${TREE}&${new URLSearchParams(options)}`);
  await expect.poll(() => lab.results()).toEqual(expected);
  const copy = await openTab(context, await lab.link());
  await expect.poll(() => copy.results()).toEqual(expected);
  await copy.page.close();
  await page.reload();
  await lab.ready();
  await expect.poll(() => lab.results()).toEqual(expected);
  await lab.press("Export");
  expect(JSON.parse(await lab.download("Whole scene as JSON"))).toMatchObject({ version: 3 });
  expect(String(await lab.download("Orders as CSV"))).toMatch(/place 1 from the bottom.*\s+1,root,/);
  await lab.press("Close");
  await lab.tick("Start from the bottom", false);
  await lab.press("Export");
  const fromTheTop = await lab.download("Whole scene as JSON");
  expect(JSON.parse(fromTheTop).version).toBeLessThan(3);
  await lab.press("Close");
  await lab.element.evaluate((element) => Object.assign(element, { from: "bottom" }).ready);
  await lab.bring("drop", fromTheTop);
  await expect.poll(() => lab.element.evaluate((element) => element.from)).toBe("top");
});

test("no sentence, tip or line of pseudo-code speaks as from the top", async ({ lab, page }) => {
  await lab.open(`#poset=${TREE}&panels=diagram,tree,chart,algorithm&samples=100&stage=one`);
  expect(await lab.element.evaluate(wordsIn)).toMatch(FROM_THE_TOP);
  await lab.tick("Start from the bottom");
  await lab.press("Step", "Reveal the exact count");
  await expect(lab.element).toContainText("M ← the minimal elements");
  await expect(lab.element).toContainText(/This is a forest.*descendants is exact/);
  expect(await lab.element.evaluate(wordsIn)).not.toMatch(FROM_THE_TOP);
  await lab.element.evaluate((element) => Object.assign(element, { samples: 100 }).ready);
  for (const name of ["Convergence", "Compare", "Orders", "Why it works"]) {
    await lab.tab(name);
    if (name === "Orders") await expect(lab.estimates).toContainText("1 is the bottom");
    expect(await lab.element.evaluate(wordsIn)).not.toMatch(FROM_THE_TOP);
  }
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("each after all that are below it");
  expect(await lab.element.evaluate(wordsIn)).not.toMatch(FROM_THE_TOP);
});
