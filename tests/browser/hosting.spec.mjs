import { readFileSync } from "node:fs";
import { estimate, parse } from "../../dist/engine.js";
import { expectPinnedSamples } from "./seeded.mjs";
import { expect, FIGURE_1, Lab, SCRIPT, test } from "./support.mjs";

const ELEMENT = `<hasse-lab poset="${FIGURE_1}" importance="uniform"></hasse-lab>`;
const FRAGMENT = `#poset=${encodeURIComponent(FIGURE_1)}&importance=uniform`;

async function doesTheMainJob(lab) {
  await lab.ready();
  await lab.press("Step");
  await expect(lab.product).toHaveText("2");
  const results = await lab.runTo(500);
  expect(results).toEqual(estimate(parse(FIGURE_1), { importance: "uniform", samples: results.samples }));
  await expect(lab.summary).toContainText(/Exact count\s*5/);
}

test("from file://", async ({ lab }) => {
  await doesTheMainJob(await lab.open(FRAGMENT));
});

test("from a subfolder, asking nothing of any other host", async ({ lab, page, serve }) => {
  const { tools } = await serve();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${tools}index.html${FRAGMENT}`);
  await doesTheMainJob(lab);
  expect(requests.filter((url) => !url.startsWith(tools) && !url.startsWith("blob:"))).toEqual([]);
});

test("from another origin", async ({ lab, page, serve }) => {
  const { tools } = await serve();
  await page.goto((await serve(`<script src="${tools}hasse-lab.js"></script>${ELEMENT}`)).url);
  await doesTheMainJob(lab);
});

test("in a sandboxed 700×420 frame, which it fits, and whose parent hears its height", async ({
  page,
  serve,
}) => {
  const { tools } = await serve();
  const listener = "<script>heard = []; onmessage = (event) => heard.push(event.data)</script>";
  const frame = `<iframe sandbox="allow-scripts" width="700" height="420" src="${tools}index.html${FRAGMENT}"></iframe>`;
  await page.goto((await serve(listener + frame)).url);
  const lab = new Lab(page, page.frameLocator("iframe"));
  await doesTheMainJob(lab);
  const overflow = (element) =>
    [document.documentElement, element.shadowRoot.querySelector(".lab")].map(
      (box) => box.scrollHeight - box.clientHeight + box.scrollWidth - box.clientWidth,
    );
  expect(await lab.element.evaluate(overflow)).toEqual([0, 0]);
  const [text, object] = await page.evaluate(() => heard.slice(-2));
  expect(JSON.parse(text)).toEqual(object);
  const { subject, height } = object;
  expect(subject).toBe("lti.frameResize");

  await page.locator("iframe").evaluate((iframe, pixels) => iframe.setAttribute("height", pixels), height);
  await lab.press("One sample");
  await expect(lab.tree).toBeVisible();
  await expect(lab.estimates).toBeVisible();
});

test("a drag released outside the frame is dropped", async ({ page, serve }) => {
  const { tools } = await serve();
  await page.goto(
    (await serve(`<iframe width="700" height="420" src="${tools}index.html${FRAGMENT}"></iframe>`)).url,
  );
  const lab = await new Lab(page, page.frameLocator("iframe")).ready();
  const before = await lab.centre("element a");
  await lab.drag("a", { x: 1000, y: 700 });
  await lab.click("node b");
  await expect(lab.mark("place b")).toHaveText("1");
  expect(await lab.centre("element a")).toEqual(before);
  await lab.expectRelations("a > c", "b > c", "b > d");
});

test("under a policy that forbids workers and inline styles", async ({ lab, page, serve }) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'";
  await page.addInitScript(() => {
    window.violated = new Set();
    document.addEventListener("securitypolicyviolation", (event) => violated.add(event.effectiveDirective));
  });
  await page.goto((await serve(SCRIPT + ELEMENT, { "content-security-policy": policy })).url);
  await doesTheMainJob(lab);
  await expect(lab.element.locator(".arena")).toHaveCSS("grid-template-areas", /diagram chart/);
  await expect(lab.diagram.locator(".camera")).toHaveCSS("transform", /matrix/);
  expect(await page.evaluate(() => [...violated])).toEqual(["worker-src"]);
});

test("where WebAssembly is forbidden, it says what to allow", async ({ page, serve }) => {
  await page.goto((await serve(SCRIPT + ELEMENT, { "content-security-policy": "script-src 'self'" })).url);
  await expect(page.getByRole("alert")).toContainText("'wasm-unsafe-eval'");
});

test("a crashed worker is reported and restarted, and no sample is lost", async ({ lab, page }) => {
  await lab.open(FRAGMENT);
  await lab.runTo(100);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.onmessage = () => {
        throw new Error("Out of order");
      };
    });
  }
  const results = await lab.runTo(20_000);
  await expect(lab.notice).toContainText("restarted");
  expect(results).toEqual(estimate(parse(FIGURE_1), { importance: "uniform", samples: results.samples }));
});

test("each seed gives the pinned numbers in Chromium", async ({ page }) => {
  await expectPinnedSamples(page);
});

test("on a page that is not in UTF-8", async ({ lab, page, serve }) => {
  const legacy = { "content-type": "text/html; charset=windows-1252" };
  const script = readFileSync(new URL("../../dist/hasse-lab.js", import.meta.url), "utf8");
  await page.goto((await serve(`<script>${script}</script>${ELEMENT}`, legacy)).url);
  expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
  await doesTheMainJob(lab);
  await expect(lab.summary).toContainText("±");
  await expect(lab.summary).not.toContainText("Â");
});
