// No late answer overrides a later request.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Tools } from "../../www/diagram/tools.ts";
import { DialogHost } from "../../www/dialogs/host.ts";
import { choicesOf } from "../../www/state/scene.ts";
import { Bench, idle, named, namesIn, walkUnder } from "./support.js";

for (const [how, later] of [
  ["the menu", (lab) => lab.chooser.tryImportance("uniform")],
  ["an attribute", (lab) => lab.chooser.choose({ importance: "uniform" })],
  ["a link", (lab) => lab.editor.open("https://example.org/#poset=a,b,c,a>d,b>d,b>e&importance=uniform")],
]) {
  test(`a slow choice of function gives way to a later one from ${how}`, async () => {
    const bench = new Bench();
    const lab = await bench.open();
    const release = bench.hold(walkUnder("ideal"));
    void lab.chooser.tryImportance("ideal");
    await idle();
    assert.deepEqual(
      [lab.state.scene.importance, lab.chooser.trial.value.importance],
      ["descendants", "ideal"],
    );
    await later(lab);
    await release();
    assert.deepEqual([lab.state.scene.importance, lab.chooser.trial.value], ["uniform", undefined]);
  });
}

test("a slow choice gives way to the function already in use, and to a refused one", async () => {
  for (const later of ["descendants", "d - 1"]) {
    const bench = new Bench();
    const lab = await bench.open();
    const release = bench.hold(walkUnder("ideal"));
    void lab.chooser.tryImportance("ideal");
    await lab.chooser.tryImportance(later).catch(() => {});
    await release();
    assert.equal(lab.state.scene.importance, "descendants");
  }
});

test("a slow choice of function survives a later choice of seed", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const release = bench.hold(walkUnder("ideal"));
  void lab.chooser.tryImportance("ideal");
  lab.chooser.choose({ seed: 9 });
  await release();
  assert.deepEqual(choicesOf(lab.state.scene), {
    importance: "ideal",
    recursive: false,
    seed: 9,
    from: undefined,
  });
});

test("a slow file does not replace what was opened after it, and is a step to undo", async () => {
  const lab = await new Bench().open();
  const opened = [lab.editor.open(new Blob(["slow > file"])), lab.editor.open("quick > text")];
  await Promise.all(opened);
  assert.deepEqual(namesIn(lab), ["quick", "text"]);
  await lab.editor.undo();
  assert.deepEqual(namesIn(lab), ["slow", "file"]);
});

test("a slow link's settings give way to those chosen meanwhile", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const release = bench.hold(named("readLink"));
  void lab.editor.open("https://example.org/#poset=x>y&importance=spaces&seed=5&recursive");
  lab.chooser.choose({ seed: 9 });
  void lab.chooser.tryImportance("uniform");
  await release();
  assert.deepEqual(
    [namesIn(lab), choicesOf(lab.state.scene)],
    [["x", "y"], { importance: "uniform", recursive: true, seed: 9, from: undefined }],
  );
});

test("a slow pick by hand does not stop a later Play", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const release = bench.hold(named("walk"));
  void lab.stepper.pick(0);
  void lab.stepper.follow([1]);
  lab.stepper.togglePlay();
  await release();
  assert.equal(lab.stepper.playing, true);
  lab.activity.halt();
});

test("an added element is not selected over one that was selected meanwhile", async () => {
  const bench = new Bench();
  const tools = new Tools(await bench.open());
  const release = bench.hold(named("edit"));
  void tools.addAndSelect();
  tools.select({ elements: [1] });
  await release();
  assert.equal(tools.selected, 1);
  await tools.addAndSelect();
  assert.equal(tools.selected, 6);
});

test("a dialog tells of its latest action, whichever ends last", async () => {
  const host = new DialogHost(() => {});
  await Promise.all([host.attempt(() => idle().then(() => "First.")), host.attempt(() => "Second.")]);
  assert.equal(host.status.text, "Second.");
});

test("ten nudges move an element ten steps, however slow each is", async () => {
  const bench = new Bench();
  const lab = await bench.open("a > b");
  const release = bench.hold(named("edit"));
  const tools = new Tools(lab);
  const { x, y } = lab.state.scene.drawing.points[0];
  for (let nudge = 0; nudge < 10; nudge++) tools.nudge([0], { x: 20, y: 0 });
  await release();
  assert.deepEqual(lab.state.scene.drawing.points[0], { x: x + 200, y });
});

test("an edit is dropped only if it names elements that have been renumbered", async () => {
  const lab = await new Bench().open("a > b > c");
  const edits = [{ remove: { elements: [0] } }, { remove: { element: 1 } }, { add: {} }];
  await Promise.all(edits.map((edit) => lab.editor.edit(edit, String)));
  assert.deepEqual(namesIn(lab), ["b", "c", "a"]);
});
