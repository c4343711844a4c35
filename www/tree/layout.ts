// Where the nodes of the decision tree go, and what is written on them.
import { hierarchy, tree } from "d3-hierarchy";
import type { WalkSplit } from "../generated/hasse_lab.js";
import { type Box, textWidth } from "../picture/marks.ts";
import { clipped, listed } from "../ui/words.ts";
import { allNodes, type TreeNode } from "./nodes.ts";

export const NODE_HEIGHT = 22;
export const TEXT_SIZE = 12;
export const ROW_OF_TEXT = 13;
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

export function nameOf(node: TreeNode, names: string[]): string {
  if (node.more) return `${node.more} more`;
  return node.branch ? clipped(names[node.branch.element], 12) : "";
}

/** A branch's probability, and under it the true share. A forced move needs neither. */
export function branchLabels({ branch, parent }: TreeNode): string[] {
  if (!branch || parent?.children.length === 1) return [];
  return branch.share ? [branch.chance, `(${branch.share})`] : [branch.chance];
}

export function splitLabel({ components, formula, factor }: WalkSplit, names: string[]): string {
  const set = (members: number[]): string =>
    members.length > 5
      ? `{${members.length} elements}`
      : `{${members.map((member) => clipped(names[member], 6)).join(",")}}`;
  return `${listed(components.map(set), 3, " ")}  × ${formula} = ${factor}`.replace("= ≈", "≈ ");
}

export function pillWidth(node: TreeNode, names: string[]): number {
  return Math.max(NODE_HEIGHT, textWidth(nameOf(node, names), TEXT_SIZE + 1.7) + 10);
}

function slotWidth(node: TreeNode, names: string[], withSplit: boolean): number {
  // Long estimates take turns on two rows.
  const estimate = textWidth(node.estimate?.label ?? "", TEXT_SIZE) / 2;
  const split = withSplit && node.split ? textWidth(splitLabel(node.split, names), TEXT_SIZE) + 20 : 0;
  return (
    Math.max(
      pillWidth(node, names),
      split,
      estimate,
      ...branchLabels(node).map((text) => textWidth(text, TEXT_SIZE)),
    ) + 5
  );
}

/** Spreads all that is below `top` as a tidy tree, centred on 0, and stretched to `width` if it is narrower. */
function spread(top: TreeNode, names: string[], width: number): number {
  const apart = (a: { data: TreeNode }, b: { data: TreeNode }): number =>
    (slotWidth(a.data, names, true) + slotWidth(b.data, names, true)) / 2;
  const placed = tree<TreeNode>().nodeSize([1, 1]).separation(apart)(hierarchy(top)).descendants();
  const left = Math.min(...placed.map(({ x }) => x));
  const right = Math.max(...placed.map(({ x }) => x));
  const stretch = Math.min(2.6, Math.max(1, (width / 1.25 - 130) / (right - left || 1)));
  for (const { data, x } of placed.slice(top.parent ? 1 : 0)) data.x = (x - (left + right) / 2) * stretch;
  return Math.max(...placed.map(({ depth }) => depth));
}

export function placeWhole(root: TreeNode, names: string[], width: number, height: number): PlacedTree {
  const rows = spread(root, names, width);
  return placeRows(root, names, Math.min(44, Math.max(8, (height - 60) / rows - NODE_HEIGHT - ROW_OF_TEXT)));
}

/** Every row is centred, so that a long path does not wander off to one side. The tree may go on below `end`. */
export function placePath(root: TreeNode, names: string[], end?: TreeNode, width = 0): PlacedTree {
  for (const { children } of allNodes(root)) {
    const slot = Math.max(62, ...children.map((child) => slotWidth(child, names, false) + 6));
    for (const [index, child] of children.entries()) child.x = slot * (index - (children.length - 1) / 2);
  }
  if (end) spread(end, names, width);
  return placeRows(root, names, 17);
}

export function rowTitleEnd({ x, estimate }: TreeNode): number {
  return x - textWidth(estimate?.label ?? "", TEXT_SIZE) / 2 - 8;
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
    const half =
      Math.max(slotWidth(node, names, true), textWidth(node.estimate?.label ?? "", TEXT_SIZE)) / 2 + 6;
    bounds.left = Math.min(bounds.left, node.x - half);
    bounds.right = Math.max(bounds.right, node.x + half);
  }
  const leaves = nodes.filter((node) => node.estimate);
  const reach = (leaf: TreeNode): number => textWidth(leaf.estimate?.label ?? "", TEXT_SIZE) / 2 + 2;
  const crowded = leaves
    .slice(1)
    .some((leaf, index) => leaf.x - reach(leaf) < leaves[index].x + reach(leaves[index]));
  if (crowded) bounds.bottom += ROW_OF_TEXT;
  if (leaves.length)
    bounds.left = Math.min(bounds.left, rowTitleEnd(leaves[0]) - textWidth(ROW_TITLE, TEXT_SIZE) - 4);
  return { root, nodes, bounds, lowered: new Set(leaves.filter((_, index) => crowded && index % 2)) };
}
