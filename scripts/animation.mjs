// Records docs/sample.png, the README's animation of one sample being drawn, from the last build.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import UPNG from "upng-js";
import { chromiumLaunchOptions } from "./browsers.mjs";
import { dist, root } from "./paths.mjs";
import { say } from "./shell.mjs";

const SIZE = { width: 760, height: 400 };
const SCENE =
  "poset=a>c,b>c,b>d&importance=descendants&seed=1&panels=diagram,tree&hide=bar,settings&readonly";
const STEPS = 4;
/** How long each picture is held, in milliseconds. */
const OPENING = 1800;
const DRAW = 1100;
const DELETE = 1500;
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
  frames.push({ pixels: await picture(`step=${step}&beat=draw`), delay: DRAW });
  frames.push({ pixels: await picture(`step=${step}`), delay: step < STEPS ? DELETE : CLOSING });
}
await browser.close();

const file = join(root, "docs", "sample.png");
const pixels = frames.map((frame) => frame.pixels);
const delays = frames.map((frame) => frame.delay);
writeFileSync(file, Buffer.from(UPNG.encode(pixels, SIZE.width, SIZE.height, COLOURS, delays)));
say(`${file} has ${frames.length} frames and ${statSync(file).size} bytes.`);
