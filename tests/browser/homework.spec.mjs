// A student's answers to a set are never lost, and never go to another student.
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { Exercise, expectLegible, orders } from "./exercise.mjs";
import { button, downloaded } from "./shown.mjs";
import { expect, expectAccessible, FIGURE_1, fixture, test } from "./support.mjs";

const COUNT = "poset=a>c,b>c,b>d&practice=count";
const SET = {
  format: "hasse-lab-set",
  version: 3,
  title: "Week 1",
  variants: false,
  exercises: ["poset=a>c,b>c,b>d&practice=draw", COUNT, COUNT],
};
const ADDRESS = `practice.html#set=${deflateSync(JSON.stringify(SET)).toString("base64url")}`;

async function begin(scope, student) {
  await scope.getByLabel("Your name or number").fill(student);
  await scope.getByLabel("Your name or number").press("Enter");
}

test("what is drawn or typed outlasts a move and a reload, and a hand-in has every tab's answers", async ({
  page,
  context,
  serve,
}) => {
  const address = (await serve()).tools + ADDRESS;
  await page.goto(address);
  await expectAccessible(page);
  await begin(page, "s1");
  const exercise = new Exercise(page);
  const lines = page.getByRole("list", { name: "Your lines" }).getByRole("button");
  await exercise.press("a", "c");
  await expect(lines).toHaveCount(1);
  await button(page, "Exercise 2").click();
  await page.getByLabel("Your answer", { exact: true }).fill("2 + 3");
  await button(page, "Exercise 1").click();
  await expect(lines).toHaveText([/a > c/]);
  await page.reload();
  await expect(lines).toHaveText([/a > c/]);
  await button(page, "Exercise 2").click();
  await expect(page.getByLabel("Your answer", { exact: true })).toHaveValue("2 + 3");
  await exercise.press("Check");
  await exercise.hears("100%");
  await button(page, "Hand in").click();
  await expect(page.getByText("Exercise 1 has an answer that you have not checked")).toBeVisible();
  await expect(page.getByText("your score is")).toContainText("33.33%");
  await expectAccessible(page);

  const other = await context.newPage();
  await other.goto(address);
  await button(other, "Exercise 3").click();
  await new Exercise(other).answer("24", "Not quite");
  await new Exercise(other).answer("5", "66.67%");
  await expect(page.getByText("your score is")).toContainText("55.56%");
  const { answers, time } = JSON.parse(await downloaded(page, "Download my answers"));
  expect(answers).toEqual([[], ["2 + 3"], ["24", "5"]]);
  expect(Date.parse(time)).toBeLessThanOrEqual(Date.now());

  await button(other, "I am someone else").click();
  await other.reload();
  await begin(other, "s2");
  await expect(button(other, "Exercise 3")).toBeVisible();
  await page.reload();
  await expect(page.locator(".who b")).toHaveText("s1");
  await page.setViewportSize({ width: 390, height: 664 });
  await expectLegible(page);
});

test("a set says how long the browser will keep its answers, and a file brings them back", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => window.name === "granted";
  });
  await page.goto(ADDRESS);
  await begin(page, "s1");
  await expect(page.getByText("Safari does so after seven days")).toBeVisible();
  await button(page, "Exercise 2").click();
  await new Exercise(page).answer("5", "100%");
  const file = await downloaded(page, "Save them to a file");
  await page.evaluate(() => {
    for (const storage of [localStorage, sessionStorage]) storage.clear();
    window.name = "granted";
  });
  await page.reload();
  const takeUp = (text) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "a.json", mimeType: "text/plain", buffer: Buffer.from(text) });
  await takeUp(file.replace("Week 1", "Week 2"));
  await expect(page.getByRole("alert")).toContainText("answers to another set");
  await takeUp(file);
  await expect(button(page, "Exercise 2, done")).toBeVisible();
  await expect(page.getByText("until you clear its data")).toBeVisible();
});

