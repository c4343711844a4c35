// A class of 200, from a set to a filled gradebook.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { zipSync } from "fflate";
import { initSync, readLink, Workbench } from "../../www/generated/hasse_lab.js";
import { canvas, csv, moodle, studentNumber } from "../course-hosts.js";
import { Exercise, expectLegible, orders } from "./exercise.mjs";
import { button, downloaded } from "./shown.mjs";
import { expect, expectAccessible, test } from "./support.mjs";

initSync({ module: readFileSync(new URL("../../www/generated/hasse_lab.wasm", import.meta.url)) });

/** Students 1 and 2 have one name, and give the same answers. */
const CLASS = Array.from({ length: 200 }, (_, number) => ({
  number,
  given: ["Student", "Élève", "Öğrenci", "学生"][number === 2 ? 1 : number % 4],
  family: `No-${number === 2 ? 1 : number}`,
}));
const typedBy = (student) =>
  student.number < 100 ? `${student.given} ${student.family}` : studentNumber(student);
const ABSENT = [50, 150];
const STRANGER = { number: 900, given: "Other", family: "Class" };

/** How often the student is wrong in each exercise. Each miss costs a third of it. */
const missesOf = ({ number }) =>
  [1, 4, 16].map((place) => Math.floor((number === 2 ? 1 : number) / place) % 4);

/** Out of 15, by the number of the nine thirds that are earned. */
const POINTS = ["0.00", "1.67", "3.33", "5.00", "6.67", "8.33", "10.00", "11.67", "13.33", "15.00"];
const pointsOf = (student) =>
  ABSENT.includes(student.number) ? "" : POINTS[missesOf(student).reduce((left, misses) => left - misses, 9)];

function answersFor(count, misses) {
  return [...["100001", "100002", "100003"].slice(0, misses), ...(misses < 3 ? [String(count)] : [])];
}

/** The engine only deals the variant. Its orders are counted by brute force. */
function countFor(fragment, name, version) {
  const { drawing, settings } = readLink(fragment);
  const bench = new Workbench(drawing.poset, false);
  const { poset } = bench.variant(
    "count",
    { importance: settings.importance },
    settings.seed,
    name.toLowerCase(),
    version,
  ).drawing;
  const ends = [...new Uint16Array(poset.covers.slice().buffer)].map((end) => poset.elements[end]);
  return orders(
    poset.elements,
    ends.flatMap((end, at) => (at % 2 ? [[ends[at - 1], end]] : [])),
  ).length;
}

async function makeSet(page, lab) {
  const scenes = { Forest: "u>v,u>w,w>x,y>z", Tree: "a>b,a>c,c>d,c>e", Pieces: "a>c,b>c,b>d,x>y" };
  for (const [name, poset] of Object.entries(scenes)) await lab.open(`#poset=${poset}&name=${name}`);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(3);
  await page.goto("practice.html#make");
  await page.getByLabel("Title").fill("Week 1");
  await page.getByLabel("a variant of their own").check();
  await page.getByRole("combobox", { name: "Task" }).selectOption("count");
  for (const [index, name] of Object.keys(scenes).entries()) {
    await page.getByRole("combobox", { name: "Poset" }).selectOption(name);
    await button(page, "Add").click();
    await expect(page.getByRole("listitem")).toHaveCount(index + 1);
  }
  return page.getByLabel("Link for your students").inputValue();
}

async function answerInPage(page, student) {
  await page.getByLabel("Your name or number").fill(typedBy(student));
  await button(page, "Begin").click();
  const exercise = new Exercise(page);
  for (const [index, misses] of missesOf(student).entries()) {
    await button(page, `Exercise ${index + 1}`).click();
    const { names, covers } = await exercise.poset();
    for (const answer of answersFor(orders(names, covers).length, misses)) {
      const before = await exercise.status.textContent();
      await exercise.type(answer);
      await expect(exercise.status).not.toHaveText(before);
    }
  }
  await exercise.press("Go on to hand in");
  const link = await page.getByLabel("Link to my answers").inputValue();
  const handIn = student.number % 5 ? { file: await downloaded(page, "Download my answers") } : { link };
  await button(page, "I am someone else").click();
  return handIn;
}

function madeUp(set, student, time = "2025-10-03T09:15:00.000Z", misses = missesOf(student)) {
  const name = typedBy(student);
  const answers = set.exercises.map((fragment, at) =>
    answersFor(countFor(fragment, name, set.version), misses[at]),
  );
  const file = JSON.stringify({ ...set, format: "hasse-lab-hand-in", student: name, answers, time });
  const link = `https://example.org/practice.html#handin=${deflateSync(file).toString("base64url")}`;
  return student.number % 5 ? { file, isLate: student.number % 7 === 0 } : { link };
}

