// All that the release with format version 2 stored or handed out still opens whole. The fixtures were recorded from
// that release in a browser, each with what it showed there. They must not be recorded again.
import { fileURLToPath } from "node:url";
import {
  button,
  downloaded,
  exerciseShown,
  labShown,
  lessonShown,
  sceneExported,
  sceneNames,
} from "./shown.mjs";
import { test as base, expect, fixture } from "./support.mjs";

/** Where the fixtures say that the release was. */
const RELEASE = "https://example.org/lab/";

const recorded = (name) => JSON.parse(fixture(`released-2/${name}.json`));
const pathOf = (name) => fileURLToPath(new URL(`../fixtures/released-2/${name}`, import.meta.url));

const test = base.extend({
  /** The built pages, in the place of the release. */
  site: async ({ page, serve }, use) => {
    const { url, tools } = await serve();
    const moved = (text) => text.replaceAll(RELEASE, tools);
    /** By way of a blank page, so that the address is loaded and not just followed. */
    const visit = async (address) => {
      await page.goto(url);
      await page.goto(moved(address));
    };
    await use({
      visit,
      /** Opens a snippet in someone else's page, on the same server. */
      async embed(snippet) {
        await page.goto(url);
        await page.setContent(`<!doctype html>${moved(snippet)}`);
      },
      /** Puts the browser as the release left it. */
      async restore({ address, localStorage: local, sessionStorage: session }) {
        await page.goto(url);
        await page.evaluate(
          (stored) => {
            for (const [name, entries] of Object.entries(stored)) {
              window[name].clear();
              for (const [key, text] of Object.entries(entries)) window[name].setItem(key, text);
            }
          },
          { localStorage: local ?? {}, sessionStorage: session ?? {} },
        );
        await page.goto(moved(address));
      },
    });
  },
});

/**
 * The release had another layout and other sentences. So its panels must all be on show, with any tab that was chosen,
 * and the step must have every one of its fractions and decimals: the chances, the random number and the product.
 */
function alike({ regions, tab, numbersOfStep, nextChoices, ...rest }) {
  // Those of `ideal` gave a concealed count away, and are now rounded.
  if (rest.conceal && rest.importance === "ideal") return expect.objectContaining({ ...rest, regions });
  return expect.objectContaining({
    ...rest,
    regions: expect.arrayContaining(regions),
    numbersOfStep: expect.arrayContaining(numbersOfStep.filter((number) => /[./]/.test(number))),
    ...(nextChoices.length ? { nextChoices } : {}),
    ...(tab.length && tab[0] !== "Convergence" ? { tab } : {}),
  });
}

/** A later release may export more settings than this one did, but must keep all of these. */
async function expectLab(page, { shown, exported }) {
  await expect.poll(() => labShown(page)).toEqual(alike(shown));
  if (exported) expect(await sceneExported(page)).toMatchObject(exported);
}

async function expectScenes(page, scenes) {
  await expect.poll(() => sceneNames(page)).toEqual(scenes.map(({ name }) => name));
  for (const scene of scenes) {
    await button(page, `Open ${scene.name}`).click();
    await expectLab(page, scene);
    await button(page, "My posets").click();
  }
}

/** The release cut a score down to a whole percentage. */
const wholeScores = (text) => text.replace(/(score is \d+)\.\d+%/g, "$1%");

async function exerciseAsReleased(page) {
  const shown = await exerciseShown(page);
  return { ...shown, status: shown.status.map(wholeScores) };
}

/** The release wrote the same numbers as fractions of 1, and lacked the last four columns. */
function rowAsReleased(line) {
  const fraction = (cell) => (cell.endsWith("%") ? Math.round(100 * Number.parseFloat(cell)) / 10_000 : cell);
  return line.split(",").slice(0, -4).map(fraction).join(",");
}

async function expectExercises(page, exercises) {
  for (const [index, shown] of exercises.entries()) {
    await page.getByRole("button", { name: new RegExp(`^Exercise ${index + 1}`) }).click();
    await expect.poll(() => exerciseAsReleased(page)).toEqual(shown);
  }
}

