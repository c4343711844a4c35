import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist } from "../../scripts/paths.mjs";
import { launch } from "../browser.mjs";
import { duration, table } from "../report.mjs";

export const title = "Listing the 16,999 posets of 8 elements";

const ROUNDS = 5;
const FUNCTIONS = {
  descendants: "function=descendants",
  spaces: "function=spaces",
  race: "function=race",
  "d^2": "function=formula&formula=d^2",
};

/** Runs in the page before its own script. Resolves once the wall is drawn, with times from the start of loading. */
function watchListing() {
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
  window.listed = new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector(".wall a")) return requestAnimationFrame(look);
      const seconds = performance.now() / 1000;
      const said = document.querySelector(".answer").textContent;
      // The task that drew the wall is reported a moment later.
      setTimeout(() => resolve({ seconds, said, tasks: tasks.map((task) => task.duration / 1000) }), 200);
    };
    look();
  });
}

/** In a new browser each time, so that loading the engine and starting the workers are counted. */
async function round(question) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
    await page.addInitScript(watchListing);
    await page.goto(`${pathToFileURL(join(dist, "search.html"))}#size=8&sort=worst&${question}`);
    const listed = await page.evaluate(() => window.listed);
    if (!listed.said.includes("16,999 posets")) throw new Error(`The page said: ${listed.said}`);
    return listed;
  } finally {
    await browser.close();
  }
}

export async function measure() {
  const rows = [];
  for (const [name, question] of Object.entries(FUNCTIONS)) {
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await round(question));
    const seconds = rounds.map((listed) => listed.seconds).sort((a, b) => a - b);
    const tasks = rounds.flatMap((listed) => listed.tasks);
    rows.push({
      "With the variance of": `\`${name}\``,
      "From opening the link to the wall: median (most)": `${duration(seconds[ROUNDS >> 1])} (${duration(seconds.at(-1))})`,
      "Longest task": tasks.length ? duration(Math.max(...tasks)) : "under 50 ms",
    });
  }
  return table(rows);
}
