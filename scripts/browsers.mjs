// Where the tests find their browsers. Playwright's configuration and the Node tests both read this.
import { existsSync } from "node:fs";
import { findOnPath } from "./shell.mjs";

/** The Chromium that CHROMIUM names, or else an installed one. Undefined leaves Playwright to use its own. */
export function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  const applications = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ];
  return process.env.CHROMIUM || names.map(findOnPath).find(Boolean) || applications.find(existsSync);
}

/** The Firefox that FIREFOX names, or else an installed one, if there is any. */
export function firefoxPath() {
  const applications = [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ];
  return (
    process.env.FIREFOX ||
    ["firefox", "firefox-esr"].map(findOnPath).find(Boolean) ||
    applications.find(existsSync)
  );
}

/** WebKitGTK's WebDriver server, which Debian and Ubuntu have as webkit2gtk-driver, if it can be given a screen. */
export function webKitDriverPath() {
  return findOnPath("xvfb-run") && findOnPath("WebKitWebDriver");
}

/** Options for Playwright's `chromium.launch`. The flags keep the browser from calling home. */
export function chromiumLaunchOptions() {
  return {
    executablePath: chromiumPath(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
    ],
  };
}
