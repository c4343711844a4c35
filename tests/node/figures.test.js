// The page's own TikZ export, read back by the built engine.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { register } from "tsx/esm/api";
import { parse } from "../../dist/engine.js";
import { assertRefused } from "./support.js";

register();
const { Bench, idle, namesIn } = await import("../unit/support.js");
const { diagramPicture } = await import("../../www/diagram/picture.ts");
const { read } = await import("../../www/generated/hasse_lab.js");
const { grown } = await import("../../www/picture/marks.ts");
const { toTikz } = await import("../../www/picture/tikz.ts");
const { pathFigure } = await import("../../www/tree/path.ts");

/** With the margin that the Export dialog adds. */
const exported = ({ bounds, marks }) => toTikz({ bounds: grown(bounds, 6), marks });

function assertReadsBack(poset, drawing, state = {}) {
  const text = exported(diagramPicture(drawing, { ink: "uniform", ...state }));
  const { elements, covers, format, notes } = parse(text);
  assert.deepEqual(
    { elements, covers, format, notes },
    { elements: poset.elements, covers: poset.covers, format: "tikz", notes: [] },
  );
  return text;
}

function roundTrip(source) {
  const { drawing } = read(source);
  return { drawing, text: assertReadsBack(parse(source), drawing) };
}

test("an export reads back at every step of a sample", async () => {
  const source = "t > a > c, t > b > c, b > d, t > e > f, t > g";
  for (const [importance, recursive, from] of [
    ["uniform", false],
    ["shared", false],
    ["descendants", true],
    ["spaces", false, "bottom"],
  ]) {
    const lab = await new Bench().open(source, { importance, recursive, from });
    const pictures = new Set();
    for (let step = 0; step < 8; step++) {
      await lab.stepper.step();
      await idle();
      const { walk, depth } = lab.stepper;
      pictures.add(
        assertReadsBack(parse(source), lab.state.scene.drawing, {
          walk,
          depth,
          from,
          forest: true,
          ink: importance,
        }),
      );
    }
    assert.equal(pictures.size, 8);
  }
});

test("an export keeps awkward names", () => {
  const elements = [
    ...Array.from({ length: 95 }, (_, k) => `a${String.fromCharCode(32 + k)}b`),
    ..."αεφΩ≈×·∅≤→⊤¬∞±…₁²⁻−-–—’éłß猫🙂•^~\\",
    "e\u0301",
    "^^M",
    "--",
    "[U+732B]",
    "\\end{tikzpicture}",
    "}; % x",
    " two  spaces ",
    "two\nlines",
    "Pour the concrete, then wait",
    "well-known-but-rather-long-name",
    `${"long ".repeat(30)}one`,
    `${"long ".repeat(30)}two`,
  ];
  roundTrip(
    JSON.stringify({ elements, covers: elements.slice(1).map((name, k) => [elements[k >> 1], name]) }),
  );
});

test("an export keeps bent covers and positions", () => {
  const { drawing, text } = roundTrip(
    JSON.stringify({
      format: "hasse-lab",
      version: 1,
      elements: ["a", "b", "c"],
      covers: [["a", "c"]],
      // b stands in the way of the cover.
      positions: [0, 100, 200].map((y) => [0, y]),
    }),
  );
  assert.match(text, /\) -- \([^)]*\) -- \(/);
  const relative = (points) => points.flatMap(({ x, y }) => [x - points[0].x, y - points[0].y]);
  const [before, after] = [drawing.points, read(text).drawing.points].map(relative);
  assert(after.every((value, k) => Math.abs(value - before[k]) <= 1));
});

test("the export of a large poset reads back, though it is scaled down", () => {
  const pairs = (count, lower) => Array.from({ length: count }, (_, k) => lower(k)).join("\n");
  roundTrip(pairs(1999, (k) => `n${k} > n${k + 1}`));
  roundTrip(pairs(1999, (k) => `n${k >> 2} > n${k + 1}`));
  roundTrip("power set of {a, b, c, d, e, f, g, h, i}");
});

test("an export of the decision tree is refused", async () => {
  const lab = await new Bench().open();
  const instant = { walk: lab.stepper.walk, index: 2, beat: "delete" };
  const text = exported(pathFigure(instant, undefined, namesIn(lab), "uniform", { width: 600, height: 400 }));
  assertRefused(() => parse(text), "syntax", ["only the diagram"]);
});

test("workbooks open in the built engine", () => {
  for (const name of ["scores.xlsx", "scores.ods"]) {
    const { covers } = parse(readFileSync(new URL(`../fixtures/figures/${name}`, import.meta.url)));
    assert.deepEqual(covers, [
      ["fir", "ash"],
      ["fir", "élm"],
    ]);
  }
});
