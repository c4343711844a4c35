import { FAULTS, miscompiled } from "../miscompile.js";
import { expect, SCRIPT, test } from "./support.mjs";

const FAULTY = `(wasm) => (${miscompiled})(wasm, ${JSON.stringify(FAULTS["f32x4.mul adds"])})`;
const MESSAGE = "gave wrong answers to a test calculation";

test("a browser that miscompiles SIMD gets a message in place of numbers", async ({ lab, page, serve }) => {
  await page.addInitScript(`{
    const { compile } = WebAssembly;
    WebAssembly.compile = (wasm) => compile((${FAULTY})(wasm));
  }`);
  for (const name of ["index", "explore", "search", "lesson", "practice", "experiment"]) {
    await page.goto(`${name}.html`);
    await expect(page.getByRole("alert").first()).toContainText(MESSAGE);
    await expect(page.locator("[data-mark], [data-fact]:not(:empty)")).toHaveCount(0);
  }
  await page.goto((await serve(`${SCRIPT}<hasse-lab poset="a > b, c"></hasse-lab>`)).url);
  await expect(page.getByRole("alert")).toContainText(MESSAGE);
  await expect(lab.element.evaluate((element) => element.ready)).rejects.toThrow(MESSAGE);
});

test("a worker that answers wrongly is not used", async ({ lab, page }) => {
  const address = "index.html#poset=a>d,b>d,b>e,c&importance=race&samples=200";
  const mean = async () => {
    await lab.ready();
    await expect.poll(() => lab.samples()).toBe(200);
    return (await lab.results()).log10Mean;
  };
  await page.goto(address);
  const right = await mean();
  await page.addInitScript(`{
    const { compile, Module } = WebAssembly;
    const { postMessage } = Worker.prototype;
    let faulty;
    WebAssembly.compile = async (wasm) => {
      faulty ??= await compile((${FAULTY})(wasm));
      return compile(wasm);
    };
    Worker.prototype.postMessage = function (message) {
      if (message instanceof Module) window.hasFaultyWorker = true;
      postMessage.call(this, message instanceof Module ? faulty : message);
    };
  }`);
  await page.reload();
  expect(await mean()).toBe(right);
  expect([typeof right, await page.evaluate(() => window.hasFaultyWorker)]).toEqual(["number", true]);
});
