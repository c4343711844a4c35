import assert from "node:assert/strict";
import { test } from "node:test";
import { estimate, freshSeed, parse } from "../../www/generated/hasse_lab.js";
import { withExtras, withSettings } from "../../www/state/actions.ts";
import { coverCount, coverEnds } from "../../www/state/poset.ts";
import { settingsIn } from "../../www/state/scene.ts";
import { Bench, estimateIn, FIGURE_2, idle, named, namesIn, runTo, settled, shown } from "./support.js";

test("a whole sample by steps joins the run, and one by hand does not", async () => {
  const lab = await new Bench().open();
  for (let step = 0; step < 5; step++) await lab.stepper.step();
  await settled(lab);
  assert.deepEqual(estimateIn(lab), estimate(parse(FIGURE_2), { samples: 1 }));
  await lab.stepper.step();
  await lab.stepper.pick(2);
  for (let step = 0; step < 4; step++) await lab.stepper.step();
  assert.deepEqual([lab.stepper.complete, lab.stepper.byHand, lab.runner.samples], [true, true, 1]);
});

test("batches that come back out of turn are added in turn", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const release = bench.hold(named("run"));
  const done = runTo(lab, 500);
  await idle();
  assert.equal(bench.calls.filter(named("run")).at(-1).args[3], 500);
  assert.equal(lab.runner.samples, 0);
  await release();
  await done;
  assert.deepEqual(estimateIn(lab), estimate(parse(FIGURE_2), { samples: 500 }));
});

test("batches are sized by the time that the engine says they took", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const times = [];
  bench.tamper = (reply, { name, args: [, , from, to] }) => {
    if (name !== "run") return reply;
    times.push(reply.value[1]);
    return { value: [reply.value[0], (to - from) / 2] };
  };
  await runTo(lab, 3000);
  const largest = Math.max(...bench.calls.filter(named("run")).map(({ args: [, , from, to] }) => to - from));
  // At half a millisecond a sample.
  const fitting = 2 * bench.pool.samplingPlan.milliseconds;
  assert(0.9 * fitting < largest && largest <= fitting, `${largest}`);
  assert(times.every((time) => time >= 0) && times.some((time) => time > 0));
});

test("moving and renaming keep the run and the answers, and a new relation drops both", async () => {
  const lab = await new Bench().open();
  await shown(() => lab.exact.count.value);
  await runTo(lab, 50);
  await lab.editor.edit({ move: { element: 2, to: { x: 500, y: 0 } } }, String);
  await lab.editor.edit({ rename: { element: 2, name: "z" } }, String);
  assert.deepEqual([lab.runner.samples, lab.exact.count.value.digits], [50, "25"]);
  await lab.editor.edit({ relate: { upper: 2, lower: 4 } }, String);
  assert.deepEqual([lab.runner.samples, lab.exact.count], [0, {}]);
});

test("a function that was not running catches up with the rest", async () => {
  const lab = await new Bench().open();
  await runTo(lab, 50);
  await lab.chooser.tryImportance(" Shared ");
  await settled(lab);
  assert.deepEqual(estimateIn(lab), estimate(parse(FIGURE_2), { importance: "shared", samples: 50 }));
});

test("a refused function or file changes nothing", async () => {
  const lab = await new Bench().open();
  const { scene } = lab.state;
  await assert.rejects(lab.chooser.tryImportance("d - 1"), /positive.*still descendants/);
  await assert.rejects(lab.editor.open("x > y > x"), /x > y > x/);
  assert(lab.state.scene === scene && !lab.state.canUndo);
});

test("undoing an import brings back the settings too", async () => {
  const lab = await new Bench().open();
  await lab.editor.open("https://example.org/#poset=x>y&seed=5");
  await lab.editor.undo();
  assert.deepEqual([namesIn(lab).length, lab.state.scene.seed], [5, 1]);
  await lab.editor.redo();
  assert.deepEqual([namesIn(lab).length, lab.state.scene.seed], [2, 5]);
});

test("the true shares come once they are known to be affordable, with no view to fetch them", async () => {
  const lab = await new Bench().open();
  const shares = () => lab.stepper.upcoming.branches.map(({ share }) => share);
  assert.deepEqual(shares(), [undefined, undefined, undefined]);
  lab.state.apply(withExtras, { shares: true });
  await idle();
  assert.deepEqual(shares(), ["8/25", "12/25", "5/25"]);
});

