import assert from "node:assert/strict";
import { test } from "node:test";
import { withSettings } from "../../www/state/actions.ts";
import { exportScenes, importScenes, takeOver } from "../../www/storage/collection.ts";
import { restored } from "../../www/storage/kept.ts";
import { SceneStore } from "../../www/storage/scene-store.ts";
import { Bench, idle, named, namesIn, runTo, shown, storageFor } from "./support.js";
import { openTab } from "./tab.js";

const posets = (store) => store.list().map(({ elements }) => elements.join(""));
const file = (...elements) => JSON.stringify({ format: "hasse-lab", version: 1, elements, covers: [] });

test("an edit changes its scene, and Undo after an import goes back to the scene before", async () => {
  const { lab, store, after } = await openTab(storageFor());
  await after();
  assert.deepEqual(posets(store), []);
  await after(lab.editor.open("x > y"));
  await after(lab.editor.open("p > q"));
  await after(lab.editor.undo());
  await after(lab.editor.edit({ add: {} }, String));
  await after(lab.editor.clear());
  assert.deepEqual(posets(store), ["xya", "pq"]);
});

test("a change of method is saved at once, and a step waits", async (context) => {
  const { lab, store, after } = await openTab(storageFor());
  await after(lab.editor.open("x > y, z"));
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const savedAfter = async (change) => {
    await change;
    await idle();
    return store.list()[0].settings;
  };
  for (const choice of [{ importance: "spaces" }, { recursive: true }, { seed: 7 }]) {
    const [[name, value]] = Object.entries(choice);
    assert.equal((await savedAfter(lab.chooser.choose(choice)))[name], value);
  }
  assert.equal((await savedAfter(lab.stepper.step())).step, undefined);
  context.mock.timers.tick(300);
  assert.equal((await savedAfter()).step, 1);
});

test("a slow save of one scene lands in that scene, and not in the one opened since", async () => {
  const bench = new Bench();
  const { lab, store, after } = await openTab(storageFor(), bench);
  const release = bench.hold(named("save"));
  await lab.editor.open("x > y");
  const opened = lab.editor.open("p > q");
  await release();
  await after(opened);
  assert.deepEqual(posets(store), ["xy", "pq"]);
});

test("when storage is full it says so, and stores the scene once there is room", async () => {
  const storage = storageFor(1);
  const { lab, store, after } = await openTab(storage);
  await after(lab.editor.open("x > y"));
  await after(lab.editor.open("p > q"));
  assert.match(lab.messages.notice.text, /no room/);
  assert.deepEqual([posets(store), posets(new SceneStore(() => storage))], [["xy", "pq"], ["xy"]]);
  store.remove(store.list()[0]);
  assert.deepEqual(posets(new SceneStore(() => storage)), ["pq"]);
});

test("the old autosave is removed only once its scene is stored", async () => {
  for (const [room, stays] of [
    [1, true],
    [2, false],
  ]) {
    const storage = storageFor(room);
    storage.setItem("hasse-lab", file("old"));
    const { lab, store } = await openTab(storage);
    await takeOver(lab.pool, store, () => storage);
    assert.deepEqual([posets(store), storage.entries.has("hasse-lab")], [["old"], stays]);
  }
});

test("an import adds what is new, passes over what is there, and names what is damaged", async () => {
  const { lab, store, after } = await openTab(storageFor());
  await after(lab.editor.open("x > y"));
  const exported = JSON.parse(exportScenes(store));
  exported.scenes.push(null, { file: JSON.parse(file("new")) });
  const said = await importScenes(lab.pool, store, JSON.stringify(exported));
  assert.match(said, /^Added 1 scene to My posets. It had 1 of them already. Scene 2 could not be read/);
  assert.deepEqual(posets(store), ["xy", "new"]);
  await assert.rejects(importScenes(lab.pool, store, exportScenes(store).slice(0, -9)), /cut short/);
  await assert.rejects(importScenes(lab.pool, store, '{"version": 4}'), /version 4/);
});

const versions = (kept) => kept.versions?.map(({ elements }) => elements.join("")) ?? [];

test("a scene whose text is erased and retyped can be restored after a restart, and so can what replaced it", async () => {
  const storage = storageFor();
  const { lab, store, follow, type } = await openTab(storage);
  await follow("poset=a>b,b>c,c>d&name=Week 1");
  const text = (await shown(() => lab.typing.text || undefined)).trim();
  for (let length = text.length; length >= 0; length--) await type(text.slice(0, length));
  for (const typed of ["x", "x > y"]) await type(typed);
  assert(posets(store).includes("xy"));
  const again = new SceneStore(() => storage);
  const [kept] = again.list();
  assert.equal(kept.name, "Week 1");
  const before = kept.elements.join("");
  again.put(restored(kept, kept.versions.at(-1)));
  assert.deepEqual([posets(again)[0], versions(again.list()[0])[0]], ["abcd", before]);
});