for (const [name, { link, element, file }] of Object.entries(recorded("scenes"))) {
  test(`shared: ${name}`, async ({ page, site }) => {
    await site.visit(link.text);
    await expectLab(page, link);
    if (!element) return;
    await site.embed(element.text);
    await expectLab(page, element);
    await site.restore({ address: `${RELEASE}index.html` });
    await button(page, "My posets").click();
    await button(page, "Open").click();
    await page.getByLabel("File", { exact: true }).setInputFiles(pathOf(file.name));
    await expectLab(page, file);
  });
}

test("an iframe opens its scene, and a link and a snippet play unasked", async ({ page, site }) => {
  const { iframe, link } = recorded("scenes")["a bare dark figure"];
  await site.embed(iframe);
  await expect.poll(() => labShown(page.frameLocator("iframe"))).toEqual(alike(link.shown));
  const autoplay = recorded("autoplay");
  for (const open of [() => site.visit(autoplay.link), () => site.embed(autoplay.element)]) {
    await open();
    await expect.poll(async () => (await labShown(page)).numbersOfStep).toContain("5/3");
  }
});

test("a tab comes back as it was left, with every scene of My posets", async ({ page, site }) => {
  const { tabs, scenes } = recorded("my-posets");
  for (const tab of Object.values(tabs)) {
    await site.restore(tab);
    await expectLab(page, tab);
    await button(page, "My posets").click();
    await expect.poll(() => sceneNames(page)).toEqual(scenes.map(({ name }) => name));
  }
  await expectScenes(page, scenes);
});

test("a file from Export all brings every scene back", async ({ page, site }) => {
  await site.visit(`${RELEASE}index.html`);
  await button(page, "My posets").click();
  await page.getByLabel("Import", { exact: true }).setInputFiles(pathOf("export-all.json"));
  await expectScenes(page, recorded("my-posets").scenes);
});

test("stored answers come back in Practice, in a link and in the element", async ({ page, site }) => {
  const { exercises, element, ...stored } = recorded("practice");
  for (const { address, shown } of exercises) {
    await site.restore({ ...stored, address });
    await expect.poll(() => exerciseAsReleased(page)).toEqual(shown);
  }
  await site.embed(
    `<script>addEventListener("score", (e) => (window.score = e.detail))</script>${element.text}`,
  );
  await expect.poll(() => exerciseAsReleased(page)).toEqual(element.shown);
  expect(await page.evaluate("score")).toEqual(element.score);
});

test("the lesson comes back with its answers and its ticks", async ({ page, site }) => {
  const lesson = recorded("lesson");
  await site.restore(lesson);
  await expect.poll(() => lessonShown(page, lesson.chapters)).toEqual(lesson.shown);
});

for (const [name, set] of Object.entries(recorded("sets").sets)) {
  test(`a set, ${name}, deals the same exercises, keeps its answers and gets the same marks`, async ({
    page,
    site,
  }) => {
    await site.visit(set.link);
    await page.getByLabel("Your name or number").fill(set.student);
    await button(page, "Begin").click();
    await expectExercises(page, set.dealt);

    await site.restore(set);
    await expectExercises(page, set.answered);
    await button(page, "Hand in").click();
    await expect
      .poll(async () => wholeScores(await page.getByRole("main").innerText()))
      .toContain(`your score is ${set.score}`);

    const marks = async () =>
      (await downloaded(page, "Download CSV")).trim().split("\r\n").map(rowAsReleased);
    const marksFrom = (source) => set.marks.map((line) => line.replace("pasted text", source));
    await site.visit(set.handInLink);
    expect(await marks()).toEqual(marksFrom("this link"));
    await site.visit(`${RELEASE}practice.html#mark`);
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button(page, "Choose files").click(),
    ]);
    await chooser.setFiles(pathOf(set.handInFile));
    await expect.poll(marks).toEqual(marksFrom(set.handInFile));
  });
}

test("a set in the making comes back with the same code", async ({ page, site }) => {
  const { maker } = recorded("sets");
  await site.restore(maker);
  await expect(page.getByText("The set’s code")).toContainText(maker.code);
});
