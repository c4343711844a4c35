// A whole decision tree as a picture, with every chance and every leaf's estimate.
import type { Point } from "../generated/hasse_lab.js";
import { label, lines, type Mark, pill } from "../picture/marks.ts";
import { serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { roughlyText } from "../ui/words.ts";
import { curve } from "./curve.ts";
import { nodeMarks, nodeWidth, type Target, type TreeFigure, tagOf } from "./figure.ts";
import { along, pathTo, type TreeNode } from "./nodes.ts";
import {
  branchLabels,
  NODE_HEIGHT,
  nameOf,
  type PlacedTree,
  ROW_OF_TEXT,
  ROW_TITLE,
  rowTitleEnd,
  SPLIT_HEIGHT,
  splitLabel,
  TEXT_SIZE,
} from "./whole-layout.ts";

const THICKEST = 9;
/** A handful of samples should not make the branches as thick as a thousand do. */
const FULL_THICKNESS_FROM = 40;

export interface TreeState {
  names: string[];
  /** The elements that have been drawn. */
  path: number[];
  /** Whether the choices at the end of the path are being weighed. */
  weighing: boolean;
  ink: Ink;
  /** How the run's first samples began. */
  openings: number[][];
}

export function wholeFigure({ root, nodes, bounds, lowered }: PlacedTree, state: TreeState): TreeFigure {
  const { openings, ink, names } = state;
  const taken = new Set(along(root, state.path));
  const visits = new Map<TreeNode, number>();
  for (const opening of openings)
    for (const node of along(root, opening)) visits.set(node, (visits.get(node) ?? 0) + 1);
  const branches = nodes.filter((node) => node.parent);
  const traffic = (node: TreeNode): Mark[] => {
    const share = (visits.get(node) ?? 0) / Math.max(openings.length, FULL_THICKNESS_FROM);
    const strokeWidth = 1.5 + THICKEST * Math.sqrt(share);
    return share
      ? [lines([branchLine(node)], { stroke: ink, strokeWidth, opacity: 0.22, tag: "visits" })]
      : [];
  };
  const leaf = nodes.find((node) => node.estimate);
  const titleAt = leaf && { x: rowTitleEnd(leaf), y: leaf.y + NODE_HEIGHT / 2 + 11 };
  return {
    bounds,
    marks: [
      ...branches.flatMap(traffic),
      lines(branches.filter((node) => !taken.has(node)).map(branchLine), {
        stroke: "line",
        strokeWidth: 1.1,
      }),
      lines(branches.filter((node) => taken.has(node)).map(branchLine), { stroke: ink, strokeWidth: 3 }),
      ...nodes.flatMap((node) => marksOn(node, state, taken, lowered.has(node))),
      ...(titleAt
        ? [label(ROW_TITLE, titleAt, { size: 12, fill: "muted", anchor: "end", tag: "row title" })]
        : []),
    ],
    targets: branches.map((node) => targetOf(node, names)),
  };
}

function targetOf(node: TreeNode, names: string[]): Target {
  const { x, y, branch, estimate, chance = "" } = node;
  return {
    x,
    y,
    width: nodeWidth(nameOf(node, names), NODE_HEIGHT),
    height: NODE_HEIGHT,
    element: branch?.element ?? 0,
    path: () => pathTo(node),
    leaf: estimate && { chance, estimate: roughlyText(estimate.figure) },
  };
}

/** From under the parent, or under its split, down to the labels over the node. */
function branchLine(node: TreeNode): Point[] {
  const { parent = node } = node;
  const labels = branchLabels(node).length;
  const start = parent.split ? NODE_HEIGHT / 2 + SPLIT_HEIGHT - 2 : parent.parent ? NODE_HEIGHT / 2 : 0;
  return curve(
    { x: parent.x, y: parent.y + start },
    { x: node.x, y: node.y - NODE_HEIGHT / 2 - (labels ? ROW_OF_TEXT * labels + 4 : 0) },
  );
}

function marksOn(
  node: TreeNode,
  { names, ink, path, weighing }: TreeState,
  taken: Set<TreeNode>,
  isLowered: boolean,
): Mark[] {
  const isOpen =
    weighing && node.depth === path.length + 1 && node.parent !== undefined && taken.has(node.parent);
  const standing = taken.has(node) ? "taken" : isOpen ? "open" : "other";
  const tag = (kind: string): string | undefined => tagOf(kind, pathTo(node), names);
  const serif = { size: TEXT_SIZE, face: "serif" } as const;
  const marks = node.parent
    ? nodeMarks(nameOf(node, names), node, { diameter: NODE_HEIGHT, standing, ink, tag: tag("node") })
    : [pill(node, 9, 9, { fill: ink })];
  const labels = branchLabels(node);
  for (const [index, text] of labels.entries()) {
    const at = { x: node.x, y: node.y - NODE_HEIGHT / 2 - ROW_OF_TEXT * (labels.length - index - 0.5) - 1.5 };
    const fill = index ? "ideal" : standing === "other" ? "muted" : ink;
    marks.push(label(text, at, { ...serif, fill, tag: tag(index ? "share" : "chance") }));
  }
  if (node.split) {
    const text = splitLabel(node.split, names);
    const at = { x: node.x, y: node.y + NODE_HEIGHT / 2 + SPLIT_HEIGHT / 2 - 1 };
    const stroke = standing === "taken" ? ink : "border";
    marks.push(
      pill(at, serifWidth(text, TEXT_SIZE) + 18, SPLIT_HEIGHT - 7, { radius: 4, fill: "surface", stroke }),
      label(text, at, { ...serif, fill: standing === "taken" ? "text" : "muted", tag: tag("split") }),
    );
  }
  if (node.estimate) {
    const at = { x: node.x, y: node.y + NODE_HEIGHT / 2 + 11 + (isLowered ? ROW_OF_TEXT : 0) };
    const bold = standing === "taken";
    marks.push(
      label(node.estimate.label, at, { ...serif, fill: bold ? ink : "text", bold, tag: tag("estimate") }),
    );
  }
  return marks;
}
