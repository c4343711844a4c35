// A picture as a still picture in running text.
import { html, nothing, type TemplateResult } from "lit";
import type { Picture } from "./marks.ts";
import { drawMarks } from "./screen.ts";

const MAGNIFICATION = 1.25;
/** In pixels. */
const SMALLEST_LABEL = 11;
/** A picture that needs more than this may have to scroll on a phone, and so must take the focus. */
const NARROWEST_COLUMN = 270;

/** `overlay` is laid over the picture, in a box of just its size. */
export function still(
  { bounds, marks }: Picture,
  description: string,
  overlay: unknown = nothing,
): TemplateResult {
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const smallest = Math.min(15, ...marks.flatMap((mark) => (mark.kind === "label" ? [mark.size] : [])));
  const least = Math.ceil((width * SMALLEST_LABEL) / smallest);
  return html`<div class="still" tabindex=${least > NARROWEST_COLUMN && overlay === nothing ? 0 : nothing}>
    <div .style=${`width:${MAGNIFICATION * width}px;min-width:${least}px;--_aspect:${width / height}`}>
      <svg class="graphic" viewBox="${bounds.left} ${bounds.top} ${width} ${height}" role="img" aria-label=${description}>${drawMarks(marks)}</svg>${overlay}
    </div>
  </div>`;
}
