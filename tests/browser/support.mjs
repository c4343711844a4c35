// What the browser tests share: a way to use the lab as a person would, and small servers to host it.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const DIST = new URL("../../dist/", import.meta.url);
export const FIGURE_1 = "a > c, b > c, b > d";

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}

/** A reference poset, with its independently computed answers, and as text. */
export function reference(name) {
  const row = JSON.parse(fixture("values.json")).posets.find((poset) => poset.name === name);
  return {
    ...row,
    text: [row.elements.join(", "), ...row.covers.map((cover) => cover.join(" > "))].join("\n"),
  };
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { "target-size": { enabled: true } } })
    .analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html + node.failureSummary)}`),
  ).toEqual([]);
}

/** Presses a button, by way of its menu if it is in one. “Tree as SVG” stands for those two choices in Export. */
export async function press(scope, name) {
  const [, what, format] = name.match(/^([A-Z][\w ]+) as ([A-Z]\w+)$/) ?? [];
  if (what) {
    await scope.getByLabel("What", { exact: true }).selectOption(what);
    await scope.getByLabel("As what").selectOption(format);
  }
  const named = { name: what ? "Download" : name, exact: true };
  const shown = scope.getByRole("button", named);
  const inMenu = scope
    .locator(".menu:not([open])")
    .filter({ has: scope.page().getByRole("button", { ...named, includeHidden: true }) });
  await shown.or(inMenu).first().waitFor();
  if ((await shown.count()) === 0) await inMenu.locator("summary").click();
  await shown.click();
}

export class Lab {
  /** `scope` is a page or a frame, or a locator round one element. */
  constructor(page, scope = page) {
    this.page = page;
    this.element = scope.locator("hasse-lab");
    this.diagram = scope.getByRole("region", { name: "Hasse diagram" });
    this.tree = scope.getByRole("region", { name: "Decision tree" });
    this.estimates = scope.getByRole("region", { name: "Estimates" });
    for (const part of ["sentence", "product", "notice", "mean", "summary"])
      this[part] = scope.locator(`.${part}`);
  }

  async open(fragment = "") {
    await this.page.goto(`index.html${fragment}`);
    return this.ready();
  }

  async ready() {
    await this.element.locator(".transport .buttons").waitFor();
    await this.element.evaluate((element) => element.ready);
    return this;
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) await press(this.element, name);
  }

  /** Uses a control that may be inside a menu, and closes that again. */
  async inMenu(control, use) {
    await control.waitFor({ state: "attached" });
    const summary = control.locator("xpath=ancestor::details[not(@open)]/summary");
    const isHidden = (await summary.count()) > 0;
    if (isHidden) await summary.click();
    await use(control);
    if (isHidden) await this.element.locator(".menu[open] > summary").click();
  }

  async tab(name) {
    if (!(await this.element.getByRole("tablist").isVisible())) await this.press("Many samples");
    await this.element.getByRole("tab", { name }).click();
  }

  mark(tag, panel = this.element) {
    return panel.locator(`[data-mark=${JSON.stringify(tag)}]`);
  }

  /** The middle of a mark, once the camera has come to rest. */
  async centre(tag) {
    await this.element.evaluate(({ shadowRoot }) =>
      Promise.allSettled(shadowRoot.getAnimations().map(({ finished }) => finished)),
    );
    await this.mark(tag).hover({ force: true });
    let before;
    let now = await this.mark(tag).boundingBox();
    while (JSON.stringify(before) !== JSON.stringify(now)) {
      await this.page.waitForTimeout(120);
      [before, now] = [now, await this.mark(tag).boundingBox()];
    }
    return { x: now.x + now.width / 2, y: now.y + now.height / 2 };
  }

  async click(tag) {
    const { x, y } = await this.centre(tag);
    await this.page.mouse.click(x, y);
  }

  /** A point of the diagram's panel, by shares of its width and height. */
  async spot(across, down) {
    const box = await this.diagram.locator(".canvas").boundingBox();
    return { x: box.x + across * box.width, y: box.y + down * box.height };
  }

  async drag(from, to) {
    const start = await this.centre(`element ${from}`);
    const end = to.x ? to : await this.centre(`element ${to}`);
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 5 });
    await this.page.mouse.up();
  }

  async type(text) {
    if (!(await this.element.getByLabel("The poset as text").isVisible())) await this.press("Text");
    await expect(this.element.getByLabel("The poset as text")).not.toHaveValue("");
    await this.element.getByLabel("The poset as text").fill(text);
  }

  /** Pastes text, or drops a file of this text or these bytes. */
  bring(kind, content) {
    return this.diagram.evaluate(
      (panel, [type, content]) => {
        const data = new DataTransfer();
        if (type === "drop")
          data.items.add(new File([Array.isArray(content) ? Uint8Array.from(content) : content], "poset"));
        else data.setData("text/plain", content);
        const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
        panel.dispatchEvent(type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init));
      },
      [kind, typeof content === "string" ? content : [...content]],
    );
  }

  /** Ticks or clears a box in one of the menus. */
  tick(label, on = true) {
    return this.inMenu(this.element.getByLabel(label), (box) => box.setChecked(on));
  }

  async openExample(name) {
    await this.press("Examples");
    await this.element.getByRole("button", { name }).click();
    await expect(this.element.getByRole("dialog")).toBeHidden();
    await this.ready();
  }

  async link() {
    await this.press("Share");
    await expect(this.element.locator("#link")).toHaveValue(/#/);
    const link = await this.element.locator("#link").inputValue();
    await this.press("Close");
    return link;
  }

  async choose(family, importance = family) {
    await this.inMenu(this.element.getByLabel("Importance"), (menu) => menu.selectOption(family));
    await expect.poll(() => this.element.evaluate((element) => element.importance)).toBe(importance);
  }

  results() {
    return this.element.evaluate((element) => element.results);
  }

  async samples() {
    return (await this.results()).samples;
  }

  /** Runs, pauses, and waits for the batches that were still on their way. */
  async runTo(samples) {
    await this.press("Run");
    await expect.poll(() => this.samples(), { timeout: 60_000 }).toBeGreaterThan(samples);
    await this.press("Pause");
    return this.settled();
  }

  async settled() {
    let before = -1;
    let now = await this.results();
    while (before !== now.samples) {
      await this.page.waitForTimeout(700);
      [before, now] = [now.samples, await this.results()];
    }
    return now;
  }

  async expectRelations(...relations) {
    const said = relations.map((relation) => relation.replace(">", "is above")).join("; ") || "none";
    await expect(this.diagram.locator("#relations")).toContainText(`Relations: ${said}.`);
  }

  async download(name) {
    // Chromium drops any download past the tenth in a second.
    await this.page.waitForTimeout(120);
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFileSync(await download.path());
  }
}

export async function expectScenes(lab, ...names) {
  const boxes = lab.element.getByLabel(/^Name of scene/);
  await expect.poll(() => boxes.evaluateAll((all) => all.map(({ value }) => value))).toEqual(names);
}

export async function openTab(context, address) {
  const lab = new Lab(await context.newPage());
  await lab.page.goto(address);
  return lab.ready();
}

const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

/** Serves dist/ under /course/tools/, and `html` at the root, with no CORS headers. */
export async function host(html = "", headers = {}) {
  const server = createServer((request, response) => {
    const file = request.url.match(/^\/course\/tools\/([\w.-]+\.(\w+))(\?.*)?$/);
    const body = file
      ? readFileSync(new URL(file[1], DIST))
      : `<!doctype html><html lang="en"><meta charset="utf-8"><title>A course</title>${html}`;
    response
      .writeHead(200, { "content-type": file ? (TYPES[file[2]] ?? "text/plain") : TYPES.html, ...headers })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, tools: `${url}course/tools/`, close: () => server.close().closeAllConnections() };
}

export const SCRIPT = '<script src="/course/tools/hasse-lab.js"></script>';

/** Any uncaught error in the page fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
  lab: ({ page }, use) => use(new Lab(page)),
  serve: async ({ page: _ }, use) => {
    const servers = [];
    await use(async (html, headers) => servers[servers.push(await host(html, headers)) - 1]);
    for (const server of servers) server.close();
  },
});
