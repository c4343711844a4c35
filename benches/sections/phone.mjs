import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../../scripts/paths.mjs";
import { TYPES } from "../../scripts/serve/server.mjs";
import { launch } from "../browser.mjs";
import { duration, figure, table } from "../report.mjs";

// Chromium slows only the page's own thread, so the workers run at the machine's full speed.
export const title = "A slow phone";

const ROUNDS = 5;
const SLOWDOWN = 4;
const LINE = { offline: false, latency: 150, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8 };

/** Serves dist/ with ten minutes' caching, and counts the bytes that it sends. */
async function host(gzip) {
  const packed = (name) => (gzip ? gzipSync : Buffer.from)(readFileSync(join(dist, name)));
  const files = new Map(readdirSync(dist).map((name) => [`/${name}`, packed(name)]));
  const site = { sent: 0 };
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    site.sent += files.get(url).length;
    const headers = { "content-type": TYPES[extname(url)], "cache-control": "max-age=600" };
    response.writeHead(200, gzip ? { ...headers, "content-encoding": "gzip" } : headers).end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/`, close });
}

/** Runs in the page from its start. It presses Step as soon as there is one, and waits for the outcome. */
function watch() {
  const frame = () => new Promise(requestAnimationFrame);
  const found = async (selector) => {
    for (; ; await frame()) {
      const match = (document.querySelector("hasse-lab")?.shadowRoot ?? document).querySelector(selector);
      if (match) return match;
    }
  };
  const shown = async (...selectors) => {
    for (const selector of selectors) await found(selector);
    await frame();
    return performance.now() / 1000;
  };
  window.times = (async () => {
    if (location.pathname.includes("lesson"))
      return { working: await shown("#orders [data-part=question] [data-mark]") };
    const diagram = shown("[data-mark^=element]");
    (await found(".transport .step")).click();
    // Back is enabled once a choice has been made.
    const working = await shown(".buttons > [aria-disabled=false]:first-child", ".tree [data-mark]");
    return { diagram: await diagram, working, stepped: await shown("[data-mark^=place]") };
  })();
}

/** Opens the pages in turn in a new browser, and reports on the last. */
async function visit(site, pages) {
  const browser = await launch();
  try {
    const page = await browser.newPage({
      viewport: { width: 390, height: 664 },
      isMobile: true,
      hasTouch: true,
    });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", LINE);
    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await page.addInitScript(watch);
    let times;
    for (const name of pages) {
      site.sent = 0;
      await page.goto(`${site.url}${name}`, { waitUntil: "commit" });
      times = await page.evaluate(() => window.times);
    }
    const painted = await page.evaluate(
      () => performance.getEntriesByName("first-contentful-paint")[0].startTime,
    );
    return { ...times, painted: painted / 1000, sent: site.sent };
  } finally {
    await browser.close();
  }
}

async function row(name, gzip, pages) {
  const site = await host(gzip);
  const visits = [];
  try {
    while (visits.length < ROUNDS) visits.push(await visit(site, pages));
  } finally {
    site.close();
  }
  const spread = (key) => {
    const times = visits.map((visit) => visit[key]).sort((a, b) => a - b);
    return `${duration(times[ROUNDS >> 1])} (${duration(times.at(-1))})`;
  };
  return {
    Visit: name,
    "First text: median (worst)": spread("painted"),
    Diagram: visits[0].diagram ? spread("diagram") : "",
    "Step's choice, or the first question": spread("working"),
    "End of that step's animation": visits[0].stepped ? spread("stepped") : "",
    Downloaded: `${figure(visits[0].sent / 1e3)} KB`,
  };
}

export async function measure() {
  return table([
    await row("The lab", true, ["index.html"]),
    await row("The lab, from a link", true, ["index.html#poset=divisors of 60"]),
    await row("The lab, from a host without gzip", false, ["index.html"]),
    await row("The lesson", true, ["lesson.html"]),
    await row("The lesson, after the lab", true, ["index.html", "lesson.html"]),
  ]);
}
