// The decision tree as a picture.
import type { Point } from "../generated/hasse_lab.js";
import { type Box, label, lines, type Mark, type Picture, pill, textWidth } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";
import {
  branchLabels,
  NODE_HEIGHT,
  nameOf,
  type PlacedTree,
  pillWidth,
  ROW_OF_TEXT,
  ROW_TITLE,
  rowTitleEnd,
  SPLIT_HEIGHT,
  splitLabel,
  TEXT_SIZE,
} from "./layout.ts";
import { along, pathTo, type TreeNode } from "./nodes.ts";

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
  /** The part in view. Without it, everything is drawn. */
  window?: Box;
}

export function treePicture({ root, nodes, bounds, lowered }: PlacedTree, state: TreeState): Picture {
  const { window, openings, ink } = state;
  const taken = new Set(along(root, state.path));
  const visits = new Map<TreeNode, number>();
  for (const opening of openings)
    for (const node of along(root, opening)) visits.set(node, (visits.get(node) ?? 0) + 1);
  const shown = nodes.filter(({ y }) => !window || (y > window.top - 150 && y < window.bottom + 150));
  const branches = shown.filter((node) => node.parent);
  const traffic = (node: TreeNode): Mark[] => {
    const share = (visits.get(node) ?? 0) / Math.max(openings.length, FULL_THICKNESS_FROM);
    return share
      ? [
          lines([branchLine(node)], {
            stroke: ink,
            strokeWidth: 1.5 + THICKEST * Math.sqrt(share),
            opacity: 0.22,
            tag: "visits",
          }),
        ]
      : [];
  };
  const onNodes = shown.flatMap((node) => nodeMarks(node, state, taken, lowered.has(node)));
  const leaf = shown.find((node) => node.estimate);
  if (leaf) {
    const at = { x: rowTitleEnd(leaf), y: leaf.y + NODE_HEIGHT / 2 + 11 };
    onNodes.push(label(ROW_TITLE, at, { size: TEXT_SIZE, fill: "muted", anchor: "end", tag: "row title" }));
  }
  return {
    bounds,
    marks: [
      ...branches.flatMap(traffic),
      lines(branches.filter((node) => !taken.has(node)).map(branchLine), {
        stroke: "line",
        strokeWidth: 1.1,
      }),
      lines(branches.filter((node) => taken.has(node)).map(branchLine), { stroke: ink, strokeWidth: 3 }),
      // By kind, so that the page can reuse its elements as the rows move up.
      ...onNodes.filter((mark) => mark.kind === "pill"),
      ...onNodes.filter((mark) => mark.kind === "label"),
    ],
  };
}

/** From under the parent, or under its split, down to the labels over the node. */
export function branchLine(node: TreeNode): Point[] {
  const { parent = node } = node;
  // One that stands for several ends level with its siblings, clear of their labels.
  const labels = branchLabels(node.more ? parent.children[0] : node).length;
  const start = parent.split ? NODE_HEIGHT / 2 + SPLIT_HEIGHT - 2 : parent.parent ? NODE_HEIGHT / 2 : 0;
  return [
    { x: parent.x, y: parent.y + start },
    { x: node.x, y: node.y - NODE_HEIGHT / 2 - (labels ? ROW_OF_TEXT * labels + 4 : 0) },
  ];
}

function nodeMarks(
  node: TreeNode,
  { names, ink, path, weighing }: TreeState,
  taken: Set<TreeNode>,
  lowered: boolean,
): Mark[] {
  const onPath = taken.has(node);
  const next =
    weighing &&
    node.depth === path.length + 1 &&
    node.parent !== undefined &&
    taken.has(node.parent) &&
    !node.more;
  const tag = (kind: string): string | undefined =>
    node.depth <= 8
      ? `${kind} ${pathTo(node)
          .map((element) => clipped(names[element], LONGEST_NAME))
          .join(" ")}`
      : undefined;
  const marks: Mark[] = [];
  if (!node.parent) marks.push(pill(node, 10, 10, { fill: ink }));
  else if (node.more) marks.push(label(nameOf(node, names), node, { size: TEXT_SIZE, fill: "muted" }));
  else {
    const stroke = onPath || next ? ink : "line";
    marks.push(
      pill(node, pillWidth(node, names), NODE_HEIGHT, {
        fill: onPath ? ink : "background",
        stroke,
        strokeWidth: next ? 2 : 1.1,
        tag: tag("node"),
      }),
      label(
        nameOf(node, names),
        { x: node.x, y: node.y - 0.5 },
        {
          size: TEXT_SIZE + 1,
          fill: onPath ? "background" : "text",
          bold: (onPath || next) && nameOf(node, names).length <= 4,
        },
      ),
    );
  }
  const labels = branchLabels(node);
  for (const [index, text] of labels.entries()) {
    const at = { x: node.x, y: node.y - NODE_HEIGHT / 2 - ROW_OF_TEXT * (labels.length - index - 0.5) - 1.5 };
    const strong = index === 0 && (onPath || next);
    marks.push(
      label(text, at, {
        size: TEXT_SIZE,
        fill: index ? "ideal" : strong ? ink : "muted",
        bold: strong,
        tag: tag(index ? "share" : "chance"),
      }),
    );
  }
  if (node.split) {
    const text = splitLabel(node.split, names);
    const at = { x: node.x, y: node.y + NODE_HEIGHT / 2 + SPLIT_HEIGHT / 2 - 1 };
    marks.push(
      pill(at, textWidth(text, TEXT_SIZE) + 18, SPLIT_HEIGHT - 7, {
        radius: 4,
        fill: "surface",
        stroke: onPath ? ink : "border",
      }),
      label(text, at, { size: TEXT_SIZE, fill: onPath ? "text" : "muted", tag: tag("split") }),
    );
  }
  if (node.estimate) {
    const at = { x: node.x, y: node.y + NODE_HEIGHT / 2 + 11 + (lowered ? ROW_OF_TEXT : 0) };
    marks.push(
      label(node.estimate.label, at, {
        size: TEXT_SIZE,
        fill: onPath ? ink : "text",
        bold: onPath,
        tag: tag("estimate"),
      }),
    );
  }
  return marks;
}
