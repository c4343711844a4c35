import { readFileSync } from "node:fs";
import { withLab } from "../browser.mjs";
import { matrixFile } from "../posets.mjs";
import { duration, table } from "../report.mjs";

export const title = "The page at 150 elements";

const ROUNDS = 5;
/** The browser and the page are both new, and go on loading and compiling for a while. */
const START_UP_MS = 2000;

async function drag({ page }) {
  for (let turn = 0; turn < 4; turn++) {
    const { x, y } = await page.evaluate(() => {
      // At this size the elements are dots, and the last path holds the maximal ones.
      const dots = document
        .querySelector("hasse-lab")
        .shadowRoot.querySelector(".diagram .camera > g:last-child > path:last-child");
      const [x, y] = dots.getAttribute("d").slice(1).split(" ").map(Number);
      return new DOMPoint(x, y).matrixTransform(dots.getScreenCTM()).toJSON();
    });
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 10, { steps: 25 });
    await page.mouse.up();
    await page.waitForTimeout(300);
  }
}

async function round(lab) {
  const repeat = async (keys, count) => {
    for (let turn = 0; turn < count; turn++) for (const key of keys) await lab.press(key, 150);
  };
  const activities = {
    Importing: () =>
      lab.paste(readFileSync(matrixFile("paper-150"), "utf8")).then(() => lab.page.waitForTimeout(1500)),
    "Editing: drags, additions and undo": async () => {
      await drag(lab);
      await repeat(["a", "Control+z"], 6);
    },
    Stepping: () => repeat(["s"], 25),
    Running: () => lab.press("r", 15_000),
  };
  await lab.page.waitForTimeout(START_UP_MS);
  const watched = {};
  for (const [name, activity] of Object.entries(activities)) watched[name] = await lab.watch(activity);
  return watched;
}

export async function measure() {
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await withLab(round));
  const row = (name) => {
    const rates = rounds.map((watched) => watched[name].fps).sort((a, b) => a - b);
    const median = rates[ROUNDS >> 1];
    const tasks = rounds.flatMap((watched) => watched[name].tasks);
    return {
      Activity: name,
      "Frames a second: median (least)": `${Math.round(median)} (${Math.round(rates[0])})`,
      "Tasks over 50 ms": tasks.length
        ? `${tasks.length}, the longest ${duration(Math.max(...tasks))}`
        : "none",
    };
  };
  return table(Object.keys(rounds[0]).map(row));
}
