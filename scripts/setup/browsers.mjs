// The browsers for the tests: those that are installed, or else Debian's, or else Playwright's own Chromium.
import { existsSync } from "node:fs";
import { chromiumPath, firefoxPath } from "../browsers.mjs";
import { attempt, Failure, findOnPath, packaged, say } from "../shell.mjs";
import { apt, commandForUser } from "./apt.mjs";

const DOWNLOAD_TIME_LIMIT_MS = 600_000;
/** Playwright tries five times, so its own 30 seconds would add up to minutes where nothing answers. */
const SILENCE_LIMIT_MS = 5000;
/** A bare Debian has no font at all. */
const FONTS = "fonts-dejavu-core";

const BROWSERS = {
  Chromium: {
    packages: ["chromium"],
    advice: "Put Chromium or Chrome on PATH, or set CHROMIUM to its path.",
    async isInstalled() {
      if (chromiumPath()) return true;
      // The npm packages may have been installed since this process began.
      const { chromium } = await import("@playwright/test");
      return existsSync(chromium.executablePath());
    },
  },
  Firefox: {
    packages: ["firefox-esr"],
    advice: "Put Firefox on PATH, or set FIREFOX to its path.",
    isInstalled: async () => Boolean(firefoxPath()),
  },
  WebKit: {
    packages: ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"],
    advice: "Put WebKitWebDriver, xvfb-run, xauth and dbus-launch on PATH.",
    isInstalled: async () => ["WebKitWebDriver", "xvfb-run", "xauth", "dbus-launch"].every(findOnPath),
  },
};

/** @typedef {keyof typeof BROWSERS} Browser */

/** All that the set-up asks of a machine, so that a test can stand in for one. */
const THIS_MACHINE = {
  apt,
  say,
  /** @param {Browser} browser */
  has: (browser) => BROWSERS[browser].isInstalled(),
  downloadChromium() {
    const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: String(SILENCE_LIMIT_MS), ...process.env };
    const install = packaged("@playwright/test", "playwright", "install", "chromium");
    attempt(install, { env, timeout: DOWNLOAD_TIME_LIMIT_MS });
  },
};

/**
 * Outside CI, the tests in Firefox and WebKit are skipped if the browser is missing.
 * @returns {Browser[]}
 */
export function browsersForTests(isCi = Boolean(process.env.CI), platform = process.platform) {
  if (!isCi) return ["Chromium"];
  return platform === "linux" ? ["Chromium", "Firefox", "WebKit"] : ["Chromium", "Firefox"];
}

/** @param {Browser[]} wanted */
export async function setUpBrowsers(wanted, machine = THIS_MACHINE) {
  const findMissing = async () => {
    const present = await Promise.all(wanted.map(machine.has));
    return wanted.filter((_, index) => !present[index]);
  };
  let missing = await findMissing();
  // Debian's comes first: it needs only the registry, and it brings the libraries that a download would lack.
  if (missing.length > 0 && machine.apt.mayInstall) {
    machine.say(`Installing Debian's ${missing.join(", ")} for the browser tests.`);
    machine.apt.install(packagesFor(missing));
    missing = await findMissing();
  }
  if (missing.includes("Chromium")) {
    machine.say("Downloading Chromium for the browser tests.");
    machine.downloadChromium();
    missing = await findMissing();
  }
  if (missing.length === 0) return;
  const advice = missing.map((browser) => BROWSERS[browser].advice);
  if (machine.apt.isPresent) advice.push(`Or run \`${commandForUser(packagesFor(missing))}\`.`);
  throw new Failure(`The tests need ${missing.join(", ")}. ${advice.join(" ")}`);
}

/** @param {Browser[]} browsers */
function packagesFor(browsers) {
  return [...browsers.flatMap((browser) => BROWSERS[browser].packages), FONTS];
}
