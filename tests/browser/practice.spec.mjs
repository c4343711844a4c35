import { mkdirSync, writeFileSync } from "node:fs";
import { ByHand } from "../by-hand.js";
import { Exercise, expectLegible, orders } from "./exercise.mjs";
import { button, downloaded } from "./shown.mjs";
import { expect, expectAccessible, FIGURE_1, SCRIPT, test } from "./support.mjs";

test("the lesson leads to a walk on an unseen poset, which is worked by hand and leads to the next level", async ({
  page,
}) => {
  await page.goto("lesson.html");
  const address = await page.getByRole("link", { name: "take a walk by hand" }).getAttribute("href");
  await page.goto(`${address}&seed=5`);
  const walk = new Exercise(page);
  const { names, covers } = await walk.poset();
  const student = new ByHand(names, covers, await walk.task.textContent());
  for (let part = 0; !/Finished/.test(await walk.prompt.textContent()); part++) {
    // The work outlasts the page.
    if (part === 3) await page.reload();
    const before = await walk.status.textContent();
    const { press, type } = student.answer(await walk.prompt.textContent(), (await walk.poset()).deleted);
    if (press) await walk.press(...press, "Check");
    else await walk.type(...type);
    await expect(walk.status).not.toHaveText(before);
    await walk.hears("✓ Right");
  }
  await walk.hears("Your score is 100%");
  await walk.press("On to level 3");
  await expect(walk.task).toContainText("function is spaces");
});

test("a diagram is drawn by presses, drags and keys, and an implied line is named", async ({ page }) => {
  await page.goto("index.html#poset=2,3,4,12,12>4>2,12>3&practice=draw");
  const drawing = new Exercise(page);
  const lines = page.getByRole("list", { name: "Your lines" }).getByRole("button");
  await expect(drawing.task).toContainText("divisibility on {2, 3, 4, 12}");
  expect((await drawing.poset()).covers).toEqual([]);
  await drawing.press("12", "4");
  await expect(lines).toHaveCount(1);
  await drawing.button("4").dragTo(drawing.button("2"));
  await expect(lines).toHaveCount(2);
  await drawing.press("2", "12");
  await expect(page.getByRole("alert")).toContainText("circle");
  for (const name of ["12", "2"]) await drawing.button(name).press("Enter");
  await expect(lines).toHaveCount(3);
  await drawing.button("Check").dblclick({ delay: 150 });
  await drawing.hears("12 to 2 is implied, since 4");
  await drawing.press("Rub out the line from 12 to 2");
  await expect(lines).toHaveCount(2);
  await drawing.press("12", "3", "Check");
  // The double click spent only one try.
  await drawing.hears("Your score is 66.67%");
  await drawing.press("Explore it in the lab");
  await expect(page.getByRole("region", { name: "Decision tree" })).toBeVisible();
});

test("a set is made, answered, handed in and marked", async ({ lab, page, serve }, { outputDir }) => {
  await lab.open("#poset=u>v,u>w,w>x,y>z&name=Forest");
  await lab.open("#poset=a>b,c&name=Small");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(2);
  await page.getByRole("link", { name: "Practice" }).click();
  await page.getByRole("link", { name: "make a set" }).click();
  await expect(page.getByText("cannot stop cheating")).toBeVisible();
  await page.getByLabel("Title").pressSequentially("<i>Week</i> 1");
  await page.getByLabel("a variant of their own").check();
  const add = async (poset, task) => {
    await page.getByRole("combobox", { name: "Poset" }).selectOption(poset);
    await page.getByRole("combobox", { name: "Task" }).selectOption(task);
    await button(page, "Add").click();
  };
  await add("Forest", "orders");
  await expect(page.getByRole("alert")).toContainText("at most 30 orders");
  await add("Forest", "count");
  await add("Small", "orders");
  await expect(page.getByRole("listitem")).toHaveCount(2);
  const link = await page.getByLabel("Link for your students").inputValue();
  await expect(page.getByText("the link will not work for your students")).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Link for your students")).toHaveValue(link);
  await expect(page.getByLabel("Title")).toHaveValue("<i>Week</i> 1");
  await expect(page.getByLabel("a variant of their own")).toBeChecked();
  const code = await page.getByText("The set’s code").locator("b").textContent();

  const exercise = new Exercise(page);
  const begin = async (student) => {
    await page.getByLabel("Your name or number").fill(student);
    await button(page, "Begin").click();
    return exercise.poset();
  };
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<i>Week</i> 1");
  const forest = await begin("=s1");
  await exercise.answer("6!", "every arrangement");
  await page.reload();
  await exercise.answer(`${orders(forest.names, forest.covers).length}`, "66.67%");
  await exercise.press("Next exercise");
  const small = await exercise.poset();
  for (const order of orders(small.names, small.covers)) {
    await exercise.press(...order);
    await exercise.hears(`${order.join(", ")} obeys`);
  }
  await exercise.press("That is all of them", "Go on to hand in");
  await expect(page.locator("main")).toContainText("your score is 83.33%");
  const file = await downloaded(page, "Download my answers");

  await button(page, "I am someone else").click();
  const other = await begin("s2");
  expect(other.covers).not.toEqual(forest.covers);
  await exercise.answer(`${orders(other.names, other.covers).length}`, "100%");
  await button(page, "Hand in").click();
  const handInLink = await page.getByLabel("Link to my answers").inputValue();

  // At another address, which has none of the students' storage.
  await page.goto(`${(await serve()).tools}practice.html`);
  await page.getByRole("link", { name: "mark hand-ins" }).click();
  const folder = `${outputDir}/class`;
  mkdirSync(`${folder}/s1`, { recursive: true });
  writeFileSync(`${folder}/s1/answers.json`, file);
  writeFileSync(`${folder}/notes.txt`, "Marks are due on Friday.");
  await expect(page.getByText("Drop files or a folder")).toBeVisible();
  // Only the browser itself can drop a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x: 600, y: 200, data });
  await expect(page.getByRole("status")).toContainText(/Not marked: notes.txt.*Marked 1 hand-in/s);
  await page.getByLabel("Paste hand-in links").fill(`Here is mine: ${handInLink}.`);
  await expect(page.getByRole("status")).toContainText("Marked 2 hand-ins");
  expect(
    (await downloaded(page, "Download CSV"))
      .trim()
      .replace(/20\d\d-[\dT:.-]+Z/g, "TIME")
      .split("\r\n"),
  ).toEqual([
    "student,set,set_code,score,exercise_1,exercise_2,source,note,sender,sender_id,time,counts",
    `'=s1,<i>Week</i> 1,${code},83.33%,66.67%,100%,class/s1/answers.json,,,,TIME,yes`,
    `s2,<i>Week</i> 1,${code},50%,100%,0%,pasted text,,,,TIME,yes`,
  ]);
  await expectAccessible(page);

  await page.goto("practice.html#mark");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Choose a folder").click(),
  ]);
  await chooser.setFiles(folder);
  await expect(page.getByRole("row", { name: "=s1" })).toContainText("83.33%");
});

