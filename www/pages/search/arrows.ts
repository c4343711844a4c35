// Where the arrows of a relation run: round the elements in their way, with each loop where there is room.
import { greatest, least, mean, min, range, sum } from "d3-array";
import { covers } from "../../diagram/geometry.ts";
import type { Arrow, Drawing, Point, Relation } from "../../generated/hasse_lab.js";
import { between, distanceToLine } from "../../picture/marks.ts";

/** The elements stand this much farther apart than in a Hasse diagram, to make room for the arrows. */
const SPREAD = 1.45;
const CORNER = 17;
/** How far an arrow would like to stay from an element that it passes, as a share of its length. So long arcs go round short ones. */
const CLEARANCE = 0.085;
/** How far an arrow may bow out, as shares of its length. */
const BOWS = [0, 0.07, 0.12, 0.16, 0.2, 0.25, 0.33].flatMap((bow) => [bow, -bow]);
const LOOP_RADIUS = 11;
const HEAD = { length: 9, halfWidth: 3.6 };

export interface DrawnArrow extends Arrow {
  line: Point[];
  head: Point[];
}

export interface ArrowDiagram {
  drawing: Drawing;
  arrows: DrawnArrow[];
}

export function arrowDiagram(relation: Relation): ArrowDiagram {
  const drawing = spread(relation.drawing);
  const coverLines = new Map(covers(drawing).map(({ upper, lower, line }) => [`${lower} ${upper}`, line]));
  const isReturned = ({ from, to }: Arrow): boolean =>
    relation.arrows.some((other) => other.from === to && other.to === from);
  const steps = relation.arrows
    .filter(({ from, to }) => from !== to)
    .map((arrow) => ({
      ...arrow,
      line:
        coverLines.get(`${arrow.from} ${arrow.to}`)?.toReversed() ?? bowed(drawing, arrow, isReturned(arrow)),
    }));
  const loops = relation.arrows
    .filter(({ from, to }) => from === to)
    .map((arrow) => ({ ...arrow, line: loop(drawing, arrow.from, steps) }));
  const arrows = [...loops, ...steps].map((arrow) => ({
    ...arrow,
    head: head(drawing, arrow.to, arrow.line),
  }));
  return { drawing, arrows };
}

function spread(drawing: Drawing): Drawing {
  const moved = ({ x, y }: Point): Point => ({ x: SPREAD * x, y: SPREAD * y });
  const routes = drawing.routes.map((route) => ({ ...route, bends: route.bends.map(moved) }));
  return { ...drawing, points: drawing.points.map(moved), routes };
}

/** Negative inside the element. */
function distanceFrom({ points, shapes }: Drawing, element: number, { x, y }: Point): number {
  const across = Math.abs(x - points[element].x) - shapes[element].width / 2 + CORNER;
  const down = Math.abs(y - points[element].y) - shapes[element].height / 2 + CORNER;
  return Math.hypot(Math.max(0, across), Math.max(0, down)) - CORNER;
}

function middleOf({ points }: Drawing): Point {
  return { x: mean(points, ({ x }) => x) ?? 0, y: mean(points, ({ y }) => y) ?? 0 };
}

/** The straightest arc that clears the other elements. Two arrows between the same ends each bow to their own left. */
function bowed(drawing: Drawing, { from, to }: Arrow, isReturned: boolean): Point[] {
  const start = drawing.points[from];
  const end = drawing.points[to];
  const middle = middleOf(drawing);
  const others = [...drawing.points.keys()].filter((element) => element !== from && element !== to);
  const clearance = Math.max(12, CLEARANCE * Math.hypot(end.x - start.x, end.y - start.y));
  const arc = (bow: number): Point[] => {
    const half = between(start, end, 0.5);
    const control = { x: half.x + 2 * bow * (end.y - start.y), y: half.y - 2 * bow * (end.x - start.x) };
    return range(25).map((k) =>
      between(between(start, control, k / 24), between(control, end, k / 24), k / 24),
    );
  };
  const cost = (bow: number): number => {
    const line = arc(bow);
    const intrusion = (element: number): number =>
      Math.max(0, clearance - (min(line, (point) => distanceFrom(drawing, element, point)) ?? 0));
    // Of two that are otherwise as good, the outer one crosses less. Along a chain, the two sides take turns.
    const outward = Math.hypot(line[12].x - middle.x, line[12].y - middle.y);
    return sum(others, intrusion) + 20 * Math.abs(bow) - outward / 1e4 + (from % 2 ? bow : -bow) / 1e6;
  };
  return arc(least(isReturned ? BOWS.filter((bow) => bow > 0.1) : BOWS, cost) ?? 0);
}

/** A circle that starts and ends under the element, on the side that is farthest from the other lines. */
function loop(drawing: Drawing, element: number, steps: { line: Point[] }[]): Point[] {
  const centre = drawing.points[element];
  const middle = middleOf(drawing);
  const along = (from: Point, angle: number, distance: number): Point => ({
    x: from.x + distance * Math.cos(angle),
    y: from.y + distance * Math.sin(angle),
  });
  const place = (angle: number): Point =>
    along(entry(drawing, element, [along(centre, angle, 200), centre]), angle, LOOP_RADIUS / 2);
  const lines = steps.map(({ line }) => line);
  const room = (angle: number): number => {
    const at = place(angle);
    const clear = Math.min(2 * LOOP_RADIUS, ...lines.map((line) => distanceToLine(at, line)));
    return clear + Math.hypot(at.x - middle.x, at.y - middle.y) / 1e3;
  };
  const angle =
    greatest(
      range(12).map((k) => ((k - 3) * Math.PI) / 6),
      room,
    ) ?? 0;
  return range(25).map((k) => along(place(angle), angle + Math.PI + (k * Math.PI) / 12, LOOP_RADIUS));
}

/** Where a line that ends under the element last enters it, or comes within `margin` of it. */
function entry(drawing: Drawing, element: number, line: Point[], margin = 0): Point {
  const isOutside = (point: Point): boolean => distanceFrom(drawing, element, point) > margin;
  const last = Math.max(0, line.findLastIndex(isOutside));
  let outside = line[last];
  let inside = line[last + 1] ?? outside;
  for (let halvings = 0; halvings < 12; halvings++) {
    const half = between(outside, inside, 0.5);
    if (isOutside(half)) outside = half;
    else inside = half;
  }
  return outside;
}

function head(drawing: Drawing, element: number, line: Point[]): Point[] {
  const tip = entry(drawing, element, line, 0.5);
  const behind = entry(drawing, element, line, HEAD.length);
  const distance = Math.hypot(tip.x - behind.x, tip.y - behind.y) || 1;
  const base = between(tip, behind, HEAD.length / distance);
  const barb = (side: number): Point => ({
    x: base.x + (side * HEAD.halfWidth * (tip.y - base.y)) / HEAD.length,
    y: base.y - (side * HEAD.halfWidth * (tip.x - base.x)) / HEAD.length,
  });
  return [tip, barb(1), barb(-1)];
}
