// An SVG element that knows its size.
import type { Point } from "../generated/hasse_lab.js";

/** Pictures are drawn for this font size, and grow with the element's. */
const BASE_FONT_SIZE = 14;

export class Surface {
  /** In the units of a picture. Zero until it has been laid out. */
  width = 0;
  height = 0;
  private element: Element | undefined;
  private readonly observer = new ResizeObserver(() => this.measure());

  constructor(private readonly onResize: () => void) {}

  /** For Lit's `ref`. */
  readonly attach = (element: Element | undefined): void => {
    this.observer.disconnect();
    this.element = element;
    if (element) this.observer.observe(element);
  };

  get viewBox(): string {
    return `0 0 ${this.width || 1} ${this.height || 1}`;
  }

  locate({ clientX, clientY }: MouseEvent): Point {
    // From the box on screen, which also holds inside a scaled slide.
    const box = this.element?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
    return {
      x: ((clientX - box.left) * this.width) / box.width,
      y: ((clientY - box.top) * this.height) / box.height,
    };
  }

  private measure(): void {
    if (!this.element?.clientWidth) return;
    const unit = Number.parseFloat(getComputedStyle(this.element).fontSize) / BASE_FONT_SIZE;
    this.width = this.element.clientWidth / unit;
    this.height = this.element.clientHeight / unit;
    this.onResize();
  }
}
