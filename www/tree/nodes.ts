// The part of the decision tree that is drawn.
import type { Branch, Quantity, Walk, WalkSplit } from "../generated/hasse_lab.js";

export interface TreeNode {
  parent: TreeNode | undefined;
  children: TreeNode[];
  /** The choice that leads here. The root has none, and nor has a node that stands for several. */
  branch?: Branch;
  /** How many siblings this one stands for. */
  more?: number;
  /** What Algorithm 2 does before the next choice. */
  split?: WalkSplit;
  /** A leaf's estimate. */
  estimate?: Quantity;
  /** The chance of reaching a leaf. */
  chance?: string;
  depth: number;
  x: number;
  y: number;
}

function grow(parent: TreeNode | undefined, facts: Pick<TreeNode, "branch" | "more">): TreeNode {
  const node = { parent, children: [], depth: parent ? parent.depth + 1 : 0, x: 0, y: 0, ...facts };
  parent?.children.push(node);
  return node;
}

function childFor(node: TreeNode, element: number): TreeNode | undefined {
  return node.children.find((child) => child.branch?.element === element);
}

/** The elements chosen on the way to a node. */
export function pathTo(node: TreeNode): number[] {
  const path: number[] = [];
  for (let at: TreeNode | undefined = node; at?.branch; at = at.parent) path.push(at.branch.element);
  return path.reverse();
}

/** The nodes along a path, from the root, as far as they are drawn. */
export function along(root: TreeNode, path: number[]): TreeNode[] {
  const nodes = [root];
  for (const element of path) {
    const next = childFor(nodes[nodes.length - 1], element);
    if (!next) break;
    nodes.push(next);
  }
  return nodes;
}

/** Row by row, without recursion: a path may be 2,000 deep. */
export function allNodes(root: TreeNode): TreeNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes;
}

/** The whole tree from the walks to all its leaves, or its top from walks that stop short. */
export function wholeTree(walks: Walk[]): TreeNode {
  const root = grow(undefined, {});
  for (const { steps, estimate, chance, order } of walks) {
    let node = root;
    for (const { split, branches, chosen } of steps) {
      node.split = split;
      if (node.children.length === 0) for (const branch of branches) grow(node, { branch });
      node = childFor(node, chosen) ?? node;
    }
    if (steps.length === order.length) Object.assign(node, { estimate, chance });
  }
  return root;
}

/** The path through `depth` choices, with at most `across` siblings at each level. With `next`, it goes on to the choices that follow. */
export function pathTree(
  { steps, estimate, chance }: Walk,
  depth: number,
  next: boolean,
  across: number,
): TreeNode {
  const root = grow(undefined, {});
  let node = root;
  for (const { split, branches, unlisted, chosen } of steps.slice(0, depth + Number(next))) {
    const all = branches.length + unlisted;
    const room = all > across ? across - 1 : across;
    // Before the choice is made, the branches on show must not give it away.
    const needed = node.depth < depth ? branches.findIndex((branch) => branch.element === chosen) : 0;
    const shown =
      needed < room ? branches.slice(0, room) : [...branches.slice(0, room - 1), branches[needed]];
    node.split = split;
    for (const branch of shown) grow(node, { branch });
    if (shown.length < all) grow(node, { more: all - shown.length });
    if (node.depth === depth) return root;
    node = childFor(node, chosen) ?? node;
  }
  if (steps.length && depth === steps.length) Object.assign(node, { estimate, chance });
  return root;
}

/** Puts `levels` levels of the whole tree under the end of a path, in place of whatever was there. */
export function graft(end: TreeNode, whole: TreeNode, levels: number): void {
  if (whole.estimate) Object.assign(end, { estimate: whole.estimate, chance: whole.chance });
  if (levels === 0 || whole.children.length === 0) return;
  Object.assign(end, { split: whole.split, children: [] });
  for (const child of whole.children) graft(grow(end, { branch: child.branch }), child, levels - 1);
}