test("a set that is too long for some hosts says so, and offers a file that opens it", async ({
  page,
}, info) => {
  await page.goto("practice.html#make");
  await page.getByRole("combobox", { name: "Task" }).selectOption("draw");
  await page.getByRole("combobox", { name: "Poset" }).selectOption("level 5");
  const link = page.getByLabel("Link for your students");
  for (let count = 1; count === 1 || (await link.inputValue()).length <= 2048; count++) {
    await expect(page.getByText("may be cut short")).toHaveCount(0);
    await button(page, "Add").click();
    await expect(page.getByRole("listitem")).toHaveCount(count);
  }
  await expectAccessible(page);
  const address = await link.inputValue();
  await button(page, "Start a new set").click();
  await expect(link).toHaveCount(0);
  await page.reload();
  await button(page, "Bring the last set back").click();
  await expect(link).toHaveValue(address);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "a file that opens it").click(),
  ]);
  await file.saveAs(info.outputPath("set.html"));
  await page.goto(pathToFileURL(info.outputPath("set.html")).href, { waitUntil: "commit" });
  await expect(page.getByLabel("Your name or number")).toBeVisible();
  expect(page.url()).toBe(address);
});

// As Runestone does, it reads messages as objects, and gives the state back as the text that it stored.
const SPLICE_HOST = `<script>
  heard = {};
  user = location.search;
  addEventListener("message", ({ data, source }) => {
    heard[data.subject] = data;
    if (data.subject === "SPLICE.reportScoreAndState") sessionStorage[user] = JSON.stringify(data.state);
    if (data.subject === "SPLICE.getState")
      source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state: sessionStorage[user] }, "*");
  });
</script>`;

for (const [name, address, sandbox] of [
  ["an exercise", `index.html#poset=${FIGURE_1}&practice=count`, ""],
  ["an exercise in a sandbox", `index.html#poset=${FIGURE_1}&practice=count`, 'sandbox="allow-scripts"'],
  ["a set", `practice.html${JSON.parse(fixture("practice.json")).setLink}`, ""],
  [
    "a set in a sandbox",
    `practice.html${JSON.parse(fixture("practice.json")).setLink}`,
    'sandbox="allow-scripts"',
  ],
]) {
  test(`a course keeps each student's score and state for ${name}, and learns its height`, async ({
    page,
    serve,
  }) => {
    const { tools } = await serve();
    const { url } = await serve(
      `${SPLICE_HOST}<iframe title="Exercise" ${sandbox} width="760" height="600" src="${tools}${address}"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    const exercise = new Exercise(frame);
    const isSet = address.includes("#set");
    const heard = (subject) => page.evaluate((subject) => window.heard[subject], subject);
    for (const [student, misses] of [
      ["s1", 0],
      ["s2", 1],
    ]) {
      await page.goto(`${url}?${student}`);
      if (isSet) {
        await begin(frame, student);
        await button(frame, "Exercise 4").click();
        await expect(exercise.task).toContainText("Count");
      }
      const { names, covers } = await exercise.poset();
      if (misses) await exercise.answer("1000", "Not quite");
      await exercise.answer(`${orders(names, covers).length}`, "Finished");
      await expect
        .poll(async () => (await heard("SPLICE.reportScoreAndState"))?.score)
        .toBeCloseTo((1 - misses / 3) / (isSet ? 5 : 1), 9);
    }
    expect((await heard("lti.frameResize")).height).toBeGreaterThan(200);
    // Runestone's key for a frame is this id, or else its address, and has at most 512 characters.
    const key = (await heard("SPLICE.getState")).activity_id ?? tools + address;
    expect([key.length <= 512, key.startsWith(tools)]).toEqual([true, (tools + address).length <= 512]);
    // As a grader would replay them, in the browser in which the other student answered last.
    for (const [student, score] of [
      ["s1", "100%"],
      ["s2", "66.67%"],
    ]) {
      await page.goto(`${url}?${student}`);
      if (isSet) await button(frame, "Exercise 4, done").click();
      await exercise.hears(`Your score is ${score}`);
      expect(await heard("SPLICE.reportScoreAndState")).toBeUndefined();
    }
  });
}
