// Where a run's first samples have gone: the top of the tree, with each branch as thick as its share of them.
import { groups, sum } from "d3-array";
import type { Point, WalkStep } from "../generated/hasse_lab.js";
import { label, lines, type Mark, pill } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { grouped } from "../ui/words.ts";
import { curve } from "./curve.ts";
import { fitted, nodeMarks, nodeWidth, type Room, type Target, type TreeFigure, tagOf } from "./figure.ts";

const DIAMETER = 28;
const LEAST_ROW = 48;
const THICKEST = 18;
const NAME_LENGTH = 9;
/** A handful of samples should not make the branches as thick as a thousand do. */
const FULL_THICKNESS_FROM = 40;

export interface Flow {
  names: string[];
  ink: Ink;
  /** The first choices of the run's first samples. */
  openings: number[][];
  /** The first step, whose branches stand there even if no sample has taken them. */
  first: WalkStep | undefined;
  /** The sample on show, or one that is falling. */
  path: number[];
}

interface Branching {
  /** One that stands for `others` has the path of its parent. */
  path: number[];
  others?: number;
  samples: number[][];
  children: Branching[];
  x: number;
}

export function flowFigure(flow: Flow, { width, height }: Room): TreeFigure {
  const { names, ink, openings } = flow;
  const nameOf = ({ path, others }: Branching): string =>
    others ? `+${grouped(others)}` : fitted(names[path[path.length - 1]], NAME_LENGTH);
  const slot = (node: Branching): number => nodeWidth(nameOf(node), DIAMETER) + 4;
  const root: Branching = { path: [], samples: openings, children: [], x: width / 2 };
  const levels = levelsOf(
    root,
    flow,
    Math.floor((height - 12) / LEAST_ROW),
    (level) => sum(level, slot) <= width - 12,
  );
  const rowHeight = Math.min(96, (height - 14) / levels.length);
  const at = ({ x, path, others }: Branching): Point => {
    const depth = path.length + Number(others !== undefined);
    return { x, y: depth ? 10 + depth * rowHeight - DIAMETER / 2 : 10 };
  };
  const ends = root.children.flatMap(endsOf);
  const spare = Math.min(60, (width - 12 - sum(ends, slot)) / ends.length);
  let passed = (width - sum(ends, slot) - spare * ends.length) / 2;
  for (const end of ends) {
    end.x = passed + (slot(end) + spare) / 2;
    passed += slot(end) + spare;
  }
  const parents = [[root], ...levels].flat().filter(({ children }) => children.length);
  for (const parent of parents.toReversed())
    parent.x = sum(parent.children, ({ x }) => x) / parent.children.length;

  const isTaken = ({ path, others }: Branching): boolean =>
    !others && path.every((element, index) => flow.path[index] === element);
  const branch = (parent: Branching, child: Branching): Mark[] => {
    const line = [curve(at(parent), { x: child.x, y: at(child).y - DIAMETER / 2 })];
    const strokeWidth = (THICKEST * child.samples.length) / Math.max(openings.length, FULL_THICKNESS_FROM);
    return [
      lines(line, {
        stroke: ink,
        strokeWidth,
        opacity: 0.35,
        tag: child.others ? "visits" : tagOf("visits", child.path, names),
      }),
      lines(
        line,
        isTaken(child)
          ? { stroke: ink, strokeWidth: 2 }
          : { stroke: "line", strokeWidth: strokeWidth < 1 ? 0.7 : 0 },
      ),
    ];
  };
  const nodes = levels.flat();
  const node = (one: Branching): Mark[] =>
    one.others
      ? [label(nameOf(one), at(one), { size: 12, fill: "muted" })]
      : nodeMarks(nameOf(one), at(one), {
          diameter: DIAMETER,
          standing: isTaken(one) ? "taken" : "other",
          ink,
          tag: tagOf("node", one.path, names),
        });
  const target = (one: Branching): Target[] =>
    one.others
      ? []
      : [
          {
            ...at(one),
            width: slot(one) - 4,
            height: DIAMETER,
            element: one.path[one.path.length - 1],
            path: () => one.path,
          },
        ];
  return {
    bounds: { left: 0, top: 0, right: width, bottom: height },
    marks: [
      ...parents.flatMap((parent) => parent.children.flatMap((child) => branch(parent, child))),
      pill(at(root), 9, 9, { fill: ink }),
      ...nodes.flatMap(node),
    ],
    targets: nodes.flatMap(target),
  };
}

/** Grows the tree by whole levels while they fit. A level with one parent keeps its busiest branches if it is too wide. */
function levelsOf(
  root: Branching,
  { first }: Flow,
  most: number,
  fits: (ends: Branching[]) => boolean,
): Branching[][] {
  branchOut(root, fits, first);
  const levels = root.children.length ? [root.children] : [];
  while (levels.length > 0 && levels.length < most) {
    const parents = levels[levels.length - 1].filter(({ others }) => !others);
    if (endsOf(root).length === 1) branchOut(parents[0], fits);
    else for (const parent of parents) parent.children = childrenOf(parent, []);
    const level = parents.flatMap((parent) => parent.children);
    if (level.length > 0 && fits(endsOf(root))) levels.push(level);
    else {
      for (const parent of parents) parent.children = [];
      break;
    }
  }
  return levels;
}

/** Gives a node as many of its busiest branches as fit, and one for all the others. Those of `step` need no samples. */
function branchOut(parent: Branching, fits: (ends: Branching[]) => boolean, step?: WalkStep): void {
  const untried = step?.branches.map(({ element }) => element) ?? [];
  const children = childrenOf(parent, untried);
  const all = Math.max(children.length, untried.length + (step?.unlisted ?? 0));
  const busiest = children.toSorted((a, b) => b.samples.length - a.samples.length);
  for (let count = Math.min(children.length, 40); count > 0; count--) {
    const samples = busiest.slice(count).flatMap((child) => child.samples);
    const others =
      count < all ? [{ path: parent.path, others: all - count, samples, children: [], x: 0 }] : [];
    parent.children = [...children.filter((child) => busiest.slice(0, count).includes(child)), ...others];
    if (fits(parent.children)) break;
  }
}

function childrenOf({ path, samples }: Branching, untried: number[]): Branching[] {
  const taken = new Map(
    groups(
      samples.filter(({ length }) => length > path.length),
      (opening) => opening[path.length],
    ),
  );
  return [...new Set([...untried, ...taken.keys()])]
    .sort((a, b) => a - b)
    .map((element) => ({ path: [...path, element], samples: taken.get(element) ?? [], children: [], x: 0 }));
}

function endsOf(node: Branching): Branching[] {
  return node.children.length ? node.children.flatMap(endsOf) : [node];
}
