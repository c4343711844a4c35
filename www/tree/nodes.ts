// The decision tree, as far as it is known.
import type { Branch, Quantity, Walk, WalkSplit } from "../generated/hasse_lab.js";

export interface TreeNode {
  parent: TreeNode | undefined;
  children: TreeNode[];
  /** The choice that leads here. The root has none. */
  branch?: Branch;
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

function grow(parent: TreeNode | undefined, facts: Pick<TreeNode, "branch">): TreeNode {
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

/** The nodes along a path, from the root, as far as they are known. */
export function along(root: TreeNode, path: number[]): TreeNode[] {
  const nodes = [root];
  for (const element of path) {
    const next = childFor(nodes[nodes.length - 1], element);
    if (!next) break;
    nodes.push(next);
  }
  return nodes;
}

/** Row by row. */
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
