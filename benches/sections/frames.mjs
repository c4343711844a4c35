import { readFileSync } from "node:fs";
import { withLab } from "../browser.mjs";
import { matrixFile } from "../posets.mjs";
import { duration, table, verdict } from "../report.mjs";

export const title = "The page at 150 elements";

/** One dropped frame in thirty still counts as 60 a second. */
const FULL_RATE = 58;

async function drag({ page }) {
  for (let round = 0; round < 4; round++) {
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

export function measure() {
  return withLab(async (lab) => {
    const repeat = async (keys, count) => {
      for (let round = 0; round < count; round++) for (const key of keys) await lab.press(key, 150);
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
    const rows = [];
    for (const [name, activity] of Object.entries(activities)) {
      const { fps, tasks } = await lab.watch(activity);
      const longest = tasks.length ? `${tasks.length}, the longest ${duration(Math.max(...tasks))}` : "none";
      rows.push({
        Activity: name,
        "Frames a second": Math.round(fps),
        "Tasks over 50 ms": longest,
        Reach: verdict(fps >= FULL_RATE && !tasks.length),
      });
    }
    return table(rows);
  });
}
