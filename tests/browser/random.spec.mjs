import { estimate, parse } from "../../dist/engine.js";
import { expect, test } from "./support.mjs";

const KEYS =
  "s s s s S b p r R c a a l x n ] ] [ Enter Enter Escape Delete ArrowDown ArrowLeft ArrowUp Shift+ArrowUp + - 0 Control+z Control+y".split(
    " ",
  );
const BUTTONS = "Step Step Back Play Reset Tidy Text".split(" ");
const TABS = ["Convergence", "Distribution", "Compare", "Orders", "Why it works"];
const FUNCTIONS = ["uniform", "descendants", "spaces", "shared", "ideal", "formula", "weights"];

test("through hundreds of random actions, nothing breaks and the numbers are the engine's", async ({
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
    const box = random() < 0.75 && any(boxes.filter(({ x, y }) => x > 0 && x < 1200 && y > 115 && y < 600));
    return box ? [box.x + box.width / 2, box.y + box.height / 2] : [random() * 1280, 120 + random() * 230];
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
        () => lab.tab(any(TABS)),
        () => lab.inMenu(page.getByLabel("Shuffle"), (button) => button.click()),
        () => page.getByLabel("Importance").selectOption(any(FUNCTIONS)),
        () => lab.inMenu(page.getByLabel("Split"), (box) => box.click()),
      ])(),
  ];
  // All in one task, so that a run cannot move on between one reading and the next.
  const onShow = () =>
    lab.element.evaluate(async (element) => {
      await element.ready;
      const { poset, importance, recursive, seed, results, shadowRoot } = element;
      const names = [...shadowRoot.querySelectorAll("[data-mark^=element]")].map(({ dataset }) =>
        dataset.mark.slice(8),
      );
      return { poset, method: { importance, recursive, seed }, results, names };
    });
  const toggleRunTo = async (running) => {
    if ((await lab.button("Pause").isVisible()) !== running)
      await page.getByRole("button", { name: /^(Run|Pause)$/ }).click();
  };
  const settingsChecked = new Set();
  const check = async () => {
    await expect(lab.element).not.toContainText(/crash|undefined|NaN|Cannot read/);
    // The `poset` property follows an edit a moment later.
    await expect(async () => {
      const { poset, method, results, names } = await onShow();
      expect(parse(poset, { format: "relations" }).elements).toEqual(names);
      if (results.samples === 0) return;
      expect(results).toEqual(
        estimate(parse(poset, { format: "relations" }), { ...method, samples: results.samples }),
      );
      settingsChecked.add(JSON.stringify([poset, method]));
    }).toPass({ timeout: 20_000 });
  };
  await lab.open();
  for (let count = 1; count <= 300; count++) {
    await any(actions)();
    if (count % 10 === 0) await check();
    // Most actions end the run, so some samples are added to whatever they have left.
    if (count % 30 === 0) {
      await toggleRunTo(true);
      await expect.poll(() => lab.samples()).toBeGreaterThan(3);
      await toggleRunTo(false);
      await check();
    }
  }
  expect(settingsChecked.size).toBeGreaterThan(3);
});
