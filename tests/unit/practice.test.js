import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deal, read } from "../../www/generated/hasse_lab.js";
import { Attempt, keyOf, marked } from "../../www/practice/state/attempt.ts";
import { unanswered } from "../../www/practice/state/dealing.ts";
import { exercisesOf } from "../../www/practice/state/homework.ts";
import { ListStore } from "../../www/practice/state/list-store.ts";
import { ByHand } from "../by-hand.js";
import { Bench, storageFor } from "./support.js";

const { pool } = new Bench();
const PINNED = JSON.parse(readFileSync(new URL("../fixtures/practice.json", import.meta.url)));

function coversOf({ poset: { elements, covers } }) {
  const ends = [...new Uint16Array(covers.slice().buffer)].map((end) => elements[end]);
  return ends.flatMap((end, at) => (at % 2 ? [[ends[at - 1], end]] : []));
}

function dealt(kind, level, seed) {
  const { drawing, importance, recursive } = deal(kind, level, seed);
  return { drawing, kind, method: { importance, recursive }, seed };
}

/** All that tells one exercise from another. */
async function described(exercise) {
  const { drawing, seed } = exercise;
  const covers = coversOf(drawing).map((cover) => cover.join(">"));
  const target = (await marked(pool, exercise, [])).task.match(/under ([\d.e-]*\d)/)?.[1];
  return [drawing.poset.elements.join(" "), covers.join(" "), seed, ...(target ? [target] : [])].join(" | ");
}

/** Counting breakfast, which has five orders. */
async function counting(storage) {
  const exercise = { drawing: read("a > c, b > c, b > d").drawing, kind: "count", method: {}, seed: 1 };
  const attempt = new Attempt(pool, exercise, new ListStore(storage));
  await attempt.settled;
  return attempt;
}

test("a walk that is worked by hand gets full marks, at every level", async () => {
  for (let number = 0; number < 40; number++) {
    const exercise = dealt("walk", 1 + (number % 5), number);
    const answers = [];
    const names = exercise.drawing.poset.elements;
    let sheet = await marked(pool, exercise, answers);
    const student = new ByHand(names, coversOf(exercise.drawing), sheet.task);
    while (sheet.question) {
      const { prompt, deleted } = sheet.question;
      const { press, type } = student.answer(
        prompt,
        deleted.map((element) => names[element]),
      );
      answers.push(press ? press.map((name) => names.indexOf(name)).join(" ") : type.join(";"));
      sheet = await marked(pool, exercise, answers);
      assert.equal(sheet.feedback.tone, "right", `${number}: ${prompt} ${answers.at(-1)}`);
    }
    assert.equal(sheet.score, 1);
  }
});

test("a seed deals the exercise that it dealt when it was released", async () => {
  for (const [name, expected] of Object.entries(PINNED.dealt)) {
    const [kind, level, seed] = name.split(" ");
    assert.equal(await described(dealt(kind, Number(level), Number(seed))), expected, name);
  }
});

test("a name gives the variants that it gave when they were released, however it is cased or spaced", async () => {
  for (const [student, expected] of Object.entries(PINNED.variants)) {
    for (const spelling of [student, ` ${student.toUpperCase().normalize("NFD").replace(" ", "  ")}`]) {
      const exercises = await exercisesOf(pool, { ...PINNED.set, version: 2 }, spelling);
      assert.deepEqual(await Promise.all(exercises.map(described)), expected, spelling);
    }
  }
});

test("answers are kept for the next visit, and one that cannot be read costs nothing", async () => {
  const storage = storageFor();
  const first = await counting(() => storage);
  for (const answer of ["24", "five", ""]) await first.submit(() => answer);
  const second = await counting(() => storage);
  assert.deepEqual(second.answers, ["24"]);
  await second.submit(() => "2 + 3");
  assert.deepEqual([second.sheet.done, second.sheet.score], [true, 2 / 3]);
  await second.restart();
  assert.equal(storage.length, 0);
});

test("a stale tab's answer comes after the other tab's, and an older file undoes nothing", async () => {
  const storage = storageFor();
  const stale = await counting(() => storage);
  const ahead = await counting(() => storage);
  for (const answer of ["24", "6"]) await ahead.submit(() => answer);
  await stale.takeUp(["24"]);
  await stale.submit(() => "5");
  await stale.takeUp(["5"]);
  await ahead.submit(() => "7");
  for (const { answers, sheet } of [stale, ahead])
    assert.deepEqual([answers, sheet.score], [["24", "6", "5"], 1 / 3]);
});

test("a new poset is never one that has answers, even once a level has run out", async () => {
  const storage = storageFor(1000);
  const store = new ListStore(() => storage);
  let next = 0;
  // Twelve seeds, so that they soon run out.
  const nextDeal = () => ({ kind: "orders", level: 1, seed: next++ % 12 });
  let onShow;
  for (let round = 0; round < 20; round++) {
    const { seed } = await unanswered(pool, store, nextDeal, onShow);
    const key = keyOf(dealt("orders", 1, seed));
    assert.deepEqual([store.get(key), key === onShow], [[], false]);
    store.set(key, ["end"]);
    onShow = key;
  }
});

test("a set keeps the two directions apart, and deals a repeated exercise afresh", async () => {
  const orders = "poset=a>c,b>c,b>d,d>e&practice=orders";
  const draw = "poset=a>b,c&practice=draw";
  const exercises = [orders, `${orders}&from=top`, `${orders}&from=bottom`, draw, `${draw}&from=bottom`];
  const set = { version: 3, title: "", variants: false, exercises };
  const plain = await exercisesOf(pool, set, "s1");
  assert.deepEqual(
    plain.map(({ repeat }) => repeat),
    [0, 1, 0, 0, 1],
  );
  const order = [..."abcde"].map((name) => plain[0].drawing.poset.elements.indexOf(name));
  const toneOf = async (exercise, list) => (await marked(pool, exercise, [], list.join(" "))).feedback.tone;
  assert.deepEqual(
    [
      await toneOf(plain[0], order),
      await toneOf(plain[2], order),
      await toneOf(plain[2], order.toReversed()),
    ],
    ["right", "wrong", "right"],
  );
  const [first, second] = await exercisesOf(
    pool,
    { ...set, variants: true, exercises: [orders, orders] },
    "s1",
  );
  assert.notEqual(await described(first), await described(second));
});

test("where storage is blocked or damaged, an exercise still works", async () => {
  const blocked = await counting(() => assert.fail("blocked"));
  await blocked.submit(() => "5");
  assert.deepEqual([blocked.sheet.score, blocked.isKept], [1, false]);
  for (const text of ["[", "7", "[null, {}]"])
    assert.deepEqual((await counting(() => ({ getItem: () => text }))).answers, []);
});
