import assert from "node:assert/strict";
import { test } from "node:test";
import { exportScenes, importScenes, takeOver } from "../../www/state/collection.ts";
import { Keeper } from "../../www/state/keeper.ts";
import { Shelf } from "../../www/state/shelf.ts";
import { Bench, idle, named, storageFor } from "./support.js";

async function keeping(storage, bench = new Bench()) {
  const [lab, shelf] = [await bench.open(), new Shelf(() => storage)];
  const keeper = new Keeper(lab, shelf);
  keeper.accept();
  const after = async (change) => {
    await change;
    await idle();
    keeper.notice();
    await keeper.flush();
  };
  return { lab, shelf, keeper, after, engine: bench.engine };
}

const posets = (shelf) => shelf.list().map(({ elements }) => elements.join(""));
const file = (...elements) => JSON.stringify({ format: "hasse-lab", version: 1, elements, covers: [] });

test("an edit changes its scene, and Undo after an import goes back to the scene before", async () => {
  const { lab, shelf, after } = await keeping(storageFor());
  await after();
  assert.deepEqual(posets(shelf), []);
  await after(lab.editor.open("x > y"));
  await after(lab.editor.open("p > q"));
  await after(lab.editor.undo());
  await after(lab.editor.edit({ add: {} }, String));
  await after(lab.editor.clear());
  assert.deepEqual(posets(shelf), ["xya", "pq"]);
});

test("a change of method is saved at once, and a step waits", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const { lab, shelf, keeper, after } = await keeping(storageFor());
  await after(lab.editor.open("x > y, z"));
  const savedAfter = async (change) => {
    await change;
    await idle();
    keeper.notice();
    await idle();
    return shelf.list()[0].settings;
  };
  for (const choice of [{ importance: "spaces" }, { recursive: true }, { seed: 7 }]) {
    const [[name, value]] = Object.entries(choice);
    assert.equal((await savedAfter(lab.chooser.choose(choice)))[name], value);
  }
  assert.equal((await savedAfter(lab.goTo({ step: 1 }))).step, undefined);
  context.mock.timers.tick(250);
  assert.equal((await savedAfter()).step, 1);
});

test("a slow save of one scene lands in that scene, and not in the one opened since", async () => {
  const bench = new Bench();
  const { lab, shelf, keeper, after } = await keeping(storageFor(), bench);
  await lab.editor.open("x > y");
  const release = bench.hold(named("save"));
  keeper.notice();
  const opened = lab.editor.open("p > q");
  await release();
  await after(opened);
  assert.deepEqual(posets(shelf), ["xy", "pq"]);
});

test("when storage is full it says so, and stores the scene once there is room", async () => {
  const storage = storageFor(1);
  const { lab, shelf, after } = await keeping(storage);
  await after(lab.editor.open("x > y"));
  await after(lab.editor.open("p > q"));
  assert.match(lab.notice.text, /no room/);
  assert.deepEqual([posets(shelf), posets(new Shelf(() => storage))], [["xy", "pq"], ["xy"]]);
  shelf.remove(shelf.list()[0].id);
  assert.deepEqual(posets(new Shelf(() => storage)), ["pq"]);
});

test("the old autosave is removed only once its scene is stored", async () => {
  for (const [room, stays] of [
    [1, true],
    [2, false],
  ]) {
    const storage = storageFor(room);
    storage.setItem("hasse-lab", file("old"));
    const { engine, shelf } = await keeping(storage);
    await takeOver(engine, shelf, () => storage);
    assert.deepEqual([posets(shelf), storage.entries.has("hasse-lab")], [["old"], stays]);
  }
});

test("an import adds what is new, passes over what is there, and names what is damaged", async () => {
  const { lab, engine, shelf, after } = await keeping(storageFor());
  await after(lab.editor.open("x > y"));
  const exported = JSON.parse(exportScenes(shelf));
  exported.scenes.push(null, { file: JSON.parse(file("new")) });
  const said = await importScenes(engine, shelf, JSON.stringify(exported));
  assert.match(said, /^Added 1 scene to My posets. It had 1 of them already. Scene 2 could not be read/);
  assert.deepEqual(posets(shelf), ["xy", "new"]);
  await assert.rejects(importScenes(engine, shelf, exportScenes(shelf).slice(0, -9)), /cut short/);
  await assert.rejects(importScenes(engine, shelf, '{"version": 3}'), /version 3/);
});
