// The part of a tree that is drawn when all of it would not be legible.
import { drawnBy, type Instant } from "../state/beat.ts";
import { type PlacedTree, placePath } from "./layout.ts";
import { along, graft, pathTree, type TreeNode } from "./nodes.ts";

/** The least magnification at which the levels ahead are worth showing. */
const LEGIBLE_SCALE = 0.85;
/** The height of a level, roughly. */
const LEVEL = 52;

/** The path so far and, as far as the tree is `known`, as many of the levels below it as there is room for. */
export function placePart(
  instant: Instant,
  known: TreeNode | undefined,
  names: string[],
  { width, height }: { width: number; height: number },
): PlacedTree {
  const path = drawnBy(instant);
  const across = Math.max(3, Math.floor(width / (names.some((name) => name.length > 6) ? 105 : 66)));
  const sofar = (): TreeNode => pathTree(instant.walk, path.length, instant.beat === "weigh", across);
  const below = known && along(known, path)[path.length];
  const room = Math.floor((height / LEGIBLE_SCALE - 25) / LEVEL) - Math.min(1, path.length);
  for (let levels = Math.min(room, names.length - path.length); below && levels > 0; levels--) {
    const root = sofar();
    const end = along(root, path)[path.length];
    graft(end, below, levels);
    const placed = placePath(root, names, end, width);
    if ((placed.bounds.right - placed.bounds.left) * LEGIBLE_SCALE <= width) return placed;
  }
  return placePath(sofar(), names);
}
