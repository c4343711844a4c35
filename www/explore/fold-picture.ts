// The decision tree on its way to becoming the lattice of remaining sets.
import { group, max, pairs } from "d3-array";
import type { Fold, Point, RemainingSet } from "../generated/hasse_lab.js";
import { between, label, lines, type Mark, type Picture, pill } from "../picture/marks.ts";
import { faceOf, serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped, grouped } from "../ui/words.ts";

const TEXT = 13;
const NODE = 19;
const LEAST_ROW = 21;
const MOST_ROW = 84;
/** The room for the column at the right, which counts each level's nodes, and for its heading. */
const TALLY = 42;
const HEAD = 24;
/** With no more branches than this, each is named by its element. */
const MOST_NAMED = 22;

export interface FoldState {
  /** How many levels under the root have merged. A fraction is a level on its way. */
  folded: number;
  /** The sample's choices so far. */
  path: number[];
  ink: Ink;
  pointed: number | undefined;
  names: string[];
  isFromBottom: boolean;
  /** The numbers give the count away. */
  hasNumbers: boolean;
}

export function depthOf({ sets }: Fold, set: number): number {
  return sets[0].members.length - sets[set].members.length;
}

/** The sets that a sample has passed through, beginning with the whole poset. */
export function setsAlong({ sets }: Fold, path: number[]): number[] {
  const along = [0];
  for (const element of path) {
    const branch = sets[along[along.length - 1]].branches.find(([deleted]) => deleted === element);
    if (branch) along.push(branch[1]);
  }
  return along;
}

function pillWidth({ ways }: RemainingSet): number {
  return Math.max(NODE, serifWidth(grouped(ways), TEXT) + 9);
}

function levelsOf(sets: RemainingSet[]): RemainingSet[][] {
  const levels = group(sets, ({ members }) => members.length).values();
  return [...levels].map((level) => level.toSorted((a, b) => a.across - b.across));
}

/** The least span from side to side in which no two sets touch. */
function leastSpan(sets: RemainingSet[]): number {
  const neighbours = levelsOf(sets).flatMap((level) => pairs(level));
  return max(neighbours, ([a, b]) => ((pillWidth(a) + pillWidth(b)) / 2 + 3) / (b.across - a.across)) ?? 0;
}

/** For a narrow panel: each level keeps its order, and is spread evenly about the middle. */
function evenlySpaced(sets: RemainingSet[]): RemainingSet[] {
  const levels = levelsOf(sets);
  const gaps = Math.max(1, ...levels.map(({ length }) => length - 1));
  const places = new Map(
    levels.flatMap((level) => level.map((set, at) => [set, 0.5 + (at - (level.length - 1) / 2) / gaps])),
  );
  return sets.map((set) => ({ ...set, across: places.get(set) ?? set.across }));
}

function marginOf(sets: RemainingSet[]): number {
  return (max(sets, pillWidth) ?? 0) / 2 + 4;
}

export function leastRoom({ sets }: Fold): { width: number; height: number } {
  const span = Math.min(leastSpan(sets), leastSpan(evenlySpaced(sets)));
  return { width: span + 2 * marginOf(sets) + TALLY, height: HEAD + LEAST_ROW * levelsOf(sets).length };
}

