// Where the nodes of a whole decision tree go, and what is written on them.
import { hierarchy, tree } from "d3-hierarchy";
import type { WalkSplit } from "../generated/hasse_lab.js";
import { type Box, textWidth } from "../picture/marks.ts";
import { serifWidth } from "../picture/maths.ts";
import { clipped } from "../ui/words.ts";
import { nodeWidth } from "./figure.ts";
import { allNodes, type TreeNode } from "./nodes.ts";
import { partsText } from "./split.ts";

export const NODE_HEIGHT = 24;
export const TEXT_SIZE = 13.5;
export const ROW_OF_TEXT = 14;
export const SPLIT_HEIGHT = 26;

export interface PlacedTree {
  root: TreeNode;
  nodes: TreeNode[];
  bounds: Box;
  /** The leaves whose estimates go on a second row. */
  lowered: Set<TreeNode>;
}

/** What the row of leaves is headed by, on the left. */
export const ROW_TITLE = "estimate";

export function nameOf({ branch }: TreeNode, names: string[]): string {
  return branch ? clipped(names[branch.element], 12).replaceAll("\n", " ") : "";
}

/** A branch's probability, and under it the true share. A forced move needs neither. */
export function branchLabels({ branch, parent }: TreeNode): string[] {
  if (!branch || parent?.children.length === 1) return [];
  return branch.share ? [branch.chance, `(${branch.share})`] : [branch.chance];
}

export function splitLabel(split: WalkSplit, names: string[]): string {
  return `${partsText(split, names)}  × ${split.formula} = ${split.factor}`.replace("= ≈", "≈ ");
}

function estimateWidth({ estimate }: TreeNode): number {
  return serifWidth(estimate?.label ?? "", TEXT_SIZE);
}

function slotWidth(node: TreeNode, names: string[]): number {
  const split = node.split ? serifWidth(splitLabel(node.split, names), TEXT_SIZE) + 20 : 0;
  const labels = branchLabels(node).map((text) => serifWidth(text, TEXT_SIZE));
  // Long estimates take turns on two rows.
  return Math.max(nodeWidth(nameOf(node, names), NODE_HEIGHT), split, estimateWidth(node) / 2, ...labels) + 4;
}

/** A tidy tree, centred on 0, and stretched to the room if it is smaller. */
export function placeWhole(root: TreeNode, names: string[], width: number, height: number): PlacedTree {
  const apart = (a: { data: TreeNode }, b: { data: TreeNode }): number =>
    (slotWidth(a.data, names) + slotWidth(b.data, names)) / 2;
  const placed = tree<TreeNode>().nodeSize([1, 1]).separation(apart)(hierarchy(root)).descendants();
  const left = Math.min(...placed.map(({ x }) => x));
  const right = Math.max(...placed.map(({ x }) => x));
  const stretch = Math.min(2.6, Math.max(1, (width / 1.25 - 130) / (right - left || 1)));
  for (const { data, x } of placed) data.x = (x - (left + right) / 2) * stretch;
  const rows = Math.max(...placed.map(({ depth }) => depth));
  return placeRows(root, names, Math.min(44, Math.max(10, (height - 60) / rows - NODE_HEIGHT - ROW_OF_TEXT)));
}

export function rowTitleEnd(leaf: TreeNode): number {
  return leaf.x - estimateWidth(leaf) / 2 - 8;
}

function placeRows(root: TreeNode, names: string[], gap: number): PlacedTree {
  const nodes = allNodes(root);
  const needs: number[] = [];
  for (const node of nodes) {
    const need = ROW_OF_TEXT * branchLabels(node).length + (node.parent?.split ? SPLIT_HEIGHT : 0);
    needs[node.depth] = Math.max(needs[node.depth] ?? 0, need);
  }
  const rows = [0];
  for (const need of needs.slice(1)) rows.push(rows[rows.length - 1] + NODE_HEIGHT + gap + need);
  const bounds = { left: 0, top: -16, right: 0, bottom: rows[rows.length - 1] + 36 };
  for (const node of nodes) {
    node.y = rows[node.depth];
    const half = Math.max(slotWidth(node, names), estimateWidth(node)) / 2 + 6;
    bounds.left = Math.min(bounds.left, node.x - half);
    bounds.right = Math.max(bounds.right, node.x + half);
  }
  const leaves = nodes.filter((node) => node.estimate);
  const reach = (leaf: TreeNode): number => estimateWidth(leaf) / 2 + 2;
  const crowded = leaves
    .slice(1)
    .some((leaf, index) => leaf.x - reach(leaf) < leaves[index].x + reach(leaves[index]));
  if (crowded) bounds.bottom += ROW_OF_TEXT;
  if (leaves.length)
    bounds.left = Math.min(bounds.left, rowTitleEnd(leaves[0]) - textWidth(ROW_TITLE, 12) - 4);
  return { root, nodes, bounds, lowered: new Set(leaves.filter((_, index) => crowded && index % 2)) };
}
