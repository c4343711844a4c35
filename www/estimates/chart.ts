// A chart that fills its box.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Box, Mark } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { Surface } from "../picture/surface.ts";
import { memoizedView } from "../ui/memo.ts";

export class ChartView<Data> {
  readonly surface: Surface;
  private readonly marks;

  constructor(
    private readonly name: string,
    draw: (data: Data, box: Box) => Mark[],
    redraw: () => void,
  ) {
    this.surface = new Surface(redraw);
    this.marks = memoizedView(
      (data: Data, right: number, bottom: number) =>
        right && drawMarks(draw(data, { left: 0, top: 0, right, bottom })),
    );
  }

  /** `more` may hold the same numbers as a table, for screen readers. */
  render(data: Data, more?: unknown): TemplateResult {
    const { viewBox, attach, width, height } = this.surface;
    return html`<figure class="chart" aria-label=${this.name}>
      <svg class="graphic" viewBox=${viewBox} preserveAspectRatio="none" aria-hidden="true" ${ref(attach)}>${this.marks(data, width, height)}</svg>${more}
    </figure>`;
  }
}
