// The ways of answering, with real pointers and keys. The marking itself is tested beside the Rust.
import { Exercise } from "./exercise.mjs";
import { expect, expectAccessible, test } from "./support.mjs";

/** c and d are both just above e and f, between the top a and the bottom b. */
const BOW_TIE = "a>c,a>d,c>e,c>f,d>e,d>f,e>b,f>b";

async function open(page, poset, settings) {
  await page.goto(`index.html#poset=${poset}&practice=${settings}`);
  return new Exercise(page);
}

test("a decimal comma is read, and Enter twice spends one try, also after a reload", async ({ page }) => {
  const count = await open(page, "a,b,c,d,e,f,g", "count");
  await count.type("5,041");
  await count.hears("Not quite");
  await page.keyboard.press("Enter");
  await count.hears("costs no try");
  await page.reload();
  await count.type("５０４１");
  await count.hears("costs no try");
  await count.type("5.040");
  await count.hears("Your score is 66.67%");
});

test("Enter twice on the end of an order, or of the list, costs nothing", async ({ page }) => {
  const orders = await open(page, "a>c,b>c", "orders");
  await orders.press("a", "b");
  await orders.button("c").focus();
  await Promise.all([page.keyboard.press("Enter"), page.keyboard.press("Enter")]);
  await orders.hears("a, b, c obeys");
  await orders.button("That is all of them").press("Enter");
  await orders.hears("There are more");
  await orders.press("That is all of them");
  await orders.hears("costs no try");
  await orders.press("Spend a try on help");
  await orders.hears("An order that you lack begins b");
  await orders.press("b", "a", "c", "That is all of them");
  // The parts earn 1, 1/3 and 1.
  await orders.hears("Your score is 77.78%");
});

test("bounds are pressed beside the ringed elements, and a witness is any pair that fails", async ({
  page,
}) => {
  const bounds = await open(page, BOW_TIE, "bounds");
  await expect(bounds.prompt).toHaveText("Press every upper bound of e and f.");
  await bounds.press("c", "d", "Check");
  await bounds.hears("stops at the nearest");
  await expectAccessible(page);
  await bounds.press("a", "Check");
  await bounds.hears("Press every lower bound");

  const lattice = await open(page, BOW_TIE, "lattice");
  await lattice.press("It is a lattice");
  await lattice.hears("are not enough");
  await lattice.press("a", "d", "c", "Check");
  await lattice.hears("c and d have no meet");
  await lattice.hears("Your score is 66.67%");
});

test("from the bottom, an order begins with a minimal element, and is kept apart from the one from the top", async ({
  page,
}) => {
  const sort = await open(page, "a>b>c,a>d", "sort&from=bottom");
  await expect(sort.task).toContainText("bottom first");
  await sort.press("a", "b", "d", "c", "Check");
  await sort.hears("backwards. Begin at the bottom");
  await expectAccessible(page);
  await sort.press("Clear", "c", "a", "Take one back", "d", "b", "a", "Check");
  await sort.hears("c, d, b, a obeys");
  expect((await sort.poset()).covers).toContainEqual(["a", "b"]);
  await open(page, "a>b>c,a>d", "sort");
  await expect(sort.task).toContainText("top first");
  await expect(sort.status).toHaveText("Press every element, in a valid order.");
});
