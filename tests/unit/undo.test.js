import assert from "node:assert/strict";
import { test } from "node:test";
import { withSettings } from "../../www/state/actions.ts";
import { Bench, estimateIn, namesIn, runTo, settled } from "./support.js";

test("Undo and Redo go through a weight's drag, Split and Reset, each as one step", async () => {
  const lab = await new Bench().open();
  const seen = ({ state: { scene } } = lab) => [scene.importance, scene.recursive, scene.step];
  const states = [seen()];
  for (const drag of [["a=2", "a=3"], ["a=3, b=2"]]) {
    for (const importance of drag) await lab.chooser.choose({ importance }, drag);
    states.push(seen());
  }
  await lab.chooser.choose({ recursive: true });
  await lab.stepper.step();
  states.push(seen());
  lab.runner.reset();
  states.push(seen());
  assert.deepEqual(states.slice(-2), [
    ["a=3, b=2", true, 1],
    ["a=3, b=2", true, undefined],
  ]);
  for (const [way, expected] of [
    ["undo", states.toReversed().slice(1)],
    ["redo", states.slice(1)],
  ]) {
    for (const state of expected) {
      await lab.editor[way]();
      assert.deepEqual(seen(), state);
    }
  }
  assert(!lab.state.canRedo);
});

test("undoing a move keeps the run and the tab that came after it", async () => {
  const lab = await new Bench().open();
  const { points } = lab.state.scene.drawing;
  await lab.editor.edit({ nudge: { elements: [0], by: { x: -40, y: 0 } } }, String);
  await runTo(lab, 40);
  lab.state.apply(withSettings, { tab: "orders" });
  await lab.editor.undo();
  assert.deepEqual(
    [lab.state.scene.drawing.points, lab.runner.samples, lab.state.scene.tab],
    [points, 40, "orders"],
  );
});

test("a run that Undo brings back is not drawn again", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  await runTo(lab, 300);
  const before = estimateIn(lab);
  await lab.chooser.choose({ seed: 2 });
  bench.calls.length = 0;
  await lab.editor.undo();
  await settled(lab);
  assert.deepEqual([estimateIn(lab), bench.calls.filter(({ name }) => name === "run")], [before, []]);
});

test("own weights and a formula wait while another function is in use, and follow a rename", async () => {
  const lab = await new Bench().open();
  for (const importance of ["a=2", "d+1", "uniform"]) await lab.chooser.tryImportance(importance);
  await lab.editor.edit({ rename: { element: 0, name: "z" } }, String);
  assert.deepEqual(lab.state.scene.own, { weights: "z=2", formula: "d+1" });
});

test("Undo into another scene finds it as it was left, however it was reached since", async () => {
  const lab = await new Bench().open("a > b");
  const first = lab.state.scene;
  await lab.editor.open("x > y");
  const second = lab.state.scene;
  lab.state.jumpTo(first);
  await lab.editor.edit({ add: {} }, String);
  lab.state.jumpTo(second);
  await lab.editor.undo();
  assert.deepEqual(namesIn(lab), ["a", "b", "c"]);
  await lab.editor.undo();
  assert.deepEqual([namesIn(lab), lab.state.canUndo], [["a", "b"], false]);
});
