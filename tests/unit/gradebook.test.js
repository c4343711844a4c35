import assert from "node:assert/strict";
import { test } from "node:test";
import { zipSync } from "fflate";
import { filling, likelyColumn } from "../../www/practice/marking/filling.ts";
import { readGradebook } from "../../www/practice/marking/gradebook.ts";
import { matchesOf } from "../../www/practice/marking/matching.ts";
import { senderOf } from "../../www/practice/marking/sender.ts";
import { canvas, csv, moodle } from "../course-hosts.js";
import { handIn, Lecturer } from "./lecturer.js";

/** The last two have one name. */
const CLASS = [
  { number: 1, given: "Élève", family: "d'Un" },
  { number: 2, given: "Student", family: "Twenty-Two" },
  { number: 3, given: "学生", family: "三" },
  { number: 4, given: "Same", family: "Name" },
  { number: 5, given: "Same", family: "Name" },
];
const zipOf = (entries) =>
  zipSync(Object.fromEntries(entries.map(([path, text]) => [path, Buffer.from(text)])));

/** What the page makes of some files and a gradebook, with the scores out of 15. */
async function filled(files, text, lecturer = new Lecturer()) {
  const { standings, book } = await lecturer.bring(files);
  const gradebook = readGradebook(text);
  const matches = matchesOf(gradebook, standings, book.contents.decisions);
  const column = likelyColumn(gradebook, "week 1");
  const reasons = matches.flatMap(({ standing, reason }) => (reason ? [`${standing.name} ${reason}`] : []));
  return { ...filling(gradebook, matches, column, column.outOf ?? 15), reasons, lecturer };
}

const only =
  (...numbers) =>
  (student) =>
    numbers.includes(student.number) ? "12.50" : "";

test("a file's name tells who sent it, and a student's own names tell nothing", () => {
  for (const [path, sender] of Object.entries({
    "all.zip/oneélève_12_345_Week-1.json": "Canvas 12 oneélève",
    "one_LATE_12_345_hw_7_8_a.json": "Canvas 12 one late",
    "one_two_12_text.html": "Canvas 12 one_two",
    "2025_12_link.html": "Canvas 12 2025",
    "anon_aB3x9_345_a.json": "Canvas anon_aB3x9",
    "LATE_anon_aB3x9_345_a.json": "Canvas anon_aB3x9 late",
    "all.zip/one_12_345_mine.zip/two_13_346_a.json": "Canvas 12 one",
    "one_12_345_Two_7_assignsubmission_file_a.json": "Canvas 12 one",
    "C-Week 1-9.zip/Élève Un_701_assignsubmission_file/sub/two_1_2_a.json": "Moodle 701 Élève Un",
    "Student Two_702_assignsubmission_onlinetext_onlinetext.html": "Moodle 702 Student Two",
    "class\\Student Two_702_assignsubmission_file_\\a.json": "Moodle 702 Student Two",
    "posets_2025_10_week/Week-1-s1.json": "",
    "Week_1_2025_s1.json": "",
    "2025_10_03.json": "",
  })) {
    const { host, id, name, isLate } = senderOf(path) ?? {};
    assert.equal([host, id, name, isLate && "late"].filter(Boolean).join(" "), sender, path);
  }
});

test("students who send the same hand-in are kept apart, and a name that only looks like Canvas's is not believed", async () => {
  const twins = CLASS.slice(3).map((student) => moodle.submission(student, { file: handIn("Same Name") }));
  const { standings } = await new Lecturer().bring({
    "all.zip": zipOf(twins),
    "copy.json": handIn("Same Name"),
  });
  assert.deepEqual(
    standings.map(({ counted, doubts }) => [counted.sender.id, doubts.length]),
    [
      ["704", 1],
      ["705", 1],
    ],
  );
  const named = ["a", "b", "c"].map((name) => [`week_1_2025_${name}.json`, handIn(name)]);
  assert.equal((await new Lecturer().bring(Object.fromEntries(named))).standings.length, 3);
  const inside = CLASS.map((student) => canvas.submission(student, { file: handIn(`s${student.number}`) }));
  const renamed = await new Lecturer().bring({ "math_101_2025_all.zip": zipOf(inside) });
  assert.deepEqual(renamed.standings.map(({ counted }) => counted.sender.id).sort(), [
    "5001",
    "5002",
    "5003",
    "5004",
    "5005",
  ]);
});

test("an archive's litter and a photograph beside a hand-in are passed over, and other faults are named", async () => {
  const lecturer = await new Lecturer().bring({
    "all.zip": zipOf([
      ["one_1_10_a.json", handIn("s1")],
      ["one_1_11_working.jpg", "x".repeat(2 ** 20 + 1)],
      ["__MACOSX/._one_1_10_a.json", "x"],
      ["two_2_12_mine.zip", zipOf([["folder/a.json", handIn("s2")]])],
      ["two_2_13_b.json", handIn("s2").slice(0, -9)],
      ["three_3_14_essay.pdf", "%PDF"],
    ]),
    "cut.zip": zipOf([["a.json", handIn("s4")]]).slice(0, -30),
    "none.zip": zipOf([]),
  });
  assert.deepEqual(
    lecturer.standings.map(({ name }) => name),
    ["one", "two"],
  );
  assert.match(
    lecturer.failures.join("\n"),
    /^.*_b.json: .*cut short.*\n.*pdf: .*not a hand-in.*\ncut.zip: .*damaged.*\nnone.zip: .*empty.$/,
  );
});

