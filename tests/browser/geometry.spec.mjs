// No text overlaps other text, is cut off or leaves its region, for any poset of the gallery and any function.
import { readFileSync } from "node:fs";
import {
  example,
  examples,
  importanceFunctions,
  initSync,
  Workbench,
} from "../../www/generated/hasse_lab.js";
import { expect, test } from "./support.mjs";

initSync({ module: readFileSync(new URL("../../www/generated/hasse_lab.wasm", import.meta.url)) });

const POSETS = examples().map(({ id, parameters }) => {
  const { poset } = example(
    id,
    parameters.map((parameter) => parameter.default),
  );
  return { id, size: poset.elements.length, text: new Workbench(poset, false).write("relations") };
});
const FUNCTIONS = [...importanceFunctions().map(({ name }) => name), "d^2"];

/** Runs in the page. A line's box is cut down to its capitals and digits, since the boxes of close lines overlap. */
function faultsIn(element) {
  const faults = [];
  const lines = [];
  const walker = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement;
    const isUnseen =
      parent.closest(".unseen, .slash, .skip, select, .menu:not([open]) > div") ||
      getComputedStyle(parent).clipPath !== "none";
    if (!node.data.trim() || isUnseen || !parent.checkVisibility({ visibilityProperty: true })) continue;
    const range = new Range();
    range.selectNodeContents(node);
    for (const { left, right, top, bottom, height } of range.getClientRects())
      lines.push({
        text: node.data.trim(),
        parent,
        left: left + 0.5,
        right: right - 0.5,
        top: top + 0.25 * height,
        bottom: bottom - 0.25 * height,
      });
  }
  // The view follows the steps through a diagram that is too large to be read whole.
  const isFollowed =
    element.shadowRoot.querySelector("#relations")?.textContent.split(". Relations")[0].split(", ").length >
    40;
  for (const [index, line] of lines.entries()) {
    const region = line.parent.closest(
      ".canvas, .chart, .sentence, .brief-estimates, .panel, .transport, .lab",
    );
    const box = region.getBoundingClientRect();
    const isOutside =
      line.left < box.left ||
      line.right > Math.min(box.right, innerWidth) ||
      line.top < box.top ||
      line.bottom > Math.min(box.bottom, innerHeight);
    if (isOutside && isFollowed && line.parent.closest(".diagram .canvas"))
      line.top = line.bottom = Number.NaN;
    else if (isOutside) faults.push(`“${line.text}” leaves ${region.className}`);
    for (const other of lines.slice(0, index))
      if (
        line.left < other.right &&
        other.left < line.right &&
        line.top < other.bottom &&
        other.top < line.bottom
      )
        faults.push(`“${line.text}” overlaps “${other.text}”`);
  }
  // A weight with no room would be left out, and so would overlap nothing.
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const choices = all(".chances")[0].textContent.split(": ").length - 1;
  if (
    !isFollowed &&
    element.stage === "one" &&
    all("[data-mark^=element]").length > all("[data-mark^=place]").length &&
    all("[data-mark^=weight]").length < Math.max(1, choices)
  )
    faults.push("A weight is missing.");
  return lines.length > 10 ? faults : ["Hardly any text was found."];
}

for (const [width, height, more] of [
  [1366, 650, ""],
  [390, 664, ""],
  [1280, 720, "#present"],
  [600, 720, ""],
]) {
  test(`at ${width}×${height}${more}`, async ({ lab, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await lab.open(more);
    const faults = [];
    const check = async (name, properties) => {
      await lab.element.evaluate(async (element, given) => {
        await Object.assign(element, given).ready;
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      }, properties);
      for (const fault of await lab.element.evaluate(faultsIn))
        faults.push(`${name} ${JSON.stringify({ ...properties, poset: undefined })}: ${fault}`);
    };
    for (const [row, { id, size, text }] of POSETS.entries()) {
      await check(id, { poset: text, importance: "uniform", stage: "one", samples: 0, step: 0 });
      // Each function meets each poset at some step, and over the gallery every function meets each kind of moment.
      for (const [column, importance] of FUNCTIONS.entries()) {
        const turn = row + column + width;
        const moments = [
          { step: 2 },
          { step: Math.ceil(size / 2) },
          { step: size },
          { step: 0, stage: "many", samples: 300 },
        ];
        await check(id, {
          importance,
          recursive: turn % 3 === 0,
          from: turn % 5 < 2 ? "bottom" : "top",
          stage: "one",
          samples: 3,
          ...moments[turn % 4],
        });
      }
    }
    expect(faults).toEqual([]);
  });
}

test("the check finds text that overlaps or leaves its region", async ({ lab }) => {
  await lab.open();
  await lab.mark("weight a").evaluate((text) => text.setAttribute("x", -900));
  await lab.mark("chance a").evaluate((text) => text.after(text.cloneNode(true)));
  expect(await lab.element.evaluate(faultsIn)).toEqual(["“r = 2” leaves canvas", "“2” overlaps “2”"]);
});
