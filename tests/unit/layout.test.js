// Which layout each size gets, as docs/guide/embedding.md promises.
import assert from "node:assert/strict";
import { test } from "node:test";
import { placement } from "../../www/dialogs/placement.ts";
import { layoutFor } from "../../www/lab/layout.ts";

const layout = (width, height, more) =>
  layoutFor({
    ...{ width, height, isBoxed: true, view: {}, drawingHeight: 300 },
    drawing: { left: 0, top: 0, right: 200, bottom: 100 },
    ...more,
  });

test("each size of box has its layout", () => {
  for (const [width, height, expected] of [
    [1366, 650, "wide roomy"],
    [760, 720, "column roomy"],
    [700, 420, "short roomy"],
    [560, 720, "column tight"],
    [600, 600, "short tight"],
    [559, 720, "narrow roomy"],
    [559, 559, "short compact"],
    [900, 399, "short compact"],
  ]) {
    const { shape, fit } = layout(width, height);
    assert.equal(`${shape} ${fit}`, expected, `${width}×${height}`);
  }
});

test("a small element that chose its own height is not made compact", () => {
  assert.equal(layout(360, 320, { isBoxed: false }).fit, "roomy");
});

test("a poset that is too hard to count unfolds the estimates, and gives them the larger part", () => {
  const drawing = { left: 0, top: 0, right: 3000, bottom: 300 };
  const [easy, hard] = [false, true].map((isHard) => layout(1366, 650, { drawing, isHard }));
  assert.deepEqual([easy.folded, hard.folded], [true, false]);
  assert(easy.across > 50 && hard.across < 50 && hard.down < 40);
});

test("a narrow figure gives all its room to the chart, but only while there are samples", () => {
  const shown = (hasSamples) => layout(360, 320, { chartInFront: true, hasSamples }).shown;
  assert.deepEqual(shown(true), { diagram: false, tree: false, chart: true });
  assert.deepEqual(shown(false), { diagram: true, tree: true, chart: false });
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
