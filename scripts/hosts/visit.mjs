import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect as impatient } from "@playwright/test";
import { chromiumLaunchOptions } from "../browsers.mjs";

const expect = impatient.configure({ timeout: 20_000 });

const WINDOWS = { laptop: { width: 1366, height: 650 }, phone: { width: 390, height: 664 } };

/**
 * Uses the lab in a host's page, in each window, and leaves a picture beside the page. It says what it found.
 * @param {string} file
 */
export async function visit(file) {
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const lines = [];
    for (const [name, viewport] of Object.entries(WINDOWS)) {
      const page = await browser.newPage({ viewport });
      // The hosts' themes ask other servers for fonts and scripts, which the lab does not need.
      await page.route(/^https?:/, (route) => route.abort());
      await page.goto(pathToFileURL(file).href);
      const isFramed = (await page.locator("hasse-lab").count()) === 0;
      const lab = (isFramed ? page.locator("iframe").first().contentFrame() : page).locator("hasse-lab");
      const button = (/** @type {string} */ text) => lab.getByRole("button", { name: text, exact: true });

      await button("Step").click();
      await expect(lab.locator(".product")).toHaveText("2");
      const { x = 0, width = 0, height = 0 } = (await lab.boundingBox()) ?? {};
      expect(x + width, "The lab's right edge").toBeLessThanOrEqual(viewport.width);
      await page.screenshot({ path: join(dirname(file), `${name}.png`) });
      await lab.getByLabel("More").click();
      await button("Export").click();
      await expect(lab.getByRole("dialog")).toBeInViewport({ ratio: 0.99 });
      lines.push(`on a ${name} it is ${Math.round(width)}×${Math.round(height)}, and Step and Export work.`);
      if ((await page.locator(".exercise iframe").count()) > 0) {
        const exercise = page.frameLocator(".exercise iframe");
        await exercise.getByRole("textbox").fill("5");
        await exercise.getByRole("button", { name: "Check" }).click();
        await expect(exercise.locator("form")).toContainText("Your score is 100%");
        lines.push(`on a ${name} its exercise is marked.`);
      }
      await page.close();
    }
    return lines;
  } finally {
    await browser.close();
  }
}
