import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./scripts/browsers.mjs";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous limits: they are there to end a hang, not to measure speed.
  timeout: 120_000,
  expect: { timeout: 20_000, toHaveScreenshot: { threshold: 0.3, maxDiffPixelRatio: 0.004 } },
  snapshotPathTemplate: "tests/pictures/{arg}{ext}",
  use: {
    baseURL: new URL("dist/", import.meta.url).href,
    viewport: { width: 1280, height: 800 },
    launchOptions: chromiumLaunchOptions(),
    screenshot: "only-on-failure",
  },
});
