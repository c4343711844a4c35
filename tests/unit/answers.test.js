// No answer is lost, and none goes to another student: seeded careless use of a set, against a plain model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { keyOf } from "../../www/practice/state/attempt.ts";
import { Course } from "../../www/practice/state/course.ts";
import { codeOf, exercisesOf, readHandIn, written } from "../../www/practice/state/homework.ts";
import { SetWork } from "../../www/practice/state/set-work.ts";
import { generator } from "./generator.js";
import { Bench, idle, storageFor } from "./support.js";

const { pool } = new Bench();
const SET = {
  version: 3,
  title: "Week 1",
  variants: false,
  exercises: ["a>c,b>c,b>d", "a>b,c", "a>c,b>c,b>d"].map((poset) => `poset=${poset}&practice=count`),
};
const COUNTS = ["5", "3", "5"];
const STUDENTS = ["s1", "s2", "s3"];

/** Each student's answers. An exercise ends at the right answer or the third wrong one. */
class Model {
  #lists = new Map();
  #wrong = 100;

  of(student) {
    if (!this.#lists.has(student)) this.#lists.set(student, [[], [], []]);
    return this.#lists.get(student);
  }

  /** Gives an answer, which is kept if the exercise is still open. */
  answer(student, index, isRight) {
    const list = this.of(student)[index];
    const answer = isRight ? COUNTS[index] : String(this.#wrong++);
    if (list.length < 3 && !list.includes(COUNTS[index])) list.push(answer);
    return answer;
  }

  score(student) {
    const thirds = this.of(student).map((list, index) =>
      list.includes(COUNTS[index]) ? 4 - list.length : 0,
    );
    return (thirds[0] + thirds[1] + thirds[2]) / 9;
  }
}

async function load(browser, tab = storageFor(), course = new Course(), set = SET) {
  const work = new SetWork(set, { pool, course, browser: () => browser, tab: () => tab });
  await work.resume();
  return work;
}

const answersIn = ({ attempts }) => attempts.map(({ answers }) => answers);

test("answers, tabs, reloads and changes of student lose nothing and mix nothing up", async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { below, among } = generator(seed);
    const model = new Model();
    const browser = storageFor();
    const tabs = [];
    let last = "";
    const open = async () => {
      const storage = storageFor();
      tabs.push({ storage, student: last, hasChosen: last !== "", work: await load(browser, storage) });
    };
    await open();
    for (let step = 0; step < 50; step++) {
      const tab = among(tabs);
      const answer = ({ student, work }, index) => {
        const given = model.answer(student, index, below(4) === 0);
        return work.attempts[index].submit(() => given);
      };
      const action = tab.student
        ? among(["answer", "answer", "race", "open", "reload", "leave", "hear", "hand in"])
        : among(["begin", "reload"]);
      const place = `seed ${seed}, step ${step}: ${action}`;
      if (action === "answer") await answer(tab, below(3));
      if (action === "race") {
        await Promise.all(tabs.map(({ work }) => work.catchUp()));
        // Each tab reads the store before either has written to it.
        const index = below(3);
        await Promise.all(
          tabs
            .filter(({ student }) => student === tab.student)
            .slice(0, 2)
            .map((one) => answer(one, index)),
        );
      }
      if (action === "open") await open();
      if (action === "hear") await tab.work.catchUp();
      if (action === "reload") {
        tab.work = await load(browser, tab.storage);
        if (!tab.hasChosen) Object.assign(tab, { student: last, hasChosen: last !== "" });
      }
      if (action === "leave" || action === "begin") {
        last = action === "begin" ? among(STUDENTS) : "";
        await (last ? tab.work.begin(last) : tab.work.makeWay());
        Object.assign(tab, { student: last, hasChosen: true });
      }
      for (const { work, student } of tabs) assert.equal(work.student, student, place);
      if (action === "hand in")
        assert.deepEqual((await tab.work.handIn()).answers, model.of(tab.student), place);
      if (tab.student && ["reload", "begin", "hear"].includes(action))
        assert.deepEqual(answersIn(tab.work), model.of(tab.student), place);
    }
    for (const student of STUDENTS) {
      const work = await load(browser);
      await work.begin(student);
      assert.deepEqual(answersIn(work), model.of(student), `seed ${seed}`);
    }
  }
});

