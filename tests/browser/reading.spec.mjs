// Choosing how an input is read, and the Text panel.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, Lab, SCRIPT, test } from "./support.mjs";

test("a reading is chosen by key, and is what the event, a reload and a link hold", async ({
  lab,
  page,
  browser,
}) => {
  await lab.open();
  await lab.element.evaluate((element) =>
    element.addEventListener("change", ({ detail }) =>
      Object.assign(window, { told: detail.poset.covers.join(" ") }),
    ),
  );
  await lab.type("a -> b, c");
  await page.getByRole("radio", { name: "“c” stands alone", checked: true }).press("ArrowDown");
  await expect(page.getByRole("radio", { name: "“a” is above “c”", checked: true })).toBeFocused();
  await page.keyboard.press("Control+z");
  await lab.expectRelations("a > b");
  await page.getByText("“a” is above “c”").click();
  await page.getByLabel("The poset as text").press("Control+End");
  await page.keyboard.type("\nb -> d, e", { delay: 120 });
  const chosen = ["a > b", "a > c", "b > d", "b > e"];
  await lab.expectRelations(...chosen);
  await expect.poll(() => page.evaluate(() => window.told)).toBe("a,b a,c b,d b,e");
  await lab.press("Share");
  const box = page.getByRole("dialog").getByRole("textbox").first();
  await expect(box).toHaveValue(/#/);
  const other = await browser.newPage();
  await other.goto(await box.inputValue());
  await new Lab(other).expectRelations(...chosen);
  await other.close();
  await page.reload();
  await lab.expectRelations(...chosen);
  await lab.press("Text", "2 readings");
  await expect(page.getByLabel("The poset as text")).toHaveValue("a -> b, c\nb -> d, e");
  await expect(page.getByRole("radio", { name: "Lists of neighbours" })).toBeChecked();
});

test("an attribute's other reading waits behind a button, and its refusal can be mended", async ({
  lab,
  page,
  serve,
}) => {
  await page.goto((await serve(`${SCRIPT}<hasse-lab poset="a > b, c"></hasse-lab>`)).url);
  await lab.press("2 readings");
  await page.getByRole("radio", { name: "Lists of neighbours" }).click();
  await expect.poll(() => lab.element.evaluate((element) => element.poset)).toContain("a > c");
  await lab.element.evaluate((element) => element.setAttribute("poset", "x > y\n/ > x ; y > z"));
  await expect(lab.notice).toContainText("looks like part of a drawing");
  await expect(lab.notice.locator("code").first()).toHaveText("a < b, a < c");
  await lab.expectRelations("a > b", "a > c");
  await lab.press("Edit it");
  await expect(page.getByLabel("The poset as text")).toBeFocused();
  await expect(lab.diagram.locator("mark")).toHaveText("/");
});

const workbook = (kind) => readFileSync(new URL(`../fixtures/lakes.${kind}`, import.meta.url));

test("a workbook's columns are turned and left out, and Orders gives the mean ranks", async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.press("Examples", "Open");
  await page
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "lakes.xlsx", mimeType: "", buffer: workbook("xlsx") });
  await lab.expectRelations("Brook > Corrie");
  await lab.press("Dismiss", "Tidy");
  await page.getByRole("radiogroup", { name: "Algae" }).getByLabel("Low").click();
  await lab.expectRelations("Arden > Brook", "Arden > Corrie");
  await lab.tab("Orders");
  await expect(page.getByRole("table", { name: "Mean rank 1 is the top" }).getByRole("row")).toHaveText([
    "Arden1.00",
    "Brook2.50",
    "Corrie2.50",
  ]);
  await lab.bring("drop", workbook("ods"));
  await lab.expectRelations("Brook > Corrie");
  await page.getByRole("radiogroup", { name: "Algae" }).getByLabel("Leave out").click();
  await lab.expectRelations("Arden > Brook", "Brook > Corrie");
});

test("mean ranks go past the heat maps' limit, and have margins when they are past the budget", async ({
  lab,
  page,
}) => {
  await lab.open(`#poset=${Array.from({ length: 200 }, (_, k) => `e${k}`).join(">")}`);
  await lab.tab("Orders");
  await expect(page.getByRole("row", { name: "e199 200.00" })).toBeAttached();
  await lab.bring("paste", "power set of {a, b, c, d, e, f, g, h}");
  await expect(lab.estimates).toContainText("95% margins", { timeout: 90_000 });
  await expect(lab.estimates).toContainText("{a,b,c,d,e,f,g,h}1.0 ±");
});

for (const [title, hex, name, isDoubtful] of [
  ["Windows-1251", "d1f2e5edfb", "Стены"],
  // These bytes are Korean too.
  ["GBK", "b5d8bbf9", "地基", true],
  ["Shift JIS", "82a982d7", "かべ"],
  ["EUC-KR", "b1e2c3ca", "기초"],
]) {
  test(`a file in ${title} is offered with its names`, async ({ lab, page }) => {
    await lab.open();
    await lab.bring("drop", Buffer.concat([Buffer.from(hex, "hex"), Buffer.from(" > x\r\n")]));
    if (!isDoubtful) await lab.expectRelations(`${name} > x`);
    await page.getByRole("radio", { name: "Western" }).click();
    await expect(lab.mark(`element ${name}`)).toHaveCount(0);
    await page.getByRole("radio", { name: new RegExp(`^${name} .*${title}`) }).click();
    await lab.expectRelations(`${name} > x`);
  });
}

