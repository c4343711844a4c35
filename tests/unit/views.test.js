// The views, rendered to templates with no page to put them in.

import assert from "node:assert/strict";
import { test } from "node:test";
import { effect } from "@preact/signals-core";
import { addedShape } from "../../www/chart/marker.ts";
import { importanceFunctions } from "../../www/generated/hasse_lab.js";
import { addedColours, lightColour } from "../../www/picture/palette.ts";
import { functions } from "../../www/state/functions.ts";
import { Bench, idle } from "./support.js";

// Lit loads first, so that it sees that there is no page.
await import("lit");
Object.assign(globalThis, {
  document: {},
  innerHeight: 800,
  ResizeObserver: class {},
  matchMedia: () => ({}),
});
const { Screen } = await import("../../www/lab/screen.ts");
const { exportDialog } = await import("../../www/dialogs/export.ts");

/** A template's text, with the parts that `guard` would work out later. */
function textOf(part) {
  if (Array.isArray(part)) return part.map(textOf).join("");
  if (part?.strings) return part.strings.map((text, index) => text + textOf(part.values[index])).join("");
  if (typeof part?.values?.[1] === "function") return textOf(part.values[1]());
  return typeof part === "string" || typeof part === "number" ? String(part) : "";
}

function screenOf(lab) {
  const screen = new Screen(lab, { querySelector: () => null, addEventListener() {} });
  screen.size = { width: 1200, height: 800 };
  const { diagram, tree, estimates } = screen.panels;
  for (const { surface } of [
    diagram.viewport,
    tree.viewport,
    estimates.mean,
    estimates.variance,
    estimates.distribution,
    { surface: estimates.charts },
  ])
    Object.assign(surface, { width: 600, height: 300 });
  return screen;
}

for (const [tab, words] of [
  ["Convergence", "dashed: exact"],
  ["Distribution", "75%"],
  ["Compare", "0.12"],
  ["Orders", "Chance of each place"],
  ["Why", "1/8 × 8 = 1"],
]) {
  test(`rendering ${tab} leaves the scene as it is, and brings its calculations`, async () => {
    const settings = { importance: "uniform", tab: tab.toLowerCase() };
    const lab = await new Bench().open("a > c, b > c, b > d", settings);
    const { scene } = lab.state;
    const screen = screenOf(lab);
    screen.panels.diagram.text.shown = true;
    screen.dialogs.open(exportDialog(lab, screen.dialogs, screen.panels));
    const texts = [];
    const stop = effect(() => void texts.push(textOf(screen.render())));
    for (let round = 0; round < 4; round++) await idle();
    stop();
    assert.deepEqual([texts[0].includes(words), texts.at(-1).includes(words)], [false, true]);
    assert.equal(lab.state.scene, scene);
  });
}

const ADDED = ["first", "second", "third", "fourth", "fifth", "sixth"].map((name) => ({
  name,
  description: `The ${name} to be added.`,
  inPaper: false,
}));

test("a function that joins the registry is in the menu, the help and Compare", async () => {
  functions().registry.push(ADDED[0]);
  functions().names.push(ADDED[0].name);
  const screen = screenOf(await new Bench().open(undefined, { tab: "compare" }));
  screen.help();
  assert.match(
    textOf(screen.transport.render({ hasButtons: true, hasSettings: true })),
    /<option value=first /,
  );
  assert.match(textOf(screen.dialogs.render()), /ink-first">first<.dt><dd>The first to be added/);
  assert.match(textOf(screen.panels.estimates.render()), /ink-first/);
});

test("each added function has a marker and a colour of its own, legible in both themes", () => {
  const registry = [...importanceFunctions(), ...ADDED];
  assert.equal(new Set(ADDED.map(({ name }) => String(addedShape(name, registry)))).size, ADDED.length);
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const channel = Number.parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const colours = ADDED.map(({ name }) => addedColours(registry)[name]);
  const all = [
    ...colours.map(([light]) => light),
    ...importanceFunctions().map(({ name }) => lightColour(name)),
  ];
  assert.equal(new Set(all).size, registry.length);
  for (const [light, dark] of colours) {
    assert(luminance("#f5f6f8") / luminance(light) >= 4.5, light);
    assert(luminance(dark) / luminance("#1f242c") >= 4.5, dark);
  }
});
