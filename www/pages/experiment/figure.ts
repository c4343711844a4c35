// One chart on the page, which can be saved as a picture.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Picture } from "../../picture/marks.ts";
import { drawMarks } from "../../picture/screen.ts";
import { Surface } from "../../picture/surface.ts";
import { toPng, toSvg } from "../../picture/svg.ts";
import { download } from "../../ui/download.ts";
import type { ChartInput } from "./chart-parts.ts";
import type { ExperimentRun } from "./run.ts";

/** A saved chart has the same size, whatever the screen. */
const SAVED = { width: 680, height: 460 };

export class ChartFigure {
  private readonly surface: Surface;

  constructor(
    readonly id: string,
    private readonly description: string,
    private readonly chart: (input: ChartInput) => Picture,
    private readonly page: { redraw: () => void; report: (error: unknown) => void },
  ) {
    this.surface = new Surface(page.redraw);
  }

  render(run: ExperimentRun, recursive: boolean): TemplateResult {
    const { width, height, viewBox, attach } = this.surface;
    const saveButton = (format: "SVG" | "PNG"): TemplateResult =>
      html`<button class="quiet" aria-label="Save ${format}: ${this.description}"
        @click=${() => this.save({ run, recursive, ...SAVED }, format).catch(this.page.report)}>${format}</button>`;
    return html`<svg class="graphic" viewBox=${viewBox} role="img" aria-label=${this.description} ${ref(attach)}>
        ${width ? drawMarks(this.chart({ run, recursive, width, height }).marks) : []}
      </svg>
      <div class="savers">${saveButton("SVG")}${saveButton("PNG")}</div>`;
  }

  private async save(input: ChartInput, format: "SVG" | "PNG"): Promise<void> {
    const chart = this.chart(input);
    const name = `experiment-${this.id}`;
    if (format === "PNG") download(`${name}.png`, await toPng(chart));
    else download(`${name}.svg`, toSvg(chart, this.description), "image/svg+xml");
  }
}
