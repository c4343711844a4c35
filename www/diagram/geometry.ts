// Where a drawing's elements and covers lie.

import type { Drawing, Point } from "../generated/hasse_lab.js";
import { type Box, boxAround, contains, distanceToLine, grown, union } from "../picture/marks.ts";
import { coverCount, coverEnds } from "../state/poset.ts";
import type { End } from "../ui/ends.ts";

export interface Cover {
  upper: number;
  lower: number;
  line: Point[];
}

/** More lines than this are a grey wash, and slow to draw. */
export const MOST_COVERS = 12_000;

const coversOf = new WeakMap<Drawing, Cover[]>();

/** Every cover, or an even selection if there are too many. */
export function covers(drawing: Drawing): Cover[] {
  const known = coversOf.get(drawing);
  if (known) return known;
  const { poset, points, routes } = drawing;
  const bends = new Map(routes.map((route) => [route.upper * points.length + route.lower, route.bends]));
  const total = coverCount(poset);
  const shown = Math.min(total, MOST_COVERS);
  const list = Array.from({ length: shown }, (_, k) => {
    const index = Math.floor((k * total) / shown);
    const [upper, lower] = coverEnds(poset, index);
    return {
      upper,
      lower,
      line: [points[upper], ...(bends.get(upper * points.length + lower) ?? []), points[lower]],
    };
  });
  coversOf.set(drawing, list);
  return list;
}

/** The covers as a sample meets them. From the bottom, `upper` is the end that is drawn lower, and deleted first. */
export function sampledCovers(drawing: Drawing, from: End): Cover[] {
  const turned = ({ upper, lower, line }: Cover): Cover => ({
    upper: lower,
    lower: upper,
    line: line.toReversed(),
  });
  return from === "bottom" ? covers(drawing).map(turned) : covers(drawing);
}

function elementBox({ points, shapes }: Drawing, element: number): Box {
  return boxAround(points[element], shapes[element].width, shapes[element].height);
}

/** A box with more room at one end. */
export function extended(box: Box, end: End, by: number): Box {
  return end === "bottom" ? { ...box, bottom: box.bottom + by } : { ...box, top: box.top - by };
}

/** With room for the places beside the elements, and for the weights at the end that samples start from. */
export function drawingBox(
  drawing: Drawing,
  elements = drawing.points.map((_, element) => element),
  from?: End,
): Box {
  const box = grown(union(elements.map((element) => elementBox(drawing, element))), 26, 14);
  return extended(box, from, 18);
}

/** All of a drawing, the bends of its covers included. */
export function wholeBox(drawing: Drawing, from?: End): Box {
  const bends = drawing.routes.flatMap((route) => route.bends.map((bend) => boxAround(bend, 8, 8)));
  return union([drawingBox(drawing, undefined, from), ...bends]);
}

/** How many times as large the elements could be drawn, and still leave room for the lines between them. */
export function roomToGrow({ points, shapes }: Drawing): number {
  let room = Number.POSITIVE_INFINITY;
  for (const [a, { x, y }] of points.entries()) {
    for (let b = 0; b < a; b++) {
      const across = (Math.abs(x - points[b].x) - 6) / ((shapes[a].width + shapes[b].width) / 2);
      const down = (Math.abs(y - points[b].y) - 12) / ((shapes[a].height + shapes[b].height) / 2);
      room = Math.min(room, Math.max(across, down));
    }
  }
  return Math.max(1, room);
}

/** The nearest element within `slack` of the point. */
export function elementAt(drawing: Drawing, at: Point, slack: number): number | undefined {
  const distance = (element: number): number =>
    Math.hypot(drawing.points[element].x - at.x, drawing.points[element].y - at.y);
  const near = [...drawing.points.keys()].filter((element) =>
    contains(grown(elementBox(drawing, element), slack), at),
  );
  return near.sort((a, b) => distance(a) - distance(b))[0];
}

export function coverAt(drawing: Drawing, at: Point, slack: number): Cover | undefined {
  const spans = ({ line }: Cover): boolean => line[0].y <= at.y && at.y <= line[line.length - 1].y;
  return covers(drawing).find((cover) => spans(cover) && distanceToLine(at, cover.line) <= slack);
}

/** The nearest element in a direction, favouring those straight ahead. */
export function neighbour({ points }: Drawing, from: number, direction: Point): number | undefined {
  const cost = (element: number): number => {
    const dx = points[element].x - points[from].x;
    const dy = points[element].y - points[from].y;
    const ahead = dx * direction.x + dy * direction.y;
    const aside = Math.abs(dx * direction.y - dy * direction.x);
    return ahead > 0 ? ahead + 2 * aside : Number.POSITIVE_INFINITY;
  };
  return [...points.keys()]
    .filter((element) => Number.isFinite(cost(element)))
    .sort((a, b) => cost(a) - cost(b))[0];
}