test("the element conceals the answers, fires score, and explains an unsuitable poset", async ({
  lab,
  page,
  serve,
}) => {
  const { url } =
    await serve(`<script>scores = []; addEventListener("score", (e) => scores.push(e.detail))</script>
    ${SCRIPT}<hasse-lab poset="${FIGURE_1}" practice="count"></hasse-lab>`);
  await page.goto(url);
  const exercise = new Exercise(page);
  await exercise.answer("4!/(2*3)", "only a lower bound");
  await expect(lab.element.getByRole("region")).toHaveCount(0);
  await exercise.answer("five", "not a number");
  await exercise.answer("2+3", "Right");
  const last = { score: 2 / 3, done: true };
  expect(await page.evaluate("scores")).toEqual([{ score: 0, done: false }, last]);
  await page.reload();
  await expect.poll(() => page.evaluate("scores")).toEqual([last]);
  await lab.element.evaluate((element) => element.setAttribute("seed", "x"));
  await expect(page.getByRole("alert")).toContainText("“seed”");
  await exercise.hears("Your score is 66.67%");
  await lab.element.evaluate((element) => Object.assign(element, { poset: "a, b, c", practice: "tune" }));
  await expect(page.getByRole("alert")).toContainText("much improved");
  await lab.element.evaluate((element) => element.removeAttribute("practice"));
  await expect(lab.diagram).toBeVisible();
});

test("Share writes a link to an exercise, and says when the poset does not suit it", async ({
  lab,
  page,
}) => {
  await lab.open("#poset=a,b,c,d,e");
  await lab.press("Share");
  await page.getByLabel("Exercise").selectOption("orders");
  await expect(page.getByRole("dialog")).toContainText("at most 30 orders");
  await page.getByLabel("Exercise").selectOption("count");
  await expect(page.locator("#link")).toHaveValue(/practice=count/);
  await page.goto(await page.locator("#link").inputValue());
  await new Exercise(page).answer("5!", "100%");
});

test("Practice, a set and the element can start from the bottom, and each direction keeps its answers", async ({
  page,
}) => {
  const exercise = new Exercise(page);
  const bottom = page.getByLabel("Start from the bottom");
  await page.goto("practice.html#kind=walk&level=1&seed=5");
  const { names, covers } = await exercise.poset();
  await exercise.press(...names.filter((name) => !covers.some(([, lower]) => lower === name)), "Check");
  await exercise.hears("Right");
  await bottom.check();
  await expect(exercise.status).toHaveText(/^\s*Press .* minimal/);
  await button(page, "New poset").click();
  await expect(page).toHaveURL(/seed=(?!5&)\d+&from=bottom/);
  await page.goto("practice.html#kind=walk&level=1&seed=5");
  await exercise.hears("Right");

  await page.getByRole("link", { name: "make a set" }).click();
  await page.getByRole("combobox", { name: "Task" }).selectOption("walk");
  await bottom.check();
  await button(page, "Add").dblclick();
  await expect(page.getByRole("listitem")).toHaveText([/from the bottom/]);
  await page.goto(await page.getByLabel("Link for your students").inputValue());
  await page.getByLabel("Your name or number").fill("s1");
  await button(page, "Begin").click();
  await exercise.hears("minimal");

  await page.goto(`index.html#poset=${FIGURE_1}&practice=walk&from=bottom`);
  await exercise.press("c", "d", "Check");
  await exercise.hears("Right");
});

test("each kind fits a phone, is legible and passes axe, and a bad link is explained", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  const exercise = new Exercise(page);
  for (const [index, kind] of ["draw", "orders", "walk", "count", "tune"].entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? "dark" : "light" });
    await page.goto(`practice.html#kind=${kind}&level=5&seed=1`);
    await expect(page.getByLabel("Kind of exercise")).toHaveValue(kind);
    await exercise.poset();
    await expectLegible(page);
    await expectAccessible(page);
  }
  for (const [fragment, cause] of [
    ["kind=sing", "“kind” must be"],
    ["kind=walk&level=6", "from 1 to 5"],
    ["set=eJyNj0Fq", "cut short"],
  ]) {
    await page.goto(`practice.html#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
});
