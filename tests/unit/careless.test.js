// Seeded sequences of actions, reloads, second tabs and storage failures, held against a plain model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { count, estimate, read, trace, variance } from "../../www/generated/hasse_lab.js";
import { withSettings } from "../../www/state/actions.ts";
import { coverCount, coverEnds } from "../../www/state/poset.ts";
import { SceneStore } from "../../www/storage/scene-store.ts";
import { generator } from "./generator.js";
import { estimateIn, namesIn, shown, storageFor } from "./support.js";
import { openTab } from "./tab.js";

const SEQUENCES = 40;
const ACTIONS = 60;
const LINKS = [
  "poset=a>c,b>c,b>d&importance=a%3D2",
  "poset=a,b,c&samples=120&step=1",
  "poset=b>a,b>c,d&seed=7&name=Week",
  "poset=a>b,a>c,c>d&from=bottom&samples=20&path=d",
];
const TEXTS = ["a > c, b > c, b > d", "b > c, a > c, a > d", "a > c, b > c", "a > c, b"];

function posetOf({ poset }) {
  const cover = (_, index) => coverEnds(poset, index).map((end) => poset.elements[end]);
  return { elements: poset.elements, covers: Array.from({ length: coverCount(poset) }, cover) };
}

const workOf = (drawing, { importance, recursive, seed, from }) =>
  JSON.stringify([posetOf(drawing), importance, recursive, seed, from]);
const workOnShow = ({ lab: { state } }) => workOf(state.scene.drawing, state.scene);
const keptWork = ({ poset, settings }) => workOf(read(poset).drawing, settings);

/** Each is an `edit` of the scene on show, a `look` that must leave its work and its run, or a `move` to another. */
function actionsFor(tab, { below, among }, storage) {
  const { lab, store } = tab;
  const element = () => below(namesIn(lab).length);
  const edit = (change) => lab.editor.edit(change, String);
  const set = (changes) => lab.state.apply(withSettings, changes);
  const { present, samples = 0 } = lab.state.scene;
  const drawing = {
    add: ["edit", () => namesIn(lab).length < 6 && edit({ add: {} })],
    relate: ["edit", () => edit({ relate: { upper: element(), lower: element() } })],
    remove: ["edit", () => namesIn(lab).length > 2 && edit({ remove: { elements: [element()] } })],
    rename: ["edit", () => edit({ rename: { element: element(), name: among([..."abcdxy"]) } })],
    type: ["edit", () => shown(() => lab.typing.text || undefined).then(() => tab.type(among(TEXTS)))],
    undo: ["edit", () => lab.editor.undo()],
    redo: ["edit", () => lab.editor.redo()],
    link: ["move", () => tab.follow(among(LINKS))],
    switch: ["move", () => store.list().length && tab.show(among(store.list()))],
  };
  return {
    ...(present ? {} : drawing),
    weigh: [
      "edit",
      () => lab.chooser.tryImportance(among(["uniform", "shared", "d+1", `${namesIn(lab)[0]}=3`])),
    ],
    seed: ["edit", () => lab.chooser.choose({ seed: below(3) })],
    split: ["edit", () => lab.chooser.choose({ recursive: !lab.state.scene.recursive })],
    turn: ["edit", () => lab.chooser.choose({ from: lab.state.scene.from ? undefined : "bottom" })],
    reset: ["edit", () => lab.runner.reset()],
    step: ["look", () => lab.stepper.step()],
    steps: ["look", () => Promise.all([lab.stepper.step(), lab.stepper.hold(), lab.stepper.step()])],
    back: ["look", () => lab.stepper.back()],
    pick: ["look", () => lab.stepper.pick(element())],
    run: [
      "look",
      () => set({ samples: samples + below(150), step: undefined, path: undefined, sample: undefined }),
    ],
    tab: ["look", () => set({ tab: among(["orders", "compare"]) })],
    present: ["look", () => set({ present: !present })],
    storage: ["look", () => Object.assign(storage, { isFull: below(3) === 0 })],
  };
}

