import { html, type TemplateResult } from "lit";
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { grown, label, lines, pill, textWidth } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { clipped } from "../ui/words.ts";
import { covers, drawingBox } from "./geometry.ts";

const WIDTH = 150;
const HEIGHT = 96;
const MOST_LINES = 1500;

/** The shape of a drawing, without its names. One element may be singled out. */
export function thumbnail(drawing: Drawing, marked?: number): TemplateResult {
  const box = grown(drawingBox(drawing), -14, -10);
  const scale = Math.min(0.4, WIDTH / (box.right - box.left), HEIGHT / (box.bottom - box.top));
  const x = (box.left + box.right) / 2;
  const y = (box.top + box.bottom) / 2 + 9;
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
  return html`<svg class="graphic thumbnail" viewBox=${viewBox} aria-hidden="true">${drawMarks(marks)}</svg>`;
}

const NAMED = { width: 112, height: 80, text: 11 };

/** A thumbnail with the elements' names, or with dots if the names would run into each other. */
export function namedThumbnail(drawing: Drawing): TemplateResult {
  const { width, height, text } = NAMED;
  const names = drawing.poset.elements.map((name) => clipped(name, 6));
  const widths = names.map((name) => Math.max(text + 3, textWidth(name, text) + 4));
  const fit = (axis: "x" | "y", room: number): ((at: number) => number) => {
    const all = drawing.points.map((point) => point[axis]);
    const least = Math.min(...all);
    const most = Math.max(...all);
    return (at) => (at - (least + most) / 2) * Math.min(0.6, room / (most - least || 1));
  };
  const across = fit("x", width - Math.max(...widths));
  const down = fit("y", height - text - 5);
  const placed = ({ x, y }: Point): Point => ({ x: across(x), y: down(y) });
  const points = drawing.points.map(placed);
  const clash = (a: number, b: number): boolean =>
    Math.abs(points[a].x - points[b].x) < (widths[a] + widths[b]) / 2 &&
    Math.abs(points[a].y - points[b].y) < text + 6;
  if (points.some((_, a) => points.some((_, b) => a < b && clash(a, b)))) return thumbnail(drawing);
  const marks = [
    lines(
      covers(drawing).map(({ line }) => line.map(placed)),
      { stroke: "line", strokeWidth: 1.2 },
    ),
    ...points.flatMap((at, element) => [
      pill(at, widths[element], text + 3, { radius: 7, fill: "background" }),
      label(names[element], at, { size: text, fill: "text" }),
    ]),
  ];
  const viewBox = [-width / 2, -height / 2, width, height].join(" ");
  return html`<svg class="graphic thumbnail" viewBox=${viewBox} aria-hidden="true">${drawMarks(marks)}</svg>`;
}
