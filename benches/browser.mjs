// The built page in headless Chromium, with a watch on its main thread.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../scripts/browsers.mjs";
import { dist } from "../scripts/paths.mjs";
import { Absent } from "./native.mjs";

export function launch() {
  return chromium.launch(chromiumLaunchOptions()).catch(() => {
    throw new Absent("Chromium was not found. CHROMIUM may name it.");
  });
}

/** Opens the lab in a browser of its own, which believes that it has `cores` cores, and runs `job` on it. */
export async function withLab(job, cores) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    if (cores)
      await page.addInitScript(
        (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
        cores,
      );
    await page.goto(pathToFileURL(join(dist, "index.html")).href);
    await page.evaluate(() => document.querySelector("hasse-lab").ready);
    return await job(new Lab(page, browser));
  } finally {
    await browser.close();
  }
}

/** It acts through keys, points and events: a search by role would itself be a long task. */
class Lab {
  constructor(page, browser) {
    Object.assign(this, { page, browser });
  }

  /** Pastes text, and resolves with the seconds until the first weights are drawn. */
  paste(text) {
    return this.page.evaluate(async (content) => {
      const element = document.querySelector("hasse-lab");
      const root = element.shadowRoot.querySelector(".lab");
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", content);
      const began = performance.now();
      root.focus();
      root.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
      await new Promise((resolve) => element.addEventListener("change", resolve, { once: true }));
      await element.ready;
      await new Promise(requestAnimationFrame);
      return (performance.now() - began) / 1000;
    }, text);
  }

  async press(key, wait = 0) {
    await this.page.keyboard.press(key);
    await this.page.waitForTimeout(wait);
  }

  /** Samples a second, counted between two `sample` events at least `milliseconds` apart. */
  rate(milliseconds) {
    return this.page.evaluate(async (span) => {
      const element = document.querySelector("hasse-lab");
      const next = () =>
        new Promise((resolve) =>
          element.addEventListener("sample", ({ detail }) => resolve([detail.samples, performance.now()]), {
            once: true,
          }),
        );
      const [first, from] = await next();
      await new Promise((resolve) => setTimeout(resolve, span));
      const [last, to] = await next();
      return (1000 * (last - first)) / (to - from);
    }, milliseconds);
  }

  /** The frames a second while `job` runs, and the tasks of over 50 ms, in seconds. */
  async watch(job) {
    await this.page.evaluate(() => {
      const seen = { frames: 0, began: performance.now(), tasks: [] };
      window.seen = seen;
      const count = () => window.seen === seen && ++seen.frames && requestAnimationFrame(count);
      requestAnimationFrame(count);
      new PerformanceObserver((list) =>
        seen.tasks.push(...list.getEntries().map((task) => task.duration / 1000)),
      ).observe({ type: "longtask" });
    });
    const result = await job();
    await this.page.waitForTimeout(100);
    const watched = await this.page.evaluate(() => {
      const { frames, began, tasks } = window.seen;
      window.seen = undefined;
      return { fps: (1000 * frames) / (performance.now() - began), tasks };
    });
    return { ...watched, result };
  }

  /** Bytes of the page's process, workers included, and of its JavaScript heap after a collection. */
  async memory() {
    const outer = await this.browser.newBrowserCDPSession();
    const inner = await this.page.context().newCDPSession(this.page);
    await inner.send("HeapProfiler.collectGarbage");
    const { usedSize } = await inner.send("Runtime.getHeapUsage");
    const { processInfo } = await outer.send("SystemInfo.getProcessInfo");
    const sizes = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => 1024 * Number(execFileSync("ps", ["-o", "rss=", "-p", String(id)])));
    return { resident: Math.max(...sizes), heap: usedSize };
  }
}