async function expectFreshNumbers({ lab }) {
  const { drawing, importance, recursive, seed, from, samples = 0 } = lab.state.scene;
  const poset = posetOf(drawing);
  const method = { importance, recursive, seed, from };
  assert.equal((await shown(() => lab.exact.count.value)).digits, String(count(poset)));
  assert(
    Math.abs((await shown(() => lab.exact.variance(importance))).value - variance(poset, method)) < 1e-9,
  );
  assert.equal(lab.runner.samples, samples);
  if (samples) assert.deepEqual(estimateIn(lab), estimate(poset, { ...method, samples }));
  const { instant, byHand, moment } = lab.stepper;
  const order = instant.walk.order.map((at) => poset.elements[at]);
  if (byHand && recursive) return;
  const fresh = trace(poset, byHand ? { ...method, order } : { ...method, sample: moment.sample });
  assert.deepEqual(order, fresh.order);
  assert(Math.abs(instant.walk.estimate.log10 - fresh.log10Estimate) < 1e-9);
}

async function sequence(seed, log) {
  const random = generator(seed);
  const storage = storageFor();
  const disk = new SceneStore(() => storage);
  const tabs = [await openTab(storage), await openTab(storage)];
  for (let turn = 0; turn < ACTIONS; turn++) {
    const at = Number(random.below(4) === 0);
    if (random.below(12) === 0) {
      const kept = disk.get(tabs[at].saver.current?.id);
      log.push(`${at} reload`);
      tabs[at] = await openTab(storage);
      if (kept) await tabs[at].show(kept);
      if (kept) assert.equal(workOnShow(tabs[at]), keptWork(kept));
    }
    const tab = tabs[at];
    const { state } = tab.lab;
    const [name, [kind, act]] = random.among(Object.entries(actionsFor(tab, random, storage)));
    log.push(`${at} ${name}`);
    const before = {
      scene: state.scene,
      work: workOnShow(tab),
      id: tab.saver.current?.id,
      list: disk.list(),
    };
    // What waited for room may be stored along with anything else.
    const waiting = tab.store.list().flatMap(({ id }) => (tab.store.isStored(id) ? [] : [id]));
    await tab.after(act());
    await expectFreshNumbers(tab);

    const isEdited = kind === "edit" && !before.scene.present;
    for (const old of before.list) {
      const now = disk.get(old.id);
      const mayChange = waiting.includes(old.id) || (old.id === before.id && isEdited);
      if (!mayChange) assert.equal(keptWork(now), keptWork(old));
      if (old.id !== before.id && !mayChange) assert.deepEqual(now, old);
      if (before.scene.present && !mayChange) assert.deepEqual(now, old);
      // A run is cut only by an edit, and a long one then stays as a version.
      const longest = Math.max(
        ...[now, ...(now.versions ?? [])].map(({ settings }) => settings.samples ?? 0),
      );
      if (old.settings.samples >= 100 && !waiting.includes(old.id)) assert(longest >= old.settings.samples);
    }
    const work = workOnShow(tab);
    if (isEdited && work !== before.work && state.scene.id === before.scene.id) {
      assert(
        tab.store.list().some((kept) => keptWork(kept) === work),
        "The edit is kept.",
      );
      assert(
        disk.list().some((kept) => keptWork(kept) === work) || tab.store.trouble,
        "Or the lab says why not.",
      );
      if (name === "type") continue;
      const [there, back] = name === "undo" ? ["redo", "undo"] : ["undo", "redo"];
      await tab.after(tab.lab.editor[there]());
      assert.equal(workOnShow(tab), before.work);
      await tab.after(tab.lab.editor[back]());
      assert.equal(workOnShow(tab), work);
    }
  }
}

test("no kept scene changes unless it is edited, and every number equals a fresh computation", async () => {
  for (let seed = 0; seed < SEQUENCES; seed++) {
    const log = [];
    await sequence(seed, log).catch((error) => {
      throw new Error(`Seed ${seed}, after: ${log.join(", ")}`, { cause: error });
    });
  }
});
