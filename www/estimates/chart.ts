// A chart that fills its box, with the same numbers as a table for screen readers.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Picture } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { Surface } from "../picture/surface.ts";
import { memoizedView } from "../ui/memo.ts";

export class ChartView<Data> {
  private readonly surface: Surface;
  private readonly marks;
  private readonly table;

  constructor(
    draw: (data: Data, width: number, height: number) => Picture,
    tabulate: (data: Data) => TemplateResult,
    redraw: () => void,
  ) {
    this.surface = new Surface(redraw);
    this.marks = memoizedView(
      (data: Data, width: number, height: number) => width && drawMarks(draw(data, width, height).marks),
    );
    this.table = memoizedView(tabulate);
  }

  render(data: Data): TemplateResult {
    const { viewBox, attach, width, height } = this.surface;
    return html`<svg class="graphic" viewBox=${viewBox} aria-hidden="true" ${ref(attach)}>${this.marks(data, width, height)}</svg>
      ${this.table(data)}`;
  }
}
