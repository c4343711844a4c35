// A chart that is drawn to fit its frame, so that its labels keep their size on a phone.
import { html, render } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Mark } from "../../../picture/marks.ts";
import { drawMarks } from "../../../picture/screen.ts";
import { Surface } from "../../../picture/surface.ts";

type Marks = (width: number, height: number) => Mark[];

export class Chart {
  private marks: Marks = () => [];
  private readonly surface = new Surface(() => this.show(this.marks));

  constructor(private readonly frame: HTMLElement) {}

  show(marks: Marks): void {
    const { width, height, viewBox, attach } = this.surface;
    this.marks = marks;
    render(
      html`<svg class="graphic" viewBox=${viewBox} aria-hidden="true" ${ref(attach)}>${drawMarks(width ? marks(width, height) : [])}</svg>`,
      this.frame,
    );
  }
}
