// A still Hasse diagram, for a question whose answer a live figure would give away.
import { html, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { covers } from "../../../diagram/geometry.ts";
import { type DiagramState, diagramScene } from "../../../diagram/scene.ts";
import type { Drawing, Point } from "../../../generated/hasse_lab.js";
import { drawMarks } from "../../../scene/screen.ts";

const MAGNIFICATION = 1.25;

/** With `pickable`, each element is a button that submits its name as the answer. */
export function picture(
  drawing: Drawing,
  state: Partial<DiagramState> = {},
  pickable = false,
): TemplateResult {
  const { bounds, marks } = diagramScene(drawing, { ink: "accent", ...state });
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const names = drawing.poset.elements;
  const button = ({ x, y }: Point, element: number): TemplateResult => {
    const place = {
      left: `${(100 * (x - bounds.left)) / width}%`,
      top: `${(100 * (y - bounds.top)) / height}%`,
    };
    return html`<button name="answer" value=${names[element]} aria-label=${names[element]} style=${styleMap(place)}></button>`;
  };
  return html`<div class="drawing" style=${styleMap({ width: `${MAGNIFICATION * width}px` })}>
    <svg class="scene" viewBox="${bounds.left} ${bounds.top} ${width} ${height}" role="img"
      aria-label=${inWords(drawing)}>${drawMarks(marks)}</svg>
    ${pickable ? drawing.points.map(button) : []}
  </div>`;
}

function inWords(drawing: Drawing): string {
  const names = drawing.poset.elements;
  const lines = covers(drawing).map(({ upper, lower }) => `${names[upper]} is above ${names[lower]}`);
  return `A diagram of ${names.join(", ")}, in which ${lines.join("; ")}.`;
}
