import { html, type TemplateResult } from "lit";
import type { Drawing } from "../generated/hasse_lab.js";
import { grown, lines } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { covers, drawingBox } from "./geometry.ts";

const [WIDTH, HEIGHT] = [150, 96];
const MOST_LINES = 1500;

/** The shape of a drawing, without its names. One element may be singled out. */
export function thumbnail(drawing: Drawing, marked?: number): TemplateResult {
  const box = grown(drawingBox(drawing), -14, -10);
  const scale = Math.min(0.4, WIDTH / (box.right - box.left), HEIGHT / (box.bottom - box.top));
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2 + 9];
  const dot = Math.max(30, 2.5 / scale);
  const stride = Math.ceil(covers(drawing).length / MOST_LINES);
  const dots = drawing.points.map((point) => [point, point]);
  const marks = [
    lines(
      covers(drawing).flatMap(({ line }, index) => (index % stride ? [] : [line])),
      { stroke: "line", strokeWidth: (stride > 1 ? 0.3 : 1) / scale },
    ),
    lines(dots, { stroke: "muted", strokeWidth: dot }),
    lines(marked === undefined ? [] : [dots[marked]], { stroke: "warning", strokeWidth: 1.4 * dot }),
  ];
  const viewBox = [x - WIDTH / scale / 2, y - HEIGHT / scale / 2, WIDTH / scale, HEIGHT / scale].join(" ");
  return html`<svg class="scene thumbnail" viewBox=${viewBox} aria-hidden="true">${drawMarks(marks)}</svg>`;
}