test("a fault is marked where it is, in a long text that wraps and scrolls", async ({ lab, page }) => {
  await lab.open();
  const before = `${Array.from({ length: 150 }, (_, k) => `😀${k} > 𝒜${k}`).join(", ")}, x > `;
  await lab.type(`${before}> y${"\np > q".repeat(30)}\n`);
  const box = page.getByLabel("The poset as text");
  const mark = lab.diagram.locator("mark");
  await lab.press("Go to the error");
  await expect(mark).toBeInViewport({ ratio: 0.9 });
  // A click on the mark's left edge puts the textarea's own caret just ahead of the fault.
  await page.keyboard.press("ArrowRight");
  const { x, y, height } = await mark.boundingBox();
  await page.mouse.click(x + 1, y + height / 2);
  const measured = await box.evaluate((box) => [
    box.selectionStart,
    box.scrollHeight - box.clientHeight,
    box.scrollWidth - box.clientWidth,
  ]);
  expect(measured).toEqual([before.length, 0, 0]);
});

test("refused text outlasts an edit, an example, a reload and the closing of Open", async ({ lab, page }) => {
  await lab.open();
  const box = page.getByLabel("The poset as text");
  await lab.type("x > y >");
  await lab.drag("a", "e");
  await expect(lab.button("Undo")).toBeEnabled();
  await expect(page.getByRole("alert")).toContainText("The diagram does not show this text.");
  await expect(box).toHaveValue("x > y >");
  for (const [example, size] of [
    ["Divisors", 12],
    ["Subsets", 8],
    ["Relations", 4],
    ["Scores", 5],
    ["Neighbours", 4],
  ]) {
    await lab.press(example);
    await expect(lab.diagram.locator("[data-mark^=element]")).toHaveCount(size);
  }
  await page.reload();
  await lab.press("Text", "Bring back my text");
  await expect(box).toHaveValue("x > y >");
  await lab.press("Examples", "Open");
  await page.getByLabel("Or paste text").fill("p > > q");
  await lab.press("Read", "Close", "Examples", "Open");
  await expect(page.getByLabel("Or paste text")).toHaveValue("p > > q");
});

for (const [colorScheme, viewport] of [
  ["light", { width: 1366, height: 650 }],
  ["dark", { width: 390, height: 664 }],
]) {
  test(`axe-core finds nothing in the choices or a refusal, ${viewport.width} px wide and ${colorScheme}`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await lab.open();
    await lab.press("Text");
    for (const [content, words] of [
      ["u < {v, w} < z", "Which did you mean?"],
      [
        Buffer.from("Lake,Oxygen,Algae\nLéman,9,1\nBrook,7,3\nCorrie,5,2", "latin1"),
        "Which names look right?",
      ],
      ["a > b\nb > > c", "Edit it"],
    ]) {
      await lab.bring(typeof content === "string" ? "paste" : "drop", content);
      await expect(lab.diagram).toContainText(words);
      await expectAccessible(page);
    }
    await lab.press("Edit it", "Columns");
    await expect(page.getByRole("alert")).toContainText("line 2");
    await expectAccessible(page);
  });
}

test("a task table in doubt is shown, and its columns and rows can be changed", async ({ lab, page }) => {
  const plan = "Nr;Taak;Wie;Duur;Voorganger\nFase 1;;;;\n1;dig;mason;4;\n2;pour;mixer;2;1\n3;wire;fitter;6;1";
  await lab.open();
  await lab.bring("drop", Buffer.from(plan));
  await lab.expectRelations("dig > pour", "dig > wire");
  const table = page.getByRole("group", { name: "Is the table read rightly?" });
  await expect(table).toContainText("“Voorganger” seems to list tasks");
  await expect(table.getByLabel("“Fase 1” is a task")).not.toBeChecked();
  await expectAccessible(page);
  await table.getByLabel("Names are in").selectOption("Wie");
  await lab.expectRelations("mason > mixer", "mason > fitter");
  // A column that lists no tasks is refused, and the reading stays.
  await table.getByLabel("Predecessors are in").selectOption("Duur");
  await expect(lab.notice).toContainText("“4” is not one of the tasks");
  await expect(table.getByLabel("Predecessors are in")).toHaveValue("4");
  await table.getByLabel("“fitter” is a task").press("Space");
  await lab.expectRelations("mason > mixer");
  await page.keyboard.press("Control+z");
  await expect(table.getByLabel("“fitter” is a task")).toBeChecked();
  await table.getByLabel("What the column of tasks lists").selectOption("Successors are in");
  await lab.expectRelations("mixer > mason", "fitter > mason");
  await page.reload();
  await lab.press("Table");
  await expect(table.getByLabel("Names are in")).toHaveValue("2");
});
