import { existsSync } from "node:fs";
import { chromiumPath } from "../browsers.mjs";
import { attempt, Failure, packaged, say } from "../shell.mjs";

const DOWNLOAD_TIME_LIMIT_MS = 600_000;

/** Has Playwright download its own Chromium, if the machine has none. */
export async function setUpChromium() {
  if (chromiumPath()) return;
  // The npm packages may have been installed since this process began.
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;
  say("Downloading Chromium for the browser tests.");
  const install = packaged("@playwright/test", "playwright", "install", "chromium");
  if (!attempt(install, { timeout: DOWNLOAD_TIME_LIMIT_MS })) {
    throw new Failure("The tests need Chromium or Chrome. Put it on PATH, or set CHROMIUM to its path.");
  }
}
