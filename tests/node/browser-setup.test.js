import assert from "node:assert/strict";
import { test } from "node:test";
import { browsersForTests, setUpBrowsers } from "../../scripts/setup/browsers.mjs";

const UNDER_CI = browsersForTests(true, "linux");
const BROWSER_IN = { chromium: "Chromium", "firefox-esr": "Firefox", "webkit2gtk-driver": "WebKit" };

/** By default a fresh Debian, run by root, that reaches only its registry. `done` lists what was tried on it. */
function machineWith({ browsers = [], debian = true, root = true, registry = true, internet = false } = {}) {
  const installed = new Set(browsers);
  const done = [];
  return {
    done,
    say() {},
    has: async (browser) => installed.has(browser),
    downloadChromium() {
      done.push("download");
      if (internet) installed.add("Chromium");
    },
    apt: {
      isPresent: debian,
      mayInstall: debian && root,
      install(packages) {
        done.push(packages.join(" "));
        if (registry) for (const name of packages) installed.add(BROWSER_IN[name]);
      },
    },
  };
}

async function stepsTaken(wanted, facts) {
  const machine = machineWith(facts);
  await setUpBrowsers(wanted, machine);
  return machine.done;
}

test("root on a fresh Debian gets its Chromium, and waits for no download", async () => {
  assert.deepEqual(await stepsTaken(browsersForTests(false, "linux")), ["chromium fonts-dejavu-core"]);
});

test("under CI it also gets Firefox and WebKit, but nothing that it has already", async () => {
  assert.deepEqual(await stepsTaken(UNDER_CI, { browsers: ["Chromium"] }), [
    "firefox-esr webkit2gtk-driver xvfb xauth dbus-x11 fonts-dejavu-core",
  ]);
  assert.deepEqual(await stepsTaken(UNDER_CI, { browsers: ["Chromium", "Firefox", "WebKit"] }), []);
});

test("CI on another system does without WebKit", async () => {
  const facts = { browsers: ["Chromium", "Firefox"], debian: false };
  assert.deepEqual(await stepsTaken(browsersForTests(true, "darwin"), facts), []);
});

test("Chromium is downloaded where it cannot be installed", async () => {
  for (const facts of [{ root: false }, { debian: false }])
    assert.deepEqual(await stepsTaken(["Chromium"], { ...facts, internet: true }), ["download"]);
  assert.equal((await stepsTaken(["Chromium"], { registry: false, internet: true })).at(-1), "download");
});

test("another user is told the command for just what is missing", async () => {
  const machine = machineWith({ root: false, browsers: ["WebKit"] });
  await assert.rejects(
    setUpBrowsers(UNDER_CI, machine),
    /need Chromium, Firefox\..*sudo apt-get install --yes --no-install-recommends chromium firefox-esr fonts/,
  );
  assert.deepEqual(machine.done, ["download"]);
});

test("off Debian, the advice names no Debian command", async () => {
  await assert.rejects(stepsTaken(["Chromium"], { debian: false }), /set CHROMIUM to its path\.$/);
});
