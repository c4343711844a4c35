// The pinned samples, which the Rust and Node tests also hold the engine to.
import { expect } from "@playwright/test";
import { fixture, host } from "./support.mjs";

/** `page` is Playwright's or Puppeteer's. */
export async function expectPinnedSamples(page) {
  const { posets } = JSON.parse(fixture("seeded.json"));
  const server = await host();
  try {
    await page.goto(server.url);
    const estimates = await page.evaluate(async (rows) => {
      const { estimate } = await import("/course/tools/engine.js");
      return rows.flatMap((poset) => poset.runs.map(({ options }) => estimate(poset, options)));
    }, posets);
    expect(estimates).toEqual(posets.flatMap(({ runs }) => runs.map((run) => run.estimate)));
  } finally {
    server.close();
  }
}