test("a file brings a student's answers back to a browser that was cleared, and only to its own set", async () => {
  const first = await load(storageFor());
  await first.begin("s1");
  await first.attempts[2].submit(() => "5");
  const file = readHandIn(written(await first.handIn(new Date(0))));
  assert.equal(file.time, "1970-01-01T00:00:00.000Z");
  const browser = storageFor();
  const second = await load(browser);
  await second.begin("s1");
  await second.attempts[0].submit(() => "9");
  await assert.rejects(second.takeUp({ ...file, title: "Week 2" }), /another set/);
  await second.takeUp(file);
  assert.deepEqual(answersIn(await load(browser)), [["9"], [], ["5"]]);
});

test("copies that shared their answers in a released set both keep them, and then part", async () => {
  const set = { ...SET, version: 2 };
  const browser = storageFor();
  const [exercise] = await exercisesOf(pool, set, "s1");
  browser.setItem(`hasse-lab-answers:student:${codeOf(set)}`, '["s1"]');
  browser.setItem(`hasse-lab-answers:${codeOf(set)}:s1:${keyOf(exercise)}`, '["9"]');
  await (await load(browser, undefined, undefined, set)).attempts[0].submit(() => "5");
  const { version, answers } = await (await load(browser, undefined, undefined, set)).handIn();
  assert.deepEqual([version, answers], [2, [["9", "5"], [], ["9"]]]);
});

/** A frame in a course, whose reply and whose clock wait for the test. `record` is what the course has for its user. */
async function frameFor(record, browser) {
  let reply;
  let passTime;
  const replying = new Promise((resolve) => (reply = resolve));
  const time = new Promise((resolve) => (passTime = resolve));
  const course = new Course({
    send: ({ score, state }) =>
      Object.assign(record, { score, state: record.isForgetful ? undefined : JSON.stringify(state) }),
    askForState: ({ state } = record) => replying.then(() => state),
    wait: () => time,
  });
  const frame = { course, passTime: () => idle(passTime()) };
  const show = async () => {
    frame.work?.leave();
    frame.work = await load(browser, undefined, course);
  };
  let showing = show();
  course.listeners.add(() => (showing = showing.then(show)));
  frame.reply = () => idle(reply()).then(() => showing);
  await idle();
  return frame;
}

test("in a course, each student on a shared computer gets their own state and score, however late the reply", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { below, among } = generator(seed);
    const model = new Model();
    const browser = storageFor();
    const records = { s1: {}, s2: {}, s3: {} };
    // Someone has answered in this browser, outside the course.
    const outside = await load(browser);
    await outside.begin("s1");
    await outside.attempts[0].submit(() => "5");
    for (let visit = 0; visit < 8; visit++) {
      const student = among(STUDENTS);
      const record = records[student];
      const before = { ...record };
      const frame = await frameFor(record, browser);
      assert.equal(frame.work, undefined, "Nothing is shown while the reply may still come.");
      if (below(2)) await frame.passTime();
      await frame.reply();
      const place = `seed ${seed}, visit ${visit}`;
      assert.equal(frame.work.student, record.state ? student : "", place);
      if (!frame.work.student) await frame.work.begin(student);
      assert.deepEqual([answersIn(frame.work), record], [model.of(student), before], place);
      for (let count = below(4); count > 0; count--) {
        const index = below(3);
        const given = model.answer(student, index, below(2) === 0);
        await frame.work.attempts[index].submit(() => given);
        await idle();
        assert(Math.abs(record.score - model.score(student)) < 1e-12, place);
      }
    }
  }
});

test("an answer that is given before the course replies waits for the reply, and replaces none of the course's", async () => {
  const record = {};
  for (const [index, score] of [
    [0, 1 / 3],
    [1, 2 / 3],
  ]) {
    const browser = storageFor();
    const before = { ...record };
    const frame = await frameFor(record, browser);
    await frame.work.begin("s1");
    await frame.work.attempts[index].submit(() => COUNTS[index]);
    await idle();
    assert.deepEqual(record, before);
    await frame.reply();
    await frame.passTime();
    assert.deepEqual([record.score, browser.length], [score, 0]);
  }
});

test("where a course keeps nothing, the student can claim the browser's answers, and where it does, none are left", async () => {
  for (const isForgetful of [true, false]) {
    const browser = storageFor();
    const visit = async (record) => {
      const frame = await frameFor(record, browser);
      await frame.reply();
      await frame.work.begin("s1");
      return frame;
    };
    const first = await visit({ isForgetful });
    await first.work.attempts[1].submit(() => "3");
    await first.passTime();
    const record = { isForgetful };
    const { course, work } = await visit(record);
    assert.deepEqual([answersIn(work), course.unclaimed.length], [[[], [], []], Number(isForgetful)]);
    for (const attempt of course.unclaimed) await idle(await attempt.takeUp(attempt.spare));
    assert.equal(record.score, isForgetful ? 1 / 3 : undefined);
  }
});
