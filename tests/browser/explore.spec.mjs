// Explore: each fact is seen on the diagram, and the scene goes to and from the lab. Expected values are SageMath's.
import { expect, expectAccessible, SCRIPT, test } from "./support.mjs";

const DIVISORS = "poset=divisors of 60";

async function explore(lab, fragment, site = "") {
  await lab.page.goto(`${site}explore.html#${fragment}`);
  await lab.element.evaluate((element) => element.ready);
}

const fact = (lab, title) => lab.element.getByRole("button", { name: new RegExp(`^${title} `) });

/** The names of the elements that are filled in with this ink. */
function filled(lab, ink) {
  return lab.diagram
    .locator(`[data-mark^=element].fill-${ink}:not(.pale)`)
    .evaluateAll((marks) => marks.map(({ dataset }) => dataset.mark.slice("element ".length)).sort());
}

test("a selection has its bounds, and a relation is tried before it is added", async ({ lab, page }) => {
  await explore(lab, DIVISORS);
  await lab.click("element 4");
  await lab.click("element 6");
  await expect(fact(lab, "Upper bounds")).toContainText("12, 60 the join is 12");
  await expect(fact(lab, "Lower bounds")).toContainText("2, 1 the meet is 2");
  await expect(lab.mark("note 12")).toHaveText("4 ∨ 6");
  await expect(fact(lab, "4 comes before 6")).toContainText("in 964 of the 2,452 orders");
  await expectAccessible(page);

  await fact(lab, "4 comes before 6").dblclick();
  await fact(lab, "4 comes before 6").click();
  await expect(fact(lab, "Linear extensions")).toContainText("2,452");
  await lab.press("Add 4 > 6");
  await expect(fact(lab, "Linear extensions")).toContainText("964");
  await expect(fact(lab, "Interval")).toContainText("6, 4");
  await lab.press("Undo");
  await expect(fact(lab, "Linear extensions")).toContainText("2,452");
});

test("every no is shown with its witness, by pointer or by keyboard", async ({ lab, page }) => {
  for (const [poset, title, ink, witness] of [
    ["a>c,a>d,b>c,b>d,t>a,t>b", "Lattice", "upper|lower", /^(a,b|c,d)$/],
    ["t>x,x>y,y>b,t>s,s>b,b>z", "Modular", "upper", /^b,s,t,x,y$/],
    ["u>t,t>x,t>y,t>z,x>b,y>b,z>b", "Distributive", "upper", /^b,t,x,y,z$/],
    ["a>c,b>c,b>d,e", "Series-parallel", "upper", /^a,b,c,d$/],
    ["a>b,b>c", "Complemented", "lower", /^b$/],
  ]) {
    await explore(lab, `poset=${poset}`);
    await expect(lab.element.locator("#relations")).toContainText(`${poset[0]} is above ${poset[2]}`);
    await expect(fact(lab, title)).toContainText("No");
    await fact(lab, title).hover();
    const lit = async () => String((await Promise.all(ink.split("|").map((it) => filled(lab, it)))).flat());
    await expect.poll(lit).toMatch(witness);
  }
  await page.mouse.move(0, 0);
  await fact(lab, "Maximal").focus();
  await page.keyboard.press("Tab");
  await expect.poll(() => filled(lab, "lower")).toEqual(["c"]);
  await lab.diagram.locator(".canvas").focus();
  for (const key of ["]", "Enter", "]", "]", "Enter"]) await page.keyboard.press(key);
  await expect(fact(lab, "Interval")).toContainText("c, b, a");
});

test("the tree folds, its numbers add up, and a sample is a chain through it", async ({ lab, page }) => {
  await explore(lab, "poset=a>c,b>c,b>d&topic=downsets&fold=0");
  const numbers = async () => (await lab.mark("ways").allTextContents()).sort().join(" ");
  await expect.poll(numbers).toBe(Array(16).fill(1).join(" "));
  await lab.press("Watch it fold");
  await expect.poll(numbers).toBe("1 1 1 1 2 2 3 5");
  await expect(lab.button("Watch it fold")).toBeVisible();
  await lab.click("element b");
  await lab.click("element a");
  await expect(lab.diagram.locator(".explanation")).toContainText("{c, d} is reached in 1 + 1 = 2 ways");
  expect((await lab.mark("sample").getAttribute("d")).split(" ")).toHaveLength(6);
  await expectAccessible(page);

  await explore(lab, "poset=antichain of 8&topic=downsets");
  await expect(lab.mark("level")).toHaveText(["1", "8", "28", "56", "70", "56", "28", "8", "1"]);
});

