// The views, rendered to templates with no page to put them in.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { addedShape } from "../../www/chart/marker.ts";
import { importanceFunctions } from "../../www/generated/hasse_lab.js";
import { addedColours, lightColour } from "../../www/scene/palette.ts";
import { Functions } from "../../www/state/functions.ts";
import { Bench, idle } from "./support.js";

// Lit loads first, so that it sees that there is no page.
await import("lit");
Object.assign(globalThis, { document: {}, ResizeObserver: class {}, matchMedia: () => ({}) });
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
  for (const surface of [
    screen.panels.diagram.viewport.surface,
    screen.panels.tree.viewport.surface,
    screen.panels.estimates.surface,
  ])
    Object.assign(surface, { width: 600, height: 300 });
  return screen;
}

async function settle(screen) {
  for (let round = 0; round < 4; round++) {
    screen.update();
    await idle();
  }
}

for (const [tab, words] of [
  ["Convergence", "dashed: exact"],
  ["Distribution", "75%"],
  ["Compare", "0.12"],
  ["Orders", "Chance of each place"],
  ["Why", "1/8 × 8 = 1"],
]) {
  test(`rendering ${tab} changes nothing and asks for nothing, before its answers and after`, async () => {
    const bench = new Bench();
    // The pool has timers of its own, and `calls` tells of all that it is asked.
    bench.engine.pool[inspect.custom] = () => "pool";
    const lab = await bench.open("a > c, b > c, b > d");
    const screen = screenOf(lab);
    lab.chooser.choose({ importance: "uniform" });
    lab.showExtras({ shares: true });
    lab.look({ tab: tab.toLowerCase() });
    screen.panels.diagram.text.shown = true;
    screen.dialogs.open(exportDialog(lab, screen.dialogs, screen.panels.tree));
    const rendered = async () => {
      await idle();
      const state = () => inspect([screen, bench.calls.length], { depth: null, maxArrayLength: null });
      const [before, text] = [state(), textOf(screen.render(""))];
      await idle();
      assert.equal(state(), before);
      return text;
    };
    assert(!(await rendered()).includes(words));
    await settle(screen);
    assert((await rendered()).includes(words));
  });
}

const ADDED = ["first", "second", "third", "fourth", "fifth", "sixth"].map((name) => ({
  name,
  description: `The ${name} to be added.`,
  inPaper: false,
}));

test("a function that joins the registry is in the menu, the help and Compare", async () => {
  const bench = new Bench();
  bench.engine.functions = new Functions([...importanceFunctions(), ADDED[0]]);
  const screen = screenOf(await bench.open());
  screen.lab.look({ tab: "compare" });
  screen.help();
  screen.update();
  assert.match(textOf(screen.transport.render({ settable: true })), /<option value=first /);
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
    assert(luminance("#f4f5f7") / luminance(light) >= 4.5, light);
    assert(luminance(dark) / luminance("#20262e") >= 4.5, dark);
  }
});
