import { parse } from "../../dist/engine.js";
import { expectPngToShow } from "./exported.mjs";
import { expect, test } from "./support.mjs";

const AWKWARD = ["<i>&", "100% $x_1$", '"\\{}"'];
const AWKWARD_POSET = JSON.stringify({
  nodes: AWKWARD.map((id) => ({ id })),
  links: [{ source: AWKWARD[0], target: AWKWARD[1] }],
});

test("a file is opened, explained, flipped and undone", async ({ lab, page }) => {
  await lab.open("#poset=a>b");
  await lab.press("Examples", "Open");
  const table = "Plan\r\n\r\nTask;Days;Predecessors\r\nDig;2;-\r\nPour;1;Dig\r\nCafé;1;Dig\r\n";
  await page
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "plan.csv", mimeType: "text/csv", buffer: Buffer.from(table, "latin1") });
  await expect(lab.notice).toContainText(/task table: 3 elements and 2 covers/i);
  await lab.expectRelations("Dig > Pour", "Dig > Café");
  await lab.press("Flip");
  await lab.expectRelations("Pour > Dig", "Café > Dig");
  await lab.press("Undo", "Undo");
  await lab.expectRelations("a > b");
});

test("pasted and dropped text is read, and bad text changes nothing", async ({ lab }) => {
  await lab.open();
  const bring = (kind, text) => lab.bring(kind, text);
  await bring("paste", "digraph { p -> {q r} }");
  await lab.expectRelations("p > q", "p > r");
  await bring("drop", "graph TD\n A --> B");
  await lab.expectRelations("A > B");
  await bring("paste", Array.from({ length: 2001 }, (_, k) => `e${k}`).join(", "));
  await expect(lab.notice).toContainText("2,000");
  await lab.expectRelations("A > B");
  await bring("paste", "https://example.org/plan.csv");
  await expect(lab.notice).toContainText("no poset in it");
  await lab.expectRelations("A > B");
  await bring("paste", "https://example.org/lab/index.html#seed=7&poset=x%3Ey>z\n");
  await lab.expectRelations("x > y", "y > z");
  await expect(lab.element.getByLabel("Seed")).toHaveValue("7");
});

test("a table is not exported before it has a row", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Export", "Convergence as CSV");
  await expect(page.getByRole("dialog")).toContainText("no samples to export");
});

test("an example is opened at a chosen size", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Examples");
  await page.getByLabel("Size of the set").fill("99");
  await expect(page.getByRole("dialog")).toContainText("must be a whole number from");
  await page.getByLabel("Size of the set").fill("4");
  await page.getByRole("button", { name: /^Subsets/ }).click();
  await lab.press("Reveal the exact count");
  await expect(lab.summary).toContainText("1,680,384");
});

test("names stay text in every export", async ({ lab, page }) => {
  await lab.open(`#poset=${encodeURIComponent(AWKWARD_POSET)}&path=${encodeURIComponent(AWKWARD[0])}`);
  await lab.press("Export");
  for (const picture of ["Diagram", "Tree"]) {
    const svg = String(await lab.download(`${picture} as SVG`));
    const texts = await page.evaluate(
      (source) =>
        [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("text")].map(
          (text) => text.textContent,
        ),
      svg,
    );
    expect(texts).toEqual(expect.arrayContaining(AWKWARD));
    expect(String(await lab.download(`${picture} as TikZ`))).toContain("{100\\% \\$x\\_1\\$}");
    await expectPngToShow(page, await lab.download(`${picture} as PNG`), Buffer.from(svg), ["#314fc7"]);
  }
  for (const format of ["Relations", "DOT", "Mermaid", "Sage", "Matrix"]) {
    expect(parse(await lab.download(`Poset as ${format}`))).toMatchObject({
      elements: AWKWARD,
      covers: [AWKWARD.slice(0, 2)],
    });
  }
});

test("the charts' data holds the run, and a formula cannot become a spreadsheet's", async ({ lab, page }) => {
  await lab.open("#importance=-(-d)");
  const { samples, log10Mean } = await lab.runTo(200);
  await lab.press("Export");
  const last = String(await lab.download("Convergence as CSV"))
    .trim()
    .split("\r\n")
    .at(-1)
    .split(",");
  expect([last[0], Number(last[3]), Number(last[5])]).toEqual(["'-(-d)", samples, log10Mean]);
  expect(Number(last[4])).toBeCloseTo(10 ** log10Mean, 8);
  await expect(lab.summary).toContainText("Exact relative variance");
  const png = await lab.download("Convergence as PNG");
  const svg = await lab.download("Convergence as SVG");
  await expectPngToShow(page, png, svg, ["#b84e0a", "#314fc7", "#007d5a", "#684b00"]);
});

test("a saved file brings back the positions and the settings", async ({ lab, page }) => {
  await lab.open("#poset=a>b,c&importance=spaces&seed=9&recursive");
  await lab.drag("c", await lab.spot(0.9, 0.5));
  await expect(lab.button("Undo")).toBeEnabled();
  await lab.press("Export");
  const buffer = await lab.download("Whole scene as JSON");
  await page.goto("about:blank");
  await lab.open();
  await lab.press("Examples", "Open");
  await page
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "saved.json", mimeType: "application/json", buffer });
  await expect(page.getByLabel("Seed")).toHaveValue("9");
  await lab.press("Export");
  expect(String(await lab.download("Whole scene as JSON"))).toBe(String(buffer));
});
