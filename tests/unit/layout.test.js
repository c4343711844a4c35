// Which layout each size gets, as docs/guide/embedding.md promises.
import assert from "node:assert/strict";
import { test } from "node:test";
import { placement } from "../../www/dialogs/placement.ts";
import { layoutFor } from "../../www/lab/layout.ts";

const layout = (width, height, more) =>
  layoutFor({
    width,
    height,
    isBoxed: true,
    view: {},
    stage: "one",
    drawing: { left: 0, top: 0, right: 200, bottom: 100 },
    ...more,
  });
const panelsIn = ({ areas }) => [...new Set(areas.flat())].sort().join(" ");

test("each size of box has its panels on each stage", () => {
  for (const [width, height, shape, one, many] of [
    [1366, 650, "wide", "chart diagram tree", "chart diagram tree"],
    [760, 720, "column", "chart diagram tree", "chart diagram tree"],
    [560, 720, "column", "chart diagram tree", "chart"],
    [559, 720, "narrow", "diagram tree", "chart"],
    [559, 559, "compact", "diagram tree", "chart"],
    [900, 399, "compact", "diagram tree", "chart"],
  ]) {
    const [first, second] = ["one", "many"].map((stage) => layout(width, height, { stage }));
    assert.deepEqual(
      [first.isCompact ? "compact" : first.shape, panelsIn(first), panelsIn(second)],
      [shape, one, many],
    );
  }
});

test("a panel of Explore stands beside the diagram or under it, with no controls for sampling", () => {
  const view = { panels: ["diagram", "facts"] };
  assert.deepEqual(layout(1366, 650, { view }).areas, [["diagram", "side"]]);
  assert.deepEqual(layout(390, 664, { view }).areas, [["diagram"], ["side"]]);
  assert(layout(1366, 650, { view }).standsAlone);
  assert(!layout(1366, 650, { view: { panels: ["tree", "facts"] } }).standsAlone);
});

test("a small element that chose its own height is not made compact", () => {
  assert.equal(layout(360, 320, { isBoxed: false }).isCompact, false);
});

test("in a column, the pseudo-code does not squeeze the diagram from below", () => {
  const { areas } = layout(600, 720, { view: { panels: ["diagram", "tree", "algorithm"] } });
  assert.deepEqual(areas, [
    ["diagram", "side"],
    ["tree", "side"],
  ]);
});

test("any choice of panels makes a grid of rectangles, and each panel has a place on some stage", () => {
  const ALL = ["diagram", "tree", "chart", "algorithm"];
  const areaOf = (panel) => (panel === "algorithm" ? "side" : panel);
  for (let bits = 1; bits < 16; bits++) {
    const panels = ALL.filter((_, index) => bits & (1 << index));
    for (const [width, height] of [
      [1366, 650],
      [760, 720],
      [600, 900],
      [390, 664],
      [360, 320],
    ]) {
      for (const more of [{}, { down: 40 }, { hasText: true }]) {
        const name = JSON.stringify([panels, width, more]);
        const layouts = ["one", "many"].map((stage) =>
          layout(width, height, { stage, view: { panels, down: more.down }, hasText: more.hasText }),
        );
        for (const { areas, rows, columns } of layouts) {
          assert(rows.length === areas.length && areas.every((row) => row.length === columns.length), name);
          for (const area of new Set(areas.flat())) {
            assert(panels.map(areaOf).includes(area), name);
            const cells = areas.flatMap((row, y) =>
              row.flatMap((other, x) => (other === area ? [[x, y]] : [])),
            );
            const [across, down] = [0, 1].map((axis) => cells.at(-1)[axis] - cells[0][axis] + 1);
            assert.equal(cells.length, across * down, name);
          }
        }
        const shown = layouts.flatMap(({ areas }) => areas.flat());
        if (height > 400 && !more.hasText)
          assert(
            panels.every((panel) => shown.includes(areaOf(panel))),
            name,
          );
      }
    }
  }
});

test("a dialog has room to be used, inside the frame, even where only a sliver of the frame is in sight", () => {
  for (const [top, bottom] of [
    [0, 40],
    [1360, 1400],
  ]) {
    const style = placement({ top, bottom }, 1400, top + 20);
    const [anchor, room, shift] = [/top:([\d.]+)/, /max-height:([\d.]+)/, /translate:0 ([-\d.]+)/].map(
      (part) => Number(style.match(part)[1]),
    );
    const start = anchor + (room * shift) / 100;
    assert(room >= 300 && start >= 0 && start + room <= 1400, style);
    assert(start <= top + 20 && top + 20 <= start + room, style);
  }
});
