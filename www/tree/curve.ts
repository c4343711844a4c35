import type { Point } from "../generated/hasse_lab.js";

const PIECES = 14;

/** A branch that leaves its parent and reaches its child upright: a cubic Bézier curve, as a polyline. */
export function curve(from: Point, to: Point): Point[] {
  if (from.x === to.x) return [from, to];
  return Array.from({ length: PIECES + 1 }, (_, piece) => {
    const t = piece / PIECES;
    const across = t * t * (3 - 2 * t);
    const down = 1.8 * t * (1 - t) ** 2 + 1.2 * t * t * (1 - t) + t ** 3;
    return { x: from.x + across * (to.x - from.x), y: from.y + down * (to.y - from.y) };
  });
}
