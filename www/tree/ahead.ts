// The tree that is still to come, sketched faintly below the path.
import { hierarchy } from "d3-hierarchy";
import type { Point } from "../generated/hasse_lab.js";
import { lines, type Mark } from "../picture/marks.ts";
import { isForced } from "../state/beat.ts";
import { curve } from "./curve.ts";
import type { TreeNode } from "./nodes.ts";
import { MARGIN, type PlacedPath, ROULETTE } from "./rows.ts";

/** The ends of its twigs stand between these distances apart. */
const CLOSEST = 5;
const FARTHEST = 46;
/** The room that it leaves for the beats. */
const FOOT = 44;

/** `fork` is the node that the last row's choices hang from. Once one is `chosen`, only its subtree is left. */
export function treeAhead(fork: TreeNode, chosen: number | undefined, placed: PlacedPath): Mark[] {
  const { rows, rowHeight, diameter, treeRight, height } = placed;
  const row = rows[rows.length - 1];
  const starts = row.branches.flatMap(({ branch: { element }, x }) => {
    const node = fork.children.find((child) => child.branch?.element === element);
    return node && element === (chosen ?? element) ? [{ node, x }] : [];
  });
  const cutTo = (levels: number) =>
    starts.map(({ node }) =>
      hierarchy(node, ({ depth, children }) => (depth - node.depth < levels ? children : [])),
    );
  const twigs = (levels: number): number =>
    cutTo(levels).reduce((sum, tree) => sum + tree.leaves().length, 0);
  const top = row.y + diameter / 2 + (isForced(row.step) ? 0 : ROULETTE);
  let levels = Math.floor((height - FOOT - top) / (0.8 * rowHeight));
  while (levels > 0 && twigs(levels) * CLOSEST > treeRight - MARGIN) levels--;
  const shown = Math.max(0, ...cutTo(levels).map((tree) => tree.height));
  // One level would be only a few stubs behind the product, and one twig only a stray line.
  if (shown < (chosen === undefined ? 1 : 2) || twigs(levels) < 2) return [];

  const apart = Math.min(FARTHEST, (treeRight - MARGIN) / twigs(levels));
  const span = apart * twigs(levels);
  const middle = (starts[0].x + starts[starts.length - 1].x) / 2;
  let next = Math.max(MARGIN, Math.min(treeRight - span, middle - span / 2)) - apart / 2;
  const branches: Point[][] = [];
  const dots: Point[][] = [];
  for (const [index, tree] of cutTo(levels).entries()) {
    tree.eachAfter((node) => {
      const xs = node.children?.map(({ x = 0 }) => x);
      if (!xs) next += apart;
      node.x = node.depth === 0 ? starts[index].x : xs ? (xs[0] + xs[xs.length - 1]) / 2 : next;
      node.y = top + node.depth * Math.min(rowHeight, (height - FOOT - top) / levels);
    });
    for (const { source, target } of tree.links()) {
      branches.push(curve(source as Point, target as Point));
      dots.push([target as Point, target as Point]);
    }
  }
  return [
    lines(branches, { stroke: "border", strokeWidth: 1.1, tag: "ahead" }),
    lines(dots, { stroke: "border", strokeWidth: 5 }),
  ];
}
