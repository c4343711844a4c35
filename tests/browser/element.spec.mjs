import { expect, FIGURE_1, Lab, SCRIPT, test } from "./support.mjs";

test("attributes change while it is live, and events tell of changes and samples", async ({
  lab,
  page,
  serve,
}) => {
  await page.goto((await serve(`${SCRIPT}<hasse-lab></hasse-lab>`)).url);
  await lab.ready();
  await lab.element.evaluate((element, poset) => {
    window.heard = {};
    for (const type of ["change", "sample"])
      element.addEventListener(type, ({ detail }) => Object.assign(heard, { [type]: detail }));
    Object.assign(element, {
      poset,
      importance: "spaces",
      seed: 5,
      recursive: true,
      theme: "dark",
      panels: "diagram chart",
      readonly: true,
    });
  }, FIGURE_1);
  await expect
    .poll(() => page.evaluate(() => heard.change))
    .toEqual({
      poset: {
        elements: ["a", "c", "b", "d"],
        covers: [
          ["a", "c"],
          ["b", "c"],
          ["b", "d"],
        ],
      },
      importance: "spaces",
      recursive: true,
      seed: 5,
      from: "top",
    });
  await expect(lab.tree).toHaveCount(0);
  await expect(lab.element.locator(".lab")).toHaveCSS("color-scheme", "dark");
  await lab.drag("a", "d");
  await lab.expectRelations("a > c", "b > c", "b > d");
  await lab.element.evaluate((element) => element.setAttribute("autoplay", ""));
  await expect.poll(() => page.evaluate(() => heard.sample?.samples)).toBeGreaterThan(0);
});

test("attributes ask for a moment, and the properties follow the user", async ({ lab, page, serve }) => {
  const tag =
    '<hasse-lab samples="300" step="2" importance="b=2" panels="diagram algorithm chart" conceal></hasse-lab>';
  await page.goto((await serve(SCRIPT + tag)).url);
  await lab.ready();
  const shown = () =>
    lab.element.evaluate(({ step, samples, results, conceal }) => [step, samples, results.samples, conceal]);
  expect(await shown()).toEqual([2, 300, 300, true]);
  await expect(page.getByRole("region", { name: "Algorithm" })).toContainText("3 left");
  await lab.press("Step", "Reveal");
  await expect.poll(shown).toEqual([3, 300, 300, false]);
  await lab.element.evaluate(
    (element) => Object.assign(element, { samples: 20, step: 1, poset: "a > b, c" }).ready,
  );
  expect(await shown()).toEqual([1, 20, 20, false]);
});

test("a bad attribute is explained and changes nothing", async ({ lab, page, serve }) => {
  await page.goto((await serve(`${SCRIPT}<hasse-lab poset="a > b" seed="many"></hasse-lab>`)).url);
  await expect(lab.notice).toContainText("“seed”");
  await lab.element.evaluate((element) => element.setAttribute("poset", "x > y > x"));
  await expect(lab.notice).toContainText("x > y > x");
  await lab.expectRelations("a > b");
});

test("properties set before the script loads take effect", async ({ lab, page, serve }) => {
  const early = '<script>document.querySelector("hasse-lab").poset = "p > q"</script>';
  await page.goto((await serve(`<hasse-lab></hasse-lab>${early}${SCRIPT}${SCRIPT}`)).url);
  await lab.expectRelations("p > q");
});

test("ten share one module and a few workers, rest off screen, and clean up", async ({ page, serve }) => {
  await page.addInitScript(() => {
    const { compile } = WebAssembly;
    window.compilations = 0;
    WebAssembly.compile = (bytes) => ++compilations && compile(bytes);
  });
  await page.goto(
    (await serve(SCRIPT + '<div><hasse-lab panels="chart" autoplay></hasse-lab></div>'.repeat(10))).url,
  );
  const [first, last] = ["first-of-type", "last-of-type"].map(
    (which) => new Lab(page, page.locator(`body > div:${which}`)),
  );
  await expect.poll(() => first.samples()).toBeGreaterThan(1000);
  expect((await last.settled()).samples).toBeLessThan(10);
  await last.element.scrollIntoViewIfNeeded();
  await expect.poll(() => last.samples()).toBeGreaterThan(1000);
  const rested = await first.settled();
  await expect(first.button("Pause")).toBeAttached();
  expect(await first.samples()).toBe(rested.samples);
  expect(await page.evaluate(() => compilations)).toBe(1);
  expect(page.workers().length).toBeLessThanOrEqual(6);
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length, { timeout: 10_000 }).toBe(0);
});

test("styles leak neither in nor out, and custom properties theme it", async ({ lab, page, serve }) => {
  const hostile =
    "* { color: red !important; letter-spacing: 9px; font: italic 40px serif } button, svg { display: none }";
  await page.goto(
    (
      await serve(
        `<style>${hostile} hasse-lab { --hasse-descendants: rgb(1, 2, 3) }</style>${SCRIPT}<p class="unseen">Hello</p><hasse-lab></hasse-lab>`,
      )
    ).url,
  );
  await expect(lab.button("Step")).toHaveCSS("font-size", "14px");
  await expect(lab.sentence).toHaveCSS("letter-spacing", "normal");
  await expect(lab.sentence).not.toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(lab.button("Step")).toBeVisible();
  await expect(lab.mark("weight a")).toHaveCSS("fill", "rgb(1, 2, 3)");
  await expect(page.getByText("Hello")).toHaveCSS("position", "static");
});

test("it is a good guest", async ({ lab, page, serve }) => {
  await page.goto(
    (
      await serve(
        `${SCRIPT}<hasse-lab></hasse-lab><a href="#" style="display: block; height: 3000px">After</a>`,
      )
    ).url,
  );
  await lab.ready();
  const focused = () => page.evaluate(() => document.activeElement.localName);
  expect(await focused()).toBe("body");
  await page.keyboard.press("s");
  await lab.sentence.click();
  expect(await focused()).toBe("hasse-lab");
  await page.keyboard.press("s");
  await expect(lab.sentence).toContainText("Chose");
  await expect(lab.diagram.locator("[data-mark^=place]")).toHaveCount(1);

  await lab.diagram.hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  for (let presses = 0; presses < 60 && (await focused()) === "hasse-lab"; presses++)
    await page.keyboard.press("Tab");
  expect(await focused()).toBe("a");
});
