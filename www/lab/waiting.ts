// What the element shows until its engine has loaded.
import { html, nothing, type TemplateResult } from "lit";
import { diagramPicture } from "../diagram/picture.ts";
import { LARGEST_SCALE } from "../diagram/view.ts";
import type { Drawing } from "../generated/hasse_lab.js";
import { drawMarks } from "../picture/screen.ts";
import { question } from "./bar.ts";
import { gridTemplate } from "./grid.ts";
import { layoutFor } from "./layout.ts";

export const LOADING = "Loading Hasse Lab…";

/** The drawing that a page knows its element will open on. */
export const firstDrawings = new WeakMap<Element, Drawing>();

/** The question and the diagram, where the lab will have them, so that there is something to think about meanwhile. */
export function firstSight(drawing: Drawing): TemplateResult {
  const { bounds, marks } = diagramPicture(drawing, { ink: "accent" });
  const window = { width: innerWidth, height: innerHeight, isBoxed: false };
  const layout = layoutFor({
    ...window,
    view: {},
    stage: "one",
    drawing: bounds,
    hasText: false,
    hasChoices: false,
  });
  const width = bounds.right - bounds.left;
  const viewBox = `${bounds.left} ${bounds.top} ${width} ${bounds.bottom - bounds.top}`;
  return html`<div class="lab first-sight ${layout.shape}" lang="en">
    <div class="bar"><slot name="title"></slot></div>
    ${layout.shape === "narrow" ? nothing : html`<div class="lead">${question({ drawing })}</div>`}
    <div class="arena" .style=${`grid-template:${gridTemplate(layout)}`}>
      <svg class="graphic" viewBox=${viewBox} aria-hidden="true" .style=${`max-width:${(LARGEST_SCALE * width) / 14}em`}>${drawMarks(marks)}</svg>
    </div>
    <div class="transport"><p role="status">${LOADING}</p></div>
  </div>`;
}
