// A way to answer an exercise as a student would, in the lesson, the Practice page or the element.
import { expect } from "./support.mjs";

export class Exercise {
  /** `scope` is a page or a frame, or a locator round one question. */
  constructor(scope) {
    this.form = scope.locator("form");
    this.task = this.form.locator(".task");
    this.prompt = this.form.locator(".ask");
    this.status = this.form.getByRole("status");
  }

  button(name) {
    return this.form.getByRole("button", { name, exact: true });
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  /** Fills the boxes in turn, and presses Enter. */
  async type(...texts) {
    const boxes = this.form.getByRole("textbox");
    for (const [index, text] of texts.entries()) await boxes.nth(index).fill(text);
    await boxes.last().press("Enter");
  }

  /** Types an answer, or ticks the choice that a pattern names. */
  async answer(answer, heard) {
    if (answer instanceof RegExp) await this.form.getByRole("radio", { name: answer }).check();
    else await this.form.getByRole("textbox").fill(answer);
    await this.press("Check");
    await this.hears(heard);
  }

  hears(text) {
    return expect(this.status).toContainText(text, { useInnerText: true });
  }

  /** The diagram, from what a screen reader is told of it. */
  async poset() {
    const told = await this.form.getByRole("img").getAttribute("aria-label");
    return {
      names: told.match(/^A diagram of (.*?)(, in which|\.)/)[1].split(", "),
      covers: [...told.matchAll(/(\w+) is above (\w+)/g)].map(([, upper, lower]) => [upper, lower]),
      deleted: told.match(/Deleted so far: (.*)\./)?.[1].split(", ") ?? [],
    };
  }
}

/** No text in a picture is under 11 px, and the page does not scroll sideways. */
export async function expectLegible(page) {
  const small = await page
    .locator("svg text:visible")
    .evaluateAll((texts) =>
      texts
        .map((text) => [
          text.textContent,
          Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a,
        ])
        .filter(([, size]) => size < 10.995),
    );
  expect(small).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

/** Every order, by brute force. */
export function orders(names, covers) {
  const maximal = names.filter((name) => !covers.some(([up, low]) => low === name && names.includes(up)));
  const after = (first) => orders(names.toSpliced(names.indexOf(first), 1), covers);
  return names.length ? maximal.flatMap((first) => after(first).map((rest) => [first, ...rest])) : [[]];
}
