import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readSet, written } from "../../www/practice/state/homework.ts";
import { Markbook } from "../../www/practice/state/markbook.ts";
import { packed, unpacked } from "../../www/practice/state/packing.ts";
import { toCsv } from "../../www/ui/download.ts";
import { Bench } from "./support.js";

const { pool } = new Bench();
const PINNED = JSON.parse(readFileSync(new URL("../fixtures/practice.json", import.meta.url)));

/** The counts are 5 and 3. */
const SET = {
  title: "Week 1",
  variants: false,
  exercises: ["poset=a>c,b>c,b>d&practice=count", "poset=a>b,c&practice=count"],
};
const handIn = (student, changes = {}) =>
  written({ ...SET, student, answers: [["5"], ["6", "3"]], ...changes });
const linkTo = async (text) => `https://example.org/practice.html#handin=${await packed(text)}`;

async function marking(...contents) {
  const book = new Markbook(pool);
  const failures = [];
  for (const content of contents) failures.push(...(await book.takeFile(new File([content], "in.json"))));
  return { book, failures };
}

test("hand-ins are marked afresh, and the CSV keeps names as text", async () => {
  const claimed = handIn("=1+1", { answers: [["4"], []], score: 1 });
  const { book, failures } = await marking(handIn("s10"), handIn("s9"), handIn("s9"), claimed);
  assert.deepEqual(failures, []);
  const lines = toCsv(book.rows()).replaceAll(book.marks[0].code, "CODE").split("\r\n");
  assert.deepEqual(lines, [
    "student,set,set_code,score,exercise_1,exercise_2,source,note",
    "'=1+1,Week 1,CODE,0,0,0,in.json,",
    "s9,Week 1,CODE,0.8333,1,0.6667,in.json,",
    "s10,Week 1,CODE,0.8333,1,0.6667,in.json,",
    "",
  ]);
});

test("a second hand-in is noted, and one to an altered set has another code", async () => {
  const easier = handIn("s2", { exercises: [SET.exercises[0], "poset=a>b&practice=count"] });
  const { book } = await marking(handIn("s1"), handIn(" S1", { answers: [[], []] }), easier);
  const of = (student) => book.marks.find((mark) => mark.student === student);
  assert.deepEqual([book.noteOn(of("s1")), book.noteOn(of("s2"))], ["more than one hand-in", ""]);
  assert.notEqual(of("s1").code, of("s2").code);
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
      book.marks.map(({ student, scores }) => [student, scores]),
      [["élève 7", [1, 2 / 3]]],
    );
  }
});

test("what cannot be marked is named with its cause, and the rest are marked", async () => {
  const links = await Promise.all(["s1", "s2", "s3"].map((student) => linkTo(handIn(student))));
  const some = await marking([links[0], links[1].slice(0, -5), links[2]].join("\n"));
  assert.equal(some.book.marks.length, 2);
  assert.match(some.failures.join(), /^Not marked: in.json, link 2. This link is damaged/);
  for (const [content, cause] of [
    ["", /not a hand-in/],
    [handIn("s1").slice(0, -3), /cut short/],
    [written(SET), /not a hand-in/],
    ["PK\x03\x04", /Unpack it/],
    [" ".repeat(2 ** 20 + 1), /over 1 MB/],
    [handIn("s1", { version: 3 }), /version 3/],
    [handIn(""), /“student”/],
    [handIn("s1", { variants: "true" }), /“variants”/],
    [handIn("s1", { answers: [["5"]] }), /“answers”/],
    [handIn("s1", { answers: [[5], []] }), /“answers”/],
    [handIn("s1", { exercises: [SET.exercises[0], "poset=a>b"] }), /Exercise 2 .* lacks/],
    [handIn("s1", { exercises: ["poset=a>b>a&practice=count", SET.exercises[0]] }), /Exercise 1 .* cycle/],
    [handIn("s1", { exercises: [SET.exercises[0], "poset=a&practice=walk"] }), /Exercise 2 .* 2 to 12/],
  ]) {
    const { book, failures } = await marking(content);
    assert.deepEqual(book.marks, []);
    assert.match(failures.join(), cause);
  }
});

test("a set's link is refused wherever it is cut short", async () => {
  const code = await packed(written(SET));
  assert.deepEqual(readSet(await unpacked(`${code}).`)), SET);
  for (let length = 0; length < code.length; length++)
    await assert.rejects(unpacked(code.slice(0, length)).then(readSet), /cut short/);
});

test("the first release's set and hand-in still open, and get the same marks", async () => {
  assert.deepEqual(readSet(await unpacked(PINNED.setLink.replace("#set=", ""))), PINNED.set);
  const { book } = await marking(PINNED.handInLink);
  assert.deepEqual(
    book.marks.map(({ code, scores }) => [code, scores]),
    [[PINNED.code, [1, 1, 1, 2 / 3, 1]]],
  );
});
