import assert from "node:assert/strict";
import { test } from "node:test";
import { estimate, parse } from "../../www/generated/hasse_lab.js";
import { coverCount, coverEnds } from "../../www/state/poset.ts";
import { Bench, FIGURE_2, idle, named } from "./support.js";

async function runTo(lab, samples) {
  lab.run.start(samples, samples);
  await idle();
}

test("a whole sample by steps joins the run, and one by hand does not", async () => {
  const lab = await new Bench().open();
  for (let step = 0; step < 5; step++) await lab.stepper.step();
  assert.deepEqual(lab.track.estimate(), estimate(parse(FIGURE_2), { samples: 1 }));
  await lab.stepper.step();
  await lab.stepper.pick(2);
  for (let step = 0; step < 4; step++) await lab.stepper.step();
  assert.deepEqual([lab.stepper.complete, lab.stepper.byHand, lab.run.samples], [true, true, 1]);
});

test("batches that come back out of turn are added in turn", async () => {
  const bench = new Bench();
  const [lab, release] = [await bench.open(), bench.hold(named("run"))];
  await runTo(lab, 500);
  assert.deepEqual([lab.run.next, lab.run.samples], [500, 0]);
  await release();
  assert.deepEqual(lab.track.estimate(), estimate(parse(FIGURE_2), { samples: 500 }));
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
  const fitting = 2 * bench.engine.pool.samplingPlan.milliseconds;
  assert(0.9 * fitting < largest && largest <= fitting, `${largest}`);
  assert(times.every((time) => time >= 0) && times.some((time) => time > 0));
});

test("moving and renaming keep the run and the answers, and a new relation drops both", async () => {
  const lab = await new Bench().open();
  lab.requestExactValues();
  await runTo(lab, 50);
  await lab.editor.edit({ move: { element: 2, to: { x: 500, y: 0 } } }, String);
  await lab.editor.edit({ rename: { element: 2, name: "z" } }, String);
  assert.deepEqual([lab.run.samples, lab.count.value.digits], [50, "25"]);
  await lab.editor.edit({ relate: { upper: 2, lower: 4 } }, String);
  assert.deepEqual([lab.run.samples, lab.count], [0, {}]);
});

test("a function that was not running catches up with the rest", async () => {
  const lab = await new Bench().open();
  await runTo(lab, 50);
  await lab.chooser.tryImportance(" Shared ");
  await idle();
  assert.deepEqual(lab.track.estimate(), estimate(parse(FIGURE_2), { importance: "shared", samples: 50 }));
});

test("a refused function or file changes nothing", async () => {
  const lab = await new Bench().open();
  const { drawing, choices } = lab;
  await assert.rejects(lab.chooser.tryImportance("d - 1"), /positive.*still descendants/);
  await assert.rejects(lab.editor.open("x > y > x"), /x > y > x/);
  assert(lab.drawing === drawing && lab.choices === choices && !lab.editor.canUndo);
});

test("undoing an import brings back the settings too", async () => {
  const lab = await new Bench().open();
  await lab.editor.open("https://example.org/#poset=x>y&seed=5");
  await lab.editor.undo();
  assert.deepEqual([lab.names.length, lab.seed], [5, 1]);
  await lab.editor.redo();
  assert.deepEqual([lab.names.length, lab.seed], [2, 5]);
});

test("the true shares come once they are known to be affordable, with no view to fetch them", async () => {
  const lab = await new Bench().open();
  const shares = () => lab.stepper.upcoming.branches.map(({ share }) => share);
  lab.showExtras({ shares: true });
  for (let round = 0; round < 2; round++) {
    assert.deepEqual(shares(), [undefined, undefined, undefined]);
    lab.requestExactValues();
    await idle();
  }
  assert.deepEqual(shares(), ["8/25", "12/25", "5/25"]);
});

test("every moment of a walk, with choices by hand in it, leads back to itself", async () => {
  const [lab, copy] = [await new Bench().open(), await new Bench().open()];
  await runTo(lab, 7);
  const shown = ({ stepper, run }) => [stepper.path, stepper.instant.beat, stepper.byHand, run.samples];
  const { stepper } = lab;
  const moves = [...Array(7).fill(() => stepper.step()), () => stepper.back(), () => lab.pick(2)];
  for (const move of [...moves, ...Array(9).fill(() => stepper.nextBeat()), () => stepper.back()]) {
    await move();
    await copy.goTo(lab.moment);
    await idle();
    assert.deepEqual([shown(copy), copy.moment], [shown(lab), lab.moment]);
  }
});

test("a path that cannot be followed is explained", async () => {
  const lab = await new Bench().open();
  for (const [path, words] of [
    ["b, x", /names “x”/],
    ["d", /“a” is still above it/],
  ]) {
    await lab.goTo({ path });
    assert.match(lab.notice.text, words);
  }
});

test("weights follow a renamed element, go with a removed one, and come back with Undo", async () => {
  const lab = await new Bench().open();
  await lab.chooser.tryImportance("a=2, b=3");
  await lab.editor.edit({ rename: { element: 0, name: "top one" } }, String);
  assert.equal(lab.importance, '"top one"=2, b=3');
  await lab.editor.edit({ remove: { elements: [1] } }, String);
  assert.equal(lab.importance, '"top one"=2');
  await lab.editor.undo();
  assert.equal(lab.importance, '"top one"=2, b=3');
  await lab.editor.open("x > y");
  assert.equal(lab.importance, "descendants");
});

test("a packed poset's covers are read past element 255", async () => {
  const { poset } = (await new Bench().open(Array.from({ length: 300 }, (_, k) => `e${k}`).join(">")))
    .drawing;
  assert.deepEqual(
    [coverCount(poset), coverEnds(poset, 0), coverEnds(poset, 298)],
    [299, [0, 1], [298, 299]],
  );
});

test("fresh seeds are short whole numbers that differ", () => {
  const seeds = Array.from({ length: 20 }, new Bench().engine.freshSeed);
  assert(seeds.every((seed) => Number.isInteger(seed) && seed >= 0 && seed < 100_000));
  assert(new Set(seeds).size > 10);
});
