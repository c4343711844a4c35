// Records docs/sample.png, the README's animation of one sample and then of many, from the last build.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import UPNG from "upng-js";
import { chromiumLaunchOptions } from "./browsers.mjs";
import { dist, root } from "./paths.mjs";
import { say } from "./shell.mjs";

const SIZE = { width: 1200, height: 620 };
const SCENE = "poset=a,b,c,a>d,b>d,b>e,c>e,d>f,e>f,e>g&seed=2";
const STEPS = 7;
/** How long each picture is held, in milliseconds. */
const OPENING = 1800;
const STEP = 1300;
const TENFOLD = 700;
const CLOSING = 3500;
const COLOURS = 128;

const browser = await chromium.launch(chromiumLaunchOptions());
const page = await browser.newPage({ viewport: SIZE, reducedMotion: "reduce", colorScheme: "light" });

/** @param {string} moment Parameters of a link. */
async function picture(moment) {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(join(dist, "index.html"))}#${SCENE}&${moment}`);
  await page.locator(".tree [data-mark]").first().waitFor({ state: "attached" });
  await page.locator("hasse-lab").evaluate((lab) => Reflect.get(lab, "ready"));
  await page.waitForTimeout(500);
  return UPNG.toRGBA8(UPNG.decode(new Uint8Array(await page.screenshot()).buffer))[0];
}

const frames = [{ pixels: await picture("step=0"), delay: OPENING }];
for (let step = 1; step <= STEPS; step++) {
  frames.push({ pixels: await picture(`step=${step}`), delay: step < STEPS ? STEP : OPENING });
}
for (let power = 1; power <= 4; power++)
  frames.push({ pixels: await picture(`samples=${10 ** power}`), delay: power < 4 ? TENFOLD : CLOSING });
await browser.close();

const file = join(root, "docs", "sample.png");
const pixels = frames.map((frame) => frame.pixels);
const delays = frames.map((frame) => frame.delay);
writeFileSync(file, Buffer.from(UPNG.encode(pixels, SIZE.width, SIZE.height, COLOURS, delays)));
say(`${file} has ${frames.length} frames and ${statSync(file).size} bytes.`);
