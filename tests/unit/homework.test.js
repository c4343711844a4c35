import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { zipSync } from "fflate";
import { rowsOf, setsIn } from "../../www/practice/marking/standings.ts";
import { codeOf, readSet, written } from "../../www/practice/state/homework.ts";
import { packed, unpacked } from "../../www/practice/state/packing.ts";
import { percent, pointsFor } from "../../www/practice/state/score.ts";
import { lengthWarning } from "../../www/ui/address.ts";
import { toCsv } from "../../www/ui/download.ts";
import { handIn, Lecturer, linkTo, SET } from "./lecturer.js";
import { storageFor } from "./support.js";

const PINNED = JSON.parse(readFileSync(new URL("../fixtures/practice.json", import.meta.url)));

async function marking(...contents) {
  const lecturer = new Lecturer();
  for (const content of contents) await lecturer.bring({ "in.json": content });
  return lecturer;
}

test("a score has one form, and points are rounded from the exact score", () => {
  assert.deepEqual([0, 1 / 3, 0.5, 2 / 3, 1].map(percent), ["0%", "33.33%", "50%", "66.67%", "100%"]);
  // Whole numbers, in which a half is exactly a half.
  for (let parts = 1; parts <= 240; parts++)
    for (let earned = 0; earned <= parts; earned++)
      for (const outOf of [1, 15, 100])
        assert.equal(
          pointsFor(earned / parts, outOf),
          Math.floor((200 * earned * outOf + parts) / (2 * parts)) / 100,
        );
});

test("hand-ins are marked afresh, and the CSV keeps names as text", async () => {
  const claimed = handIn("=1+1", { answers: [["4"], []], score: 1 });
  const timed = handIn("s10", { time: "2025-10-03T09:15:00.000Z" });
  const lecturer = await marking(timed, handIn("s9"), handIn("s9"), claimed);
  assert.deepEqual(lecturer.failures, []);
  assert.deepEqual(toCsv(rowsOf(lecturer.standings)).replaceAll(codeOf(SET), "CODE").split("\r\n"), [
    "student,set,set_code,score,exercise_1,exercise_2,source,note,sender,sender_id,time,counts",
    "'=1+1,Week 1,CODE,0%,0%,0%,in.json,,,,,yes",
    "s9,Week 1,CODE,83.33%,100%,66.67%,in.json,,,,,yes",
    "s10,Week 1,CODE,83.33%,100%,66.67%,in.json,,,,2025-10-03T09:15:00.000Z,yes",
    "",
  ]);
});

test("the latest of a student's hand-ins counts, in whatever order they come, until the lecturer says otherwise", async () => {
  const all = [
    handIn("s1", { answers: [["5"], ["3"]] }),
    handIn(" S1", { answers: [["5"], []], time: "2025-10-03T10:00:00+02:00" }),
    handIn("s1", { answers: [["4", "5"], []], time: "2025-10-03T09:00:00Z" }),
  ];
  for (const order of [all, all.toReversed()]) {
    const lecturer = await marking(...order);
    const { book } = lecturer;
    const scores = () => lecturer.standings.map(({ score }) => score);
    assert.deepEqual(scores(), [1 / 3]);
    book.change(() => ({ rule: "best" }));
    assert.deepEqual(scores(), [1]);
    const [{ key, marks }] = lecturer.standings;
    book.decide(key, { counts: marks[1].content });
    assert.deepEqual(scores(), [1 / 2]);
  }
});

test("a hand-in to an altered set, or to another version of it, has another code", async () => {
  const easier = handIn("s2", { exercises: [SET.exercises[0], "poset=a>b&practice=count"] });
  const { book } = await marking(handIn("s1"), easier, handIn("s3", { version: 2 }));
  assert.equal(setsIn(book.contents).length, 3);
});

test("the marks outlast the page, two tabs add up, and a removal can be undone", async () => {
  const storage = storageFor();
  const first = new Lecturer(storage);
  const second = new Lecturer(storage);
  await first.bring({ "1.json": handIn("s1"), "notes.txt": "Friday" });
  await second.bring({ "2.json": handIn("s2") });
  const names = () => new Lecturer(storage).standings.map(({ name }) => name);
  assert.deepEqual(names(), ["s1", "s2"]);
  const undo = first.book.removeSet(codeOf(SET));
  assert.deepEqual([names(), new Lecturer(storage).failures], [[], []]);
  undo();
  assert.deepEqual([names(), new Lecturer(storage).failures.length], [["s1", "s2"], 1]);

  storage.isFull = true;
  for (const name of ["s3", "s4"]) await first.bring({ [name]: handIn(name) });
  assert.deepEqual([first.standings.length, first.book.isKept], [4, false]);
  for (const text of ["[", '["7"]', '["{\\"marks\\":[{}]}"]'])
    assert.deepEqual(new Lecturer({ getItem: () => text }).standings, []);
});