test("an order is typed or clicked, from either end", async ({ lab, page }) => {
  await explore(lab, "poset=a>c,b>c,b>d&topic=orders");
  const verdict = lab.element.locator(".verdict");
  await expect(lab.element.locator(".balanced")).toHaveText([/^[46]0$/, /^[46]0$/]);
  await lab.element.getByLabel("An order to check").fill("a c b d");
  await expect(verdict).toHaveText("No: b > c, so b must come before c.");
  for (const name of "bdc") await lab.click(`element ${name}`);
  await expect(verdict).toContainText("Yes");
  await expectAccessible(page);
  await page.reload();
  await expect(verdict).toContainText("Yes");
  await lab.tick("List orders from the bottom up");
  await expect(verdict).toHaveText("No: c < a, so c must come before a.");
  await lab.element.getByLabel("The first element").selectOption("d");
  await lab.element.getByLabel("The second element").selectOption("c");
  await expect(fact(lab, "d comes before c")).toContainText("in 2 of the 5 orders");
  await lab.element.getByLabel("The second element").selectOption("b");
  await expect(fact(lab, "d comes before b")).toContainText("in every order");
});

for (const where of ["a host", "the disk"]) {
  test(`the scene goes between the lab and Explore on ${where}`, async ({ lab, page, serve }) => {
    const site = where === "a host" ? (await serve("")).tools : "";
    await page.goto(`${site}index.html#poset=a>c,b>c,b>d&importance=uniform&samples=50`);
    await lab.ready();
    await lab.diagram.locator(".canvas").press("a");
    await page.getByRole("link", { name: "Explore" }).click();
    await expect(fact(lab, "Linear extensions")).toContainText("25");
    await lab.click("element e");
    await page.reload();
    await expect(fact(lab, "Upper bounds")).toContainText("the join is e");
    expect(await lab.link()).toMatch(/explore\.html#.*select=e/);
    await page.getByRole("link", { name: "Lab", exact: true }).click();
    await expect(lab.tree).toBeVisible();
    expect(await lab.element.evaluate((element) => element.importance)).toBe("uniform");
    await page.goBack();
    await expect(fact(lab, "Upper bounds")).toContainText("the join is e");
    await lab.press("My posets");
    await expect(lab.element.getByLabel(/^Name of scene/)).toHaveCount(1);
  });
}

test("an element shows the panels, and says what it cannot select or count", async ({ lab, page, serve }) => {
  const tag =
    '<hasse-lab poset="divisors of 60" panels="diagram facts" select="4, 7" fact="width" conceal></hasse-lab>';
  await page.goto((await serve(SCRIPT + tag)).url);
  await expect(lab.element.getByRole("region", { name: "Facts" })).toContainText("“7” cannot be selected");
  await expect.poll(() => filled(lab, "accent")).toEqual(["10", "15", "4", "6"]);
  await expect(fact(lab, "Linear extensions")).toContainText("Concealed");
  await expect(lab.button("Run")).toHaveCount(0);
  await lab.element.evaluate((element) =>
    Object.assign(element, { poset: "subsets of 8", conceal: false, select: "" }),
  );
  await expect(fact(lab, "Width")).toContainText("70 elements");
  await expect(fact(lab, "Down-sets")).toContainText("Too hard to count");
});

test("the facts and the lattice are exported", async ({ lab, page }) => {
  const saved = async (what) => {
    await lab.press("Export");
    const [download] = await Promise.all([page.waitForEvent("download"), lab.press(what)]);
    await lab.press("Close");
    return String(Buffer.concat(await (await download.createReadStream()).toArray()));
  };
  await explore(lab, `${DIVISORS}&select=4,6`);
  expect(await saved("Facts as CSV")).toMatch(/Upper bounds,"12, 60".*Width,4 elements.*Down-sets,50/s);
  expect(await saved("Diagram as SVG")).toContain("4 ∨ 6");
  await lab.press("Orders");
  expect(await saved("All pairs as CSV")).toContain(String(Number((964 / 2452).toPrecision(6))));
});
