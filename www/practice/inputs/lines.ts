// The lines that a student has drawn, as a diagram that they can add to.
import { html, type TemplateResult } from "lit";
import { covers } from "../../diagram/geometry.ts";
import { picture } from "../../diagram/still.ts";
import type { Drawing } from "../../generated/hasse_lab.js";
import { between, lines } from "../../picture/marks.ts";
import { Queue } from "../../state/queue.ts";
import { clipped } from "../../ui/words.ts";
import type { Attempt } from "../state/attempt.ts";
import { type AnswerInput, withCheck } from "./input.ts";

type Line = [upper: number, lower: number];

/** How far a line bows out to pass the elements that imply it. */
const BOW = 84;

export class LinesInput implements AnswerInput {
  private lines: Line[] = [];
  private sketch: Drawing | undefined;
  /** The upper end of the line that is being drawn. */
  private from: number | undefined;
  private problem = "";
  private readonly queue = new Queue(() => {
    this.problem = "That line would go round in a circle. Rub out another one first.";
    this.redraw();
  });

  constructor(
    private readonly attempt: Attempt,
    private readonly redraw: () => void,
  ) {
    const isElement = (end: number): boolean => end in attempt.exercise.drawing.points;
    const drawn = attempt.draft[0] ?? attempt.answers.at(-1) ?? "";
    const ends = drawn.match(/\d+/g)?.map(Number).filter(isElement) ?? [];
    this.change(() => ends.flatMap((end, at): Line[] => (at % 2 ? [[ends[at - 1], end]] : [])));
  }

  async answer(): Promise<string> {
    await this.queue.done;
    return this.lines.flat().join(" ");
  }

  diagram(): unknown {
    const { sketch, from } = this;
    if (!sketch) return "";
    const isCover = ([upper, lower]: Line): boolean =>
      covers(sketch).some((cover) => cover.upper === upper && cover.lower === lower);
    const bowed = this.lines
      .filter((line) => !isCover(line))
      .map(([upper, lower]) =>
        Array.from({ length: 13 }, (_, k) => {
          const { x, y } = between(sketch.points[upper], sketch.points[lower], k / 12);
          return { x: x + 2 * BOW * (k / 12) * (1 - k / 12), y };
        }),
      );
    const marked = from === undefined ? [] : [from];
    const press = (element: number): void => {
      this.from = this.from === undefined ? element : this.toggle(this.from, element);
      this.redraw();
    };
    const drag = (upper: number, lower: number): void => {
      this.from = this.toggle(upper, lower);
    };
    return picture(
      sketch,
      { marked },
      {
        press,
        drag,
        pressed: marked,
        behind: bowed.length ? [lines(bowed, { stroke: "line", strokeWidth: 1.6 })] : [],
      },
    );
  }

  controls(): TemplateResult {
    const name = (element: number): string =>
      clipped(this.attempt.exercise.drawing.poset.elements[element], 20);
    const chip = ([upper, lower]: Line): TemplateResult =>
      html`<li><button type="button" aria-label="Rub out the line from ${name(upper)} to ${name(lower)}"
        @click=${() => this.toggle(upper, lower)}>${name(upper)} > ${name(lower)} <span class="hint">✕</span></button></li>`;
    return html`<ul class="chips" aria-label="Your lines">${this.lines.map(chip)}</ul><p class="problem" role="alert">${this.problem}</p>${withCheck()}`;
  }

  /** Draws the line, or rubs it out if it is there. */
  private toggle(upper: number, lower: number): undefined {
    if (upper === lower) return;
    this.change(() => {
      const others = this.lines.filter((line) => !line.includes(upper) || !line.includes(lower));
      const wasThere = this.lines.some((line) => line[0] === upper && line[1] === lower);
      return wasThere ? others : [...others, [upper, lower]];
    });
    void this.queue.add(() => {
      this.attempt.draft = [this.lines.flat().join(" ")];
    });
  }

  private change(changed: () => Line[]): void {
    void this.queue.add(async () => {
      const { pool, exercise } = this.attempt;
      const drawn = changed();
      this.sketch = await pool.askAbout(exercise.drawing.poset, "sketch", [drawn.flat()]);
      this.lines = drawn;
      this.problem = "";
      this.redraw();
    });
  }
}
