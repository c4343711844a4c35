// The main states against pictures that have been looked at. `npm run pictures` renews them.
import { fileURLToPath } from "node:url";
import { chromiumLaunchOptions } from "../../scripts/browsers.mjs";
import { expect, test } from "./support.mjs";

// The fonts ship with the page, and this file says how they are drawn.
const FONTCONFIG_FILE = fileURLToPath(new URL("../pictures/fonts.conf", import.meta.url));
test.use({ launchOptions: { ...chromiumLaunchOptions(), env: { ...process.env, FONTCONFIG_FILE } } });

const WINDOWS = { laptop: [1366, 650], phone: [390, 664], projector: [1280, 720], course: [600, 720] };
const STATES = {
  first: "",
  step: "poset=divisors of 60&importance=spaces&samples=4&step=4",
  run: "samples=10000",
};

for (const [name, [width, height]] of Object.entries(WINDOWS)) {
  test(`the ${name}'s pictures`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height });
    for (const [state, link] of Object.entries(STATES)) {
      await page.goto("about:blank");
      await lab.open(`#seed=1&${link}${name === "projector" ? "&present" : ""}`);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
        await expect(page).toHaveScreenshot(`${name}-${state}-${colorScheme}.png`);
      }
    }
  });
}