test("every moment of a walk, with choices by hand in it, leads back to itself", async () => {
  const lab = await new Bench().open();
  const copy = await new Bench().open();
  await runTo(lab, 7);
  const seen = ({ stepper, runner }) => [stepper.path, stepper.instant, stepper.byHand, runner.samples];
  const { stepper } = lab;
  const moves = [...Array(7).fill(() => stepper.step()), () => stepper.back(), () => stepper.pick(2)];
  for (const move of [...moves, ...Array(9).fill(() => stepper.hold()), () => stepper.back()]) {
    await move();
    copy.state.apply(withSettings, settingsIn(lab.state.scene, "moment"));
    await Promise.all([settled(lab), settled(copy)]);
    assert.deepEqual(seen(copy), seen(lab));
  }
});

test("a path that cannot be followed is explained", async () => {
  const lab = await new Bench().open();
  for (const [path, words] of [
    ["b, x", /names “x”/],
    ["d", /“a” must come before it/],
  ]) {
    lab.state.apply(withSettings, { path });
    await settled(lab);
    assert.match(lab.messages.notice.text, words);
    assert.equal(lab.stepper.depth, 0);
  }
});

test("weights follow a renamed element, go with a removed one, and come back with Undo", async () => {
  const lab = await new Bench().open();
  await lab.chooser.tryImportance("a=2, b=3");
  await lab.editor.edit({ rename: { element: 0, name: "top one" } }, String);
  assert.equal(lab.state.scene.importance, '"top one"=2, b=3');
  await lab.editor.edit({ remove: { elements: [1] } }, String);
  assert.equal(lab.state.scene.importance, '"top one"=2');
  await lab.editor.undo();
  assert.equal(lab.state.scene.importance, '"top one"=2, b=3');
  await lab.editor.open("x > y");
  assert.equal(lab.state.scene.importance, "descendants");
});

test("a packed poset's covers are read past element 255", async () => {
  const { poset } = (await new Bench().open(Array.from({ length: 300 }, (_, k) => `e${k}`).join(">"))).state
    .scene.drawing;
  assert.deepEqual(
    [coverCount(poset), coverEnds(poset, 0), coverEnds(poset, 298)],
    [299, [0, 1], [298, 299]],
  );
});

test("fresh seeds are short whole numbers that differ", () => {
  const seeds = Array.from({ length: 20 }, freshSeed);
  assert(seeds.every((seed) => Number.isInteger(seed) && seed >= 0 && seed < 100_000));
  assert(new Set(seeds).size > 10);
});

test("retyping a poset with its names in other places leaves no stale number", async () => {
  const lab = await new Bench().open("a > c, b > c, b > d", { importance: "a=2" });
  await runTo(lab, 200);
  const variance = async () => (await shown(() => lab.exact.variance("a=2"))).value.toFixed(10);
  assert.equal(await variance(), "0.3200000000");
  lab.typing.type("b > c, a > c, a > d");
  await lab.typing.read();
  await settled(lab);
  assert.equal(await variance(), "0.0800000000");
  assert.deepEqual(
    estimateIn(lab),
    estimate(parse("b > c, a > c, a > d"), { importance: "a=2", samples: 200 }),
  );
});

test("a step, a halt or Pause while a run is drawn again leaves the scene's samples", async () => {
  const bench = new Bench();
  const release = bench.hold(named("run"));
  const lab = await bench.open(FIGURE_2, { samples: 3000 });
  await lab.stepper.step();
  lab.activity.halt();
  assert(lab.runner.running);
  lab.runner.toggle();
  await release();
  assert.deepEqual([lab.state.scene.samples, lab.runner.running], [3000, false]);
  // What is shared from here is what is on the screen.
  assert.equal(lab.runner.sceneOnShow.samples ?? 0, lab.runner.samples);
  for (let step = 0; step < 4; step++) await lab.stepper.step();
  await settled(lab);
  assert.deepEqual(estimateIn(lab), estimate(parse(FIGURE_2), { samples: 3001 }));
});

test("a run that is halted shows just the samples that its scene holds, and no late batch is added", async () => {
  const lab = await new Bench().open();
  lab.runner.toggle();
  await shown(() => lab.runner.samples > 3 || undefined);
  lab.activity.halt();
  const { samples } = lab.state.scene;
  await new Promise((resolve) => setTimeout(resolve, 100));
  assert.deepEqual(
    [lab.state.scene.samples, estimateIn(lab)],
    [samples, estimate(parse(FIGURE_2), { samples })],
  );
});

test("a calculation that nothing watches any more is cancelled", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const signals = [];
  const askAbout = bench.pool.askAbout.bind(bench.pool);
  bench.pool.askAbout = (poset, name, args, signal) => {
    if (name === "count") signals.push(signal);
    return askAbout(poset, name, args, signal);
  };
  const release = bench.hold(named("count"));
  const count = shown(() => lab.exact.count.value);
  await lab.editor.open("x, y, z");
  await new Promise((resolve) => setTimeout(resolve, 5));
  await release();
  assert.deepEqual([(await count).digits, signals.map(({ aborted }) => aborted)], ["6", [true, false]]);
});