test("a note that a file was not marked goes once it is mended, and not before", async () => {
  const cut = handIn("s1").slice(0, -3);
  const sent = (content, number = 12) =>
    zipSync({ [`one_${number}_345_answers.json`]: Buffer.from(content) });
  for (const [broken, other, mended] of [
    [{ "a.json": cut }, { "b.json": handIn("s2") }, { "a.json": handIn("s1") }],
    [{ "class/a.json": cut }, { "class/b/a.json": handIn("s2") }, { "a.json": handIn("s1") }],
    [{ "all.zip": sent(cut) }, { "x.zip": sent(handIn("s2"), 13) }, { "all (1).zip": sent(handIn("s1")) }],
    [
      { "all.zip": sent(cut).slice(0, 40) },
      { "x.zip": sent(handIn("s2")) },
      { "all.zip": sent(handIn("s1")) },
    ],
  ]) {
    const lecturer = new Lecturer();
    const counts = [];
    for (const files of [broken, broken, other, mended])
      counts.push((await lecturer.bring(files)).failures.length);
    assert.deepEqual(counts, [1, 1, 1, 0]);
  }
});

test("a hand-in is read after an editor or a mail program has been at it", async () => {
  const text = handIn("élève 7");
  const link = await linkTo(text);
  for (const content of [
    `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`,
    Buffer.from(text, "latin1"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`\ufeff${link}`, "utf16le").swap16(),
    `Here it is: <${link}>.`,
    `<p><a href="${link}">${link}</a></p>`,
    `${link}\nThanks\n`,
    `> ${link.match(/.{1,70}/g).join("\r\n> ")}\r\n> Thanks`,
    `https://example.org/redirect?url=${encodeURIComponent(link)}&data=1`,
  ]) {
    const { book, failures } = await marking(content);
    assert.deepEqual(failures, []);
    assert.deepEqual(
      book.contents.marks.map(({ student, scores }) => [student, scores]),
      [["élève 7", [1, 2 / 3]]],
    );
  }
});

test("what cannot be marked is named with its cause, and the rest are marked", async () => {
  const links = await Promise.all(["s1", "s2", "s3"].map((student) => linkTo(handIn(student))));
  const some = await marking([links[0], links[1].slice(0, -5), links[2]].join("\n"));
  assert.equal(some.book.contents.marks.length, 2);
  assert.match(some.failures.join(), /^in.json: Link 2: This link is damaged/);
  for (const [content, cause] of [
    ["", /not a hand-in/],
    [handIn("s1").slice(0, -3), /cut short/],
    [written(SET), /not a hand-in/],
    ["PK\x03\x04", /a document or a workbook/],
    [" ".repeat(2 ** 20 + 1), /over 1 MB/],
    [handIn("s1", { version: 4 }), /version 4/],
    [handIn("s1", { time: "Friday" }), /“time”/],
    [handIn(""), /“student”/],
    [handIn("s1", { variants: "true" }), /“variants”/],
    [handIn("s1", { answers: [["5"]] }), /“answers”/],
    [handIn("s1", { answers: [[5], []] }), /“answers”/],
    [handIn("s1", { exercises: [SET.exercises[0], "poset=a>b"] }), /Exercise 2 .* lacks/],
    [handIn("s1", { exercises: ["poset=a>b>a&practice=count", SET.exercises[0]] }), /Exercise 1 .* cycle/],
    [handIn("s1", { exercises: [SET.exercises[0], "poset=a&practice=walk"] }), /Exercise 2 .* 2 to 12/],
  ]) {
    const { book, failures } = await marking(content);
    assert.deepEqual(book.contents.marks, []);
    assert.match(failures.join(), cause);
  }
});

test("a link is called long from 2,049 characters", () => {
  assert.equal(lengthWarning("x".repeat(2048)), "");
  assert.match(lengthWarning("x".repeat(2049)), /^At 2,049 characters/);
});

test("a set's link is refused wherever it is cut short", async () => {
  const code = await packed(written(SET));
  assert.deepEqual(readSet(await unpacked(`${code}).`)), SET);
  for (let length = 0; length < code.length; length++)
    await assert.rejects(unpacked(code.slice(0, length)).then(readSet), /cut short/);
});

test("the first release's set and hand-in still open, and get the same marks", async () => {
  assert.deepEqual(readSet(await unpacked(PINNED.setLink.replace("#set=", ""))), {
    ...PINNED.set,
    version: 2,
  });
  const { book } = await marking(PINNED.handInLink);
  assert.deepEqual(
    book.contents.marks.map(({ code, scores }) => [code, scores]),
    [[PINNED.code, [1, 1, 1, 2 / 3, 1]]],
  );
});
