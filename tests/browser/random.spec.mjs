import { estimate, parse } from "../../dist/engine.js";
import { expect, test } from "./support.mjs";

const KEYS =
  "s s s s b p r R a a l x n ] ] [ Enter Enter Escape Delete ArrowDown ArrowLeft ArrowUp Shift+ArrowUp + - 0 Control+z Control+y".split(
    " ",
  );
const BUTTONS = "Step Step Back Play Run Reset Undo Redo Tidy Text Shuffle".split(" ");
const TABS = ["Convergence", "Distribution", "Compare", "Orders"];
const FUNCTIONS = ["uniform", "descendants", "spaces", "shared", "ideal", "formula"];

test("after hundreds of random actions, nothing has broken and the numbers are still the engine's", async ({
  lab,
  page,
}) => {
  test.slow();
  let state = Number(process.env.SEED ?? 1);
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const any = (items) => items[Math.floor(random() * items.length)];
  const somewhere = async () => {
    const boxes = await lab.element
      .locator("[data-mark^=element], [data-mark^=node]")
      .evaluateAll((marks) => marks.slice(0, 24).map((mark) => mark.getBoundingClientRect().toJSON()));
    const box = random() < 0.75 && any(boxes.filter(({ x, y }) => x > 0 && x < 1200 && y > 80 && y < 330));
    return box ? [box.x + box.width / 2, box.y + box.height / 2] : [random() * 1280, 90 + random() * 250];
  };
  const actions = [
    () => page.keyboard.press(any(KEYS)),
    () => page.keyboard.press(any(KEYS)),
    async () => page.mouse.click(...(await somewhere())),
    async () => {
      await page.mouse.move(...(await somewhere()));
      await page.mouse.down();
      await page.mouse.move(...(await somewhere()), { steps: 2 });
      await page.mouse.up();
    },
    () => lab.button(any(BUTTONS)).click({ force: true }),
    () =>
      any([
        () => page.getByRole("tab", { name: any(TABS) }).click(),
        () => page.getByLabel("Importance").selectOption(any(FUNCTIONS)),
        () => page.getByLabel("Split").click(),
      ])(),
  ];
  await lab.open();
  for (let count = 0; count < 300; count++) await any(actions)();

  await lab.press("Reset");
  await expect(lab.element).not.toContainText(/crash|undefined|NaN|Cannot read/);
  const results = await lab.runTo(50);
  const { poset, ...method } = await lab.element.evaluate(({ poset, importance, recursive, seed }) => ({
    poset,
    importance,
    recursive,
    seed,
  }));
  expect(results).toEqual(estimate(parse(poset), { ...method, samples: results.samples }));
});