test("what was typed since the scene was opened gets a version as it is erased", async () => {
  const { store, follow, type, lab } = await openTab(storageFor());
  await follow("poset=p>q>r");
  await shown(() => lab.typing.text || undefined);
  for (const text of ["p > q > r > s", "p > q > r > s > t", "p > q > r > s", "p > q > r", "p > q"])
    await type(text);
  assert.deepEqual(versions(store.list()[0]), ["pqrst", "pqr"]);
});

test("each opening keeps one version, and the latest five stay", async () => {
  const storage = storageFor();
  await (await openTab(storage)).follow("poset=a>b");
  for (let seed = 2; seed < 9; seed++) {
    const { lab, store, show, after } = await openTab(storage);
    await show(store.list()[0]);
    for (const next of [100 + seed, seed]) await after(lab.chooser.choose({ seed: next }));
  }
  const [kept] = new SceneStore(() => storage).list();
  assert.deepEqual(
    kept.versions.map(({ settings }) => settings.seed),
    [7, 6, 5, 4, 3],
  );
});

test("a deleted scene can be brought back after a restart, but gives up its room when that is needed", async () => {
  const storage = storageFor(2);
  const { store, follow } = await openTab(storage);
  for (const poset of ["a>b", "c>d"]) await follow(`poset=${poset}`);
  store.remove(store.list()[0]);
  const again = new SceneStore(() => storage);
  assert.deepEqual([posets(again), again.deleted()[0].elements], [["cd"], ["a", "b"]]);
  await follow("poset=e>f");
  assert.deepEqual(
    [posets(again), store.trouble, store.deleted()[0].elements],
    [["cd", "ef"], undefined, ["a", "b"]],
  );
});

test("a lecture never reaches the prepared scene, and neither does the first action after it", async () => {
  const { lab, store, follow, after } = await openTab(storageFor());
  await follow("poset=a>c,b>c&samples=5&conceal");
  lab.state.apply(withSettings, { present: true });
  await after(lab.chooser.choose({ seed: 9, importance: "uniform" }));
  lab.state.apply(withSettings, { conceal: false });
  await runTo(lab, 70);
  await after(lab.state.apply(withSettings, { present: false }));
  await after(lab.stepper.step());
  const prepared = { conceal: true, importance: "descendants", recursive: false, samples: 5, seed: 1 };
  assert.deepEqual(store.list()[0].settings, { ...prepared, step: 1 });
  await after(lab.editor.undo());
  assert.deepEqual([lab.state.scene.seed, lab.runner.samples], [9, 70]);
});

test("the same link makes one scene, whatever steps were taken, and never replaces work that was done on it", async () => {
  const storage = storageFor();
  const link = "poset=a>c,b>c&seed=4";
  for (let visit = 0; visit < 3; visit++) {
    const { lab, follow, after } = await openTab(storage);
    await follow(link);
    await after(lab.stepper.step());
  }
  const { lab, store, follow, after } = await openTab(storage);
  await follow(link);
  await after(lab.editor.edit({ add: {} }, String));
  assert.deepEqual(posets(store), ["acbd"]);
  for (let visit = 0; visit < 2; visit++) await follow(link);
  assert.deepEqual(posets(store), ["acbd", "acb"]);
});

test("each scene keeps its Undo and its own weights while another is on show", async () => {
  const storage = storageFor();
  const { lab, store, follow, after, show } = await openTab(storage);
  await follow("poset=a>b");
  for (const importance of ["a=3", "uniform"]) await after(lab.chooser.tryImportance(importance));
  await after(lab.editor.edit({ add: {} }, String));
  await follow("poset=x>y");
  await show(store.list()[0]);
  await after(lab.editor.undo());
  assert.deepEqual(
    [namesIn(lab), posets(store)],
    [
      ["a", "b"],
      ["ab", "xy"],
    ],
  );
  const later = await openTab(storage);
  await later.show(store.list()[0]);
  assert.equal(later.lab.state.scene.own.weights, "a=3");
});

test("a page that closes finishes the edits that its workers have not", async () => {
  const bench = new Bench();
  const { lab, store, follow } = await openTab(storageFor(), bench);
  await follow("poset=a>b");
  bench.hold(named("edit"));
  for (let edit = 0; edit < 2; edit++) void lab.editor.edit({ add: {} }, String);
  await idle();
  bench.pool.finishEdits();
  // Only promises get their turn before a page goes.
  for (let turn = 0; turn < 200; turn++) await null;
  assert.deepEqual(posets(store), ["abcd"]);
});

test("full storage is told of at every edit, and by an import", async () => {
  const storage = storageFor();
  const { lab, store, follow, after } = await openTab(storage);
  await follow("poset=a>b");
  storage.isFull = true;
  for (let edit = 0; edit < 3; edit++) {
    await after(lab.editor.edit({ add: {} }, String));
    assert.match(lab.messages.notice.text, /no room/);
  }
  const scenes = JSON.stringify({ scenes: [{ file: file("new") }] });
  await assert.rejects(
    importScenes(lab.pool, store, scenes),
    /^Error: The browser could not store 1 scene[^.]*\. Keep the file\.$/,
  );
  assert.equal(store.trouble, "full");
});
