// No late answer overrides a later request. tests/unit has the cases that need no browser.
import { expect, test } from "./support.mjs";

/** Lets a test hold back the page's calls to its workers, by their name. */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.held = { name: undefined, calls: [] };
    Worker.prototype.postMessage = function (call) {
      const name = call.name === "walk" ? call.args[0].importance : call.name;
      if (name && name === held.name) held.calls.push(() => postMessage.call(this, call));
      else postMessage.call(this, call);
    };
  }),
);

/** Does `first`, whose call is held back, then `second`, and then lets the call through. */
async function overtake(page, name, first, second) {
  await page.evaluate((name) => Object.assign(held, { name }), name);
  await first();
  await page.waitForFunction(() => held.calls.length > 0);
  await second();
  await page.evaluate(() => {
    held.name = undefined;
    for (const send of held.calls.splice(0)) send();
  });
}

test("the lab ends on the function that was chosen last", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Reveal the exact count");
  await expect(lab.summary).toContainText(/Exact count\s*25/);
  const menu = page.getByLabel("Importance");
  await overtake(
    page,
    "ideal",
    () => menu.selectOption("ideal"),
    () => lab.choose("uniform"),
  );
  // This waits its turn behind the late answer.
  await lab.tab("Distribution");
  await expect(lab.mark("exact bars")).toHaveAttribute("d", /\d/);
  await expect(menu).toHaveValue("uniform");
});

test("an example that is slow to build is not opened once its dialog is closed", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  const choose = async () => {
    await lab.press("Examples");
    await page.getByRole("button", { name: /^Subsets/ }).click();
  };
  await overtake(page, "example", choose, () => lab.press("Close", "Examples", "Open"));
  await page.getByLabel("Or paste text").fill("x > y");
  await lab.press("Read");
  await lab.expectRelations("x > y");
  await lab.press("Undo");
  await lab.expectRelations("a > b");
});

test("a slow import does not close the dialog that was opened after it", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Examples", "Open");
  await page.getByLabel("Or paste text").fill("x > y");
  await overtake(
    page,
    "read",
    () => lab.press("Read"),
    () => lab.press("Close", "Help and keys"),
  );
  await lab.expectRelations("x > y");
  await expect(page.getByRole("dialog")).toContainText("Every maximal element has weight 1.");
});

test("saving to the address does not overwrite a link that was followed meanwhile", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  const follow = () => page.evaluate(() => Object.assign(location, { hash: "#poset=x>y" }).hash);
  await overtake(page, "link", () => lab.press("Shuffle"), follow);
  await lab.expectRelations("x > y");
});

test("typing takes effect before the button that is pressed next", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  await lab.press("Text");
  const box = page.getByLabel("The poset as text");
  await expect(box).not.toHaveValue("");
  await box.evaluate((box) => {
    box.focus();
    box.value = "x > y";
    box.dispatchEvent(new Event("input"));
    const clear = [...box.getRootNode().querySelectorAll("button")].find(
      ({ textContent }) => textContent === "Clear",
    );
    clear.focus();
    clear.click();
  });
  await lab.expectRelations();
  await lab.press("Undo");
  await lab.expectRelations("x > y");
});

test("at 2,000 elements, ten nudges move an element ten steps", async ({ lab, page }) => {
  await lab.open(`#poset=${Array.from({ length: 2000 }, (_, k) => `e${k}`).join(">")}`);
  const across = async () => {
    await lab.ready();
    await lab.press("Export");
    const saved = JSON.parse(await lab.download("Whole scene as JSON"));
    await lab.press("Close");
    return saved.positions[0][0];
  };
  const before = await across();
  await lab.diagram.locator(".canvas").press("]");
  for (let nudge = 0; nudge < 10; nudge++) await page.keyboard.press("Shift+ArrowRight");
  expect(await across()).toBe(before + 200);
});

test("a worker that fails to start is replaced, and the run uses workers", async ({ lab, page }) => {
  await page.addInitScript(() => {
    let starts = 0;
    window.Worker = new Proxy(Worker, {
      construct: (real, [script]) =>
        new real(++starts === 1 ? URL.createObjectURL(new Blob(["throw 1"])) : script),
    });
  });
  await lab.open();
  await lab.runTo(100);
  expect(page.workers().length).toBeGreaterThan(2);
});