const zipOf = (entries) =>
  zipSync(Object.fromEntries(entries.map(([path, text]) => [path, Buffer.from(text)])));

test("a class of 200 goes from a set to each host's gradebook, with every score right", async ({
  lab,
  page,
  serve,
}, { outputDir }) => {
  test.slow();
  const link = await makeSet(page, lab);
  const set = JSON.parse(inflateSync(Buffer.from(link.split("#set=")[1], "base64url")));
  expect(set.version).toBe(3);
  await page.goto(link);
  const handIns = new Map();
  for (const student of [...CLASS, STRANGER].filter(({ number }) => !ABSENT.includes(number)))
    handIns.set(
      student,
      [6, 145].includes(student.number) ? await answerInPage(page, student) : madeUp(set, student),
    );

  const write = (path, content) => {
    mkdirSync(dirname(join(outputDir, path)), { recursive: true });
    writeFileSync(join(outputDir, path), content);
    return join(outputDir, path);
  };
  const browser = await page.context().newCDPSession(page);
  const drop = async (...files) => {
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browser.send("Input.dispatchDragEvent", { type, x: 600, y: 200, data });
  };
  const expectFilled = async (tableOf) => {
    await expect(page.getByText("198 of 200 students")).toBeVisible();
    await expect(page.getByRole("list", { name: "Not matched" })).toContainText(
      /other.*is not in the gradebook|Other Class/,
    );
    await expect(page.getByLabel("No marked hand-in, so left").locator("li")).toHaveText([/No-50/, /No-150/]);
    const text = await downloaded(page, "Download the filled gradebook");
    expect(text.replace(/"( +Points Possible)"/, "$1")).toBe(csv(tableOf(CLASS, pointsOf)));
  };
  const submissions = (host) => [...handIns].map(([student, handIn]) => host.submission(student, handIn));
  const slowly = { timeout: 120_000 };

  // At another address, which has none of the students' storage.
  await page.goto(`${(await serve()).tools}practice.html#mark`);
  await expectAccessible(page);
  const whole = submissions(canvas);
  const earlier = canvas.submission(CLASS[27], madeUp(set, CLASS[27], "2025-10-01T12:00:00.000Z", [0, 0, 0]));
  const first = [
    ...whole.with(8, [whole[8][0], whole[8][1].slice(0, -20)]),
    [earlier[0].replace("_900", "_800"), earlier[1]],
  ];
  await drop(write("submissions.zip", zipOf(first)), write("grades.csv", csv(canvas.gradebook(CLASS))));
  await expect(page.getByRole("status")).toContainText(
    /Not marked: no8student_5008.*Marked 199 hand-ins/s,
    slowly,
  );
  await drop(write("submissions (1).zip", zipOf([whole[8]])));
  await expect(page.getByRole("status")).toHaveText("Marked 200 hand-ins.");
  await expect(page.getByRole("radio", { name: /Oct 3.*counts/ })).toBeChecked();
  await page.reload();
  await expectFilled(canvas.gradebook);
  await page.getByRole("radio", { name: /Oct 1/ }).check();
  expect(await downloaded(page, "Download the filled gradebook")).toMatch(/,5027,.*,7.50,15.00,/);
  await page.setViewportSize({ width: 390, height: 664 });
  await expectLegible(page);
  await page.setViewportSize({ width: 1280, height: 800 });

  await button(page, "Remove these marks").click();
  for (const [path, text] of submissions(moodle)) write(join("Week 1", path), text);
  await drop(join(outputDir, "Week 1"), write("worksheet.csv", csv(moodle.worksheet(CLASS))));
  await expect(page.getByRole("status")).toHaveText("Marked 199 hand-ins.", slowly);
  await expectFilled(moodle.worksheet);

  // This export has neither the participants' numbers nor the points, so the lecturer tells the namesakes apart.
  await drop(write("export.csv", csv(moodle.gradebook(CLASS))));
  await expect(page.getByText("does not say how many points")).toBeVisible();
  await page.getByLabel("Out of").pressSequentially("15");
  await expect(page.getByText("could be any of 2 students")).toHaveCount(2);
  for (const number of [1, 2])
    await page
      .getByLabel("Row for Élève No-1")
      .nth(number - 1)
      .selectOption(`Élève No-1 · 2025000${number}`);
  await expectFilled(moodle.gradebook);
  await expectAccessible(page);
});