test("a gradebook comes back as it came, but for the scores, whatever its delimiter and its decimal sign", async () => {
  for (const [host, tableOf] of [
    [canvas, canvas.gradebook],
    [moodle, moodle.worksheet],
    [moodle, moodle.gradebook],
  ]) {
    const sent = CLASS.slice(0, 4).map((student) =>
      host.submission(student, { file: handIn(`s${student.number}`) }),
    );
    for (const [delimiter, point, start] of [
      [",", ".", ""],
      [";", ",", "\ufeff"],
      [",", ",", ""],
      ["\t", ".", ""],
    ]) {
      const local = (cell) => String(cell).replace(/^(\d+)\.(\d\d)$/, `$1${point}$2`);
      const fileOf = (scoreOf) =>
        start +
        csv(
          tableOf(CLASS, scoreOf).map((row) => row.map(local)),
          delimiter,
        );
      const { text, reasons } = await filled({ "all.zip": zipOf(sent) }, fileOf());
      assert.deepEqual(reasons, []);
      assert.equal(text.replace('"    Points Possible"', "    Points Possible"), fileOf(only(1, 2, 3, 4)));
    }
  }
});

test("a worksheet is read in another language, and with anonymous marking", async () => {
  const [, ...rows] = moodle.worksheet(CLASS);
  const files = Object.fromEntries([moodle.submission(CLASS[1], { file: handIn("x") })]);
  const headings = rows[0].map((_, index) => `Spalte ${index}`);
  const scored = moodle.worksheet(CLASS, only(2));
  assert.equal((await filled(files, csv([headings, ...rows]))).text, csv(scored.with(0, headings)));
  const anonymous = (table) => csv(table.map((row) => row.toSpliced(1, 2)));
  const unnamed = { "Participant_702_assignsubmission_file/a.json": handIn("x") };
  assert.equal((await filled(unnamed, anonymous(moodle.worksheet(CLASS)))).text, anonymous(scored));
});

test("without a host's names, a student is found by what they typed, and a doubt is left to the lecturer", async () => {
  const typed = ["ELEVE DUN", "20250002", "s2", "三 学生", "Same Name", "nobody"];
  const files = Object.fromEntries(typed.map((name, index) => [`${index}.json`, handIn(name)]));
  const { text, reasons, lecturer } = await filled(files, csv(moodle.gradebook(CLASS)));
  assert.equal(text, csv(moodle.gradebook(CLASS, only(1, 3))));
  assert.deepEqual(reasons, [
    "20250002 shares the row of Student Twenty-Two with another hand-in",
    "nobody is not in the gradebook",
    "s2 shares the row of Student Twenty-Two with another hand-in",
    "Same Name could be any of 2 students",
  ]);
  const keyOf = (name) => lecturer.standings.find((standing) => standing.name === name).key;
  lecturer.book.decide(keyOf("s2"), { row: "" });
  lecturer.book.decide(keyOf("Same Name"), { row: readGradebook(text).rows[4].key });
  const decided = await filled({}, csv(moodle.gradebook(CLASS)), lecturer);
  assert.equal(decided.text, csv(moodle.gradebook(CLASS, only(1, 2, 3, 5))));
});

test("the host's word outweighs a typed name, and a score never goes to a namesake or by a number alone", async () => {
  const files = Object.fromEntries([
    canvas.submission(CLASS[0], { file: handIn("20250002") }),
    canvas.submission({ ...CLASS[2], number: 9 }, { file: handIn("20250003") }),
    ["groupb_5004_1_a.json", handIn("b")],
    ["mail.json", handIn("s1", { answers: [[], []] })],
  ]);
  const { text, reasons } = await filled(files, csv(canvas.gradebook(CLASS)));
  assert.deepEqual(readGradebook(text).table, readGradebook(csv(canvas.gradebook(CLASS, only(1)))).table);
  assert.match(
    reasons.join("\n"),
    /^groupb has the number .*\ns1 shares the row .*\n三学生 is not in the gradebook$/,
  );
});

test("an excused student stays excused, and a score that is replaced is told of", async () => {
  const files = Object.fromEntries(
    CLASS.map((student) => canvas.submission(student, { file: handIn(`s${student.number}`) })),
  );
  const before = ({ number }) => ["EX", "N/A", "3.00", "12.50", ""][number - 1];
  const { text, spared, replaced, filled: count } = await filled(files, csv(canvas.gradebook(CLASS, before)));
  assert.deepEqual(
    readGradebook(text)
      .table.slice(3)
      .map((row) => row[6]),
    ["EX", "N/A", "12.50", "12.50", "12.50"],
  );
  assert.deepEqual([count, spared.length, replaced.map(({ was }) => was)], [3, 2, ["3.00"]]);
});

test("a total takes no scores, another table is no gradebook, and a damaged one is refused with its row", () => {
  for (const table of [canvas.gradebook(CLASS), moodle.gradebook(CLASS)]) {
    const gradebook = readGradebook(csv(table));
    assert.deepEqual(
      gradebook.columns.map(({ title }) => title.replace("Assignment: ", "")),
      ["Week 10", "Week 1"],
    );
    assert.equal(likelyColumn(gradebook, "Week"), undefined);
    assert.throws(() => readGradebook(csv(table).slice(0, -20)), new RegExp(`Row ${table.length} `));
  }
  for (const text of ["", "a,b,c,d\n1,2,3,4\n", handIn("s1")]) assert.equal(readGradebook(text), undefined);
  assert.throws(
    () => readGradebook(csv(moodle.worksheet(CLASS)).replace("Maximum grade", "Scale")),
    /on a scale/,
  );
});