/** Also gives each set's place, for the pointer. */
export function foldPicture(
  fold: Fold,
  state: FoldState,
  width: number,
  height: number,
): Picture & { places: Point[] } {
  const { tree } = fold;
  const margin = marginOf(fold.sets);
  const span = width - TALLY - 2 * margin;
  const sets = leastSpan(fold.sets) <= span + 1 ? fold.sets : evenlySpaced(fold.sets);
  const size = sets[0].members.length;
  const row = Math.min(MOST_ROW, (height - HEAD) / (size + 1));
  const narrowing = Math.min(1, Math.max(3 * leastSpan(sets), 160) / span);
  const yAt = (depth: number): number => HEAD + row * (0.5 + (state.isFromBottom ? size - depth : depth));
  const places = sets.map(({ across }, set) => ({
    x: margin + span * (0.5 + narrowing * (across - 0.5)),
    y: yAt(depthOf(fold, set)),
  }));
  const progress = (set: number): number => Math.min(1, Math.max(0, state.folded + 1 - depthOf(fold, set)));
  const isMerged = (set: number): boolean => tree.length === 0 || progress(set) === 1;
  const nodes = tree.map(({ set, across }) => {
    const done = progress(set);
    return between(
      { x: margin + span * across, y: places[set].y },
      places[set],
      done * done * (3 - 2 * done),
    );
  });

  const branches = [
    ...sets.flatMap(({ branches }, from) =>
      branches.flatMap(([element, to]) =>
        isMerged(to) ? [{ element, to, line: [places[from], places[to]] }] : [],
      ),
    ),
    ...tree.flatMap(({ parent, set }, node) => {
      const element = isMerged(set)
        ? undefined
        : sets[tree[parent].set].branches.find(([, to]) => to === set)?.[0];
      return element === undefined ? [] : [{ element, to: set, line: [nodes[parent], nodes[node]] }];
    }),
  ];
  const along = setsAlong(fold, state.path);
  const trail = tree.length
    ? nodesAlong(fold, along).map((node) => nodes[node])
    : along.map((set) => places[set]);
  const named = branches.length <= MOST_NAMED && row >= 44 ? branches : [];

  const nodeCounts = Array.from({ length: size + 1 }, () => 0);
  for (const [set, { ways }] of sets.entries()) nodeCounts[depthOf(fold, set)] += ways;
  const levels = group(tree, ({ set }) => depthOf(fold, set));
  const isRoomy = nodeCounts.map((_, depth) =>
    pairs(levels.get(depth) ?? []).every(([a, b]) => span * (b.across - a.across) > NODE + 1),
  );
  const hasRoom = (set: number): boolean => isRoomy[depthOf(fold, set)];
  const inWeights = group(branches, ({ to }) =>
    isMerged(to) ? 1 : Math.min(1, Math.max(0.2, (0.3 * span) / nodeCounts[depthOf(fold, to)])),
  );
  const node = (at: Point, set: number, text: string, isOnTrail: boolean, wide = NODE): Mark[] => {
    const ink = set === state.pointed ? "accent" : isOnTrail ? state.ink : undefined;
    return [
      pill(at, wide, NODE, { fill: ink ?? "background", stroke: ink ?? "muted" }),
      label(
        state.hasNumbers ? text : "",
        { ...at, y: at.y - 0.5 },
        { size: TEXT, fill: ink ? "background" : "text", face: "serif", tag: "ways" },
      ),
    ];
  };
  const unmerged = [...tree.entries()].filter(([, { set }]) => !isMerged(set));
  const pointedDots = unmerged
    .filter(([, { set }]) => set === state.pointed)
    .map(([at]) => [nodes[at], nodes[at]]);
  const tally = nodeCounts.flatMap((count, depth) => {
    const level = [...sets.keys()].filter((set) => depthOf(fold, set) === depth);
    const text = isMerged(level[0]) ? String(level.length) : state.hasNumbers ? grouped(count) : "";
    return label(
      text,
      { x: width - 4, y: yAt(depth) },
      { size: 12, fill: "muted", anchor: "end", tag: "level" },
    );
  });
  const marks = [
    ...[...inWeights].map(([strokeWidth, some]) =>
      lines(
        some.map(({ line }) => line),
        { stroke: "line", strokeWidth, tag: "branches" },
      ),
    ),
    lines([trail], { stroke: state.ink, strokeWidth: 3.5, tag: "sample" }),
    lines(pointedDots, { stroke: "accent", strokeWidth: 5 }),
    ...named.map(({ element, line }) => {
      const name = clipped(state.names[element], 8);
      return label(name, between(line[0], line[1], 0.42), {
        size: TEXT + 1,
        fill: "muted",
        face: faceOf(name),
        halo: true,
      });
    }),
    ...unmerged.flatMap(([at, { set }]) =>
      hasRoom(set) ? node(nodes[at], set, "1", trail.includes(nodes[at])) : [],
    ),
    ...sets.flatMap((it, set) =>
      isMerged(set)
        ? node(
            places[set],
            set,
            progress(set) === 1 ? grouped(it.ways) : "",
            state.path.length > 0 && along.includes(set),
            pillWidth(it),
          )
        : [],
    ),
    label("nodes", { x: width - 4, y: HEAD / 2 }, { size: 12, fill: "muted", anchor: "end" }),
    ...tally,
  ];
  return { bounds: { left: 0, top: 0, right: width, bottom: HEAD + row * (size + 1) }, marks, places };
}

function nodesAlong({ tree }: Fold, along: number[]): number[] {
  const nodes = [0];
  for (const set of along.slice(1))
    nodes.push(tree.findIndex((node) => node.parent === nodes.at(-1) && node.set === set));
  return nodes;
}
