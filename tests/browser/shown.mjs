// What a page shows, as plain data. It reads only the public interface and accessible names, and so suits any release.
import { readFileSync } from "node:fs";
import { press } from "./support.mjs";

const PROPERTIES = [
  ...["importance", "recursive", "seed", "panels", "readonly", "autoplay", "theme", "hide"],
  ...["step", "samples", "present", "conceal", "practice", "results"],
];
const REGIONS = ["Hasse diagram", "Decision tree", "Estimates", "Algorithm"];

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

async function textsOf(locator) {
  return (await locator.allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page.locator("body"), name)]);
  return readFileSync(await download.path(), "utf8");
}

export async function labShown(page) {
  const region = (name) => page.getByRole("region", { name, exact: true });
  const isVisible = await Promise.all(REGIONS.map((name) => region(name).isVisible()));
  // As JSON, like the fixtures, in which NaN and Infinity are null.
  const properties = await page
    .locator("hasse-lab")
    .evaluate(
      (lab, names) => JSON.stringify(Object.fromEntries(names.map((name) => [name, lab[name]]))),
      PROPERTIES,
    );
  const step = await region("This step").allTextContents();
  return {
    ...JSON.parse(properties),
    regions: REGIONS.filter((_, index) => isVisible[index]),
    poset: await textsOf(region("Hasse diagram").getByText(/^\s*Elements: /)),
    nextChoices: await textsOf(region("Decision tree").getByText(/choices? next: /)),
    numbersOfStep: step.join(" ").match(/\d+([,./]\d+)*/g) ?? [],
    tab: await textsOf(page.getByRole("tab", { selected: true })),
  };
}

/** The saved file that Export writes, which has the positions and the settings that no property gives. */
export async function sceneExported(page) {
  await press(page.locator("body"), "Export");
  const { elements, covers, positions, settings } = JSON.parse(await downloaded(page, "Whole scene as JSON"));
  await button(page, "Close").click();
  return { elements, covers, positions, settings };
}

/** My posets must be open. */
export function sceneNames(page) {
  return page.getByLabel(/^Name of scene/).evaluateAll((boxes) => boxes.map(({ value }) => value));
}

/** `scope` is a page or a frame, or a chapter of the lesson. */
export async function exerciseShown(scope) {
  const form = scope.locator("form");
  const diagrams = form.getByRole("img");
  return {
    diagram: await diagrams.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel)),
    status: (await form.getByRole("status").allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim()),
    working: await textsOf(form.getByRole("row").or(form.getByRole("listitem"))),
  };
}

export async function lessonShown(page, chapters) {
  const shown = { tally: await textsOf(page.getByText(/\d+ of \d+ questions answered/)) };
  for (const id of chapters) {
    const chapter = page.locator(`#${id}`);
    const isSkippable = await button(chapter, "Skip to the result").isVisible();
    shown[id] = { ...(await exerciseShown(chapter)), isSkippable };
  }
  return shown;
}
