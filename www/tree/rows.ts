// Where the rows of one sample's path go: a row for each choice, and under Algorithm 2 one for each split.
import type { Branch, Point, WalkSplit, WalkStep } from "../generated/hasse_lab.js";
import { numberWidth } from "../picture/maths.ts";
import { type Instant, isFinished, isForced, stepsPast } from "../state/beat.ts";
import { fitted, nodeWidth, type Room } from "./figure.ts";

/** The room under the latest row for its roulette, and over the first for the count of those left out. */
export const ROULETTE = 24;
const EARLIER = 30;
const TOP = 8;
/** The height of the product, in ems. */
const FOOT = 2.9;
export const MARGIN = 12;
/** Names are wrapped and cut to each of these lengths in turn, until three choices fit side by side. */
const NAME_LENGTHS = [18, 12, 9, 7, 5];
/** The diameter of a node, and the size of a number. */
const LARGE = { diameter: 38, size: 17.5 };
const SMALL = { diameter: 30, size: 14.5 };
/** The lines to any more would lie flat, and cross the chances. */
const MOST_ACROSS = 5;
/** The width of the count of the choices that have no room. */
const MORE = 44;

export interface PlacedBranch extends Point {
  branch: Branch;
  name: string;
  width: number;
}

export interface Row {
  /** Its step's place in the walk. */
  index: number;
  step: WalkStep;
  /** Where its lines come from. */
  from: Point;
  y: number;
  /** Present if this is the row of the step's split, and not of its choice. */
  split?: WalkSplit;
  branches: PlacedBranch[];
  /** The choices that have no room. */
  more?: Point & { count: number };
  /** What its branches and their chances span. */
  left: number;
  right: number;
}

export interface PlacedPath extends Room {
  rows: Row[];
  rowHeight: number;
  diameter: number;
  /** The size of a number. */
  size: number;
  /** Where the tree's part ends and the factors' begins, and the middle of the factors. */
  treeRight: number;
  factorX: number;
  footY: number;
}

/** The latest rows that fit the room. With an infinite height, all of them. */
export function placePath(instant: Instant, names: string[], room: Room): PlacedPath {
  const { steps } = instant.walk;
  const { diameter, size } = suitsLarge(steps, room) ? LARGE : SMALL;
  const foot = FOOT * size;
  const { rowHeight, most } = rowsIn(heightOfRows(room.height, size), steps, diameter);
  const wanted = steps
    .slice(0, instant.index + 1)
    .flatMap((step, index) => [...(step.split ? [{ index, step, split: step.split }] : []), { index, step }]);
  const shown: Pick<Row, "index" | "step" | "split">[] = wanted.slice(-most);
  const factors = shown.map(({ step, split }) => numberWidth(split?.factor ?? step.factor, size));
  const factorWidth = Math.max(2 * size, ...factors);
  const treeRight = room.width - MARGIN - factorWidth - 1.5 * size - 8;
  const top = shown.length < wanted.length ? EARLIER : TOP;
  let from = { x: (MARGIN + treeRight) / 2 - 0.4 * size, y: top };
  const rows = shown.map((entry, at): Row => {
    const y = top + (at + 1) * rowHeight - diameter / 2;
    const isDecided = entry.index < stepsPast(instant, "draw");
    const right = treeRight - gapIn(room.width);
    const row: Row = { ...entry, from, y, branches: [], left: MARGIN, right };
    if (!entry.split) spread(row, names, isDecided, diameter, size);
    const chosen = row.branches.find(({ branch }) => branch.element === entry.step.chosen);
    from = { x: chosen?.x ?? (MARGIN + treeRight) / 2, y: y + diameter * (entry.split ? 0.36 : 0.5) };
    return row;
  });
  const needed = top + rows.length * rowHeight + ROULETTE + foot + 4;
  const height = Number.isFinite(room.height) ? Math.max(room.height, needed) : needed;
  const factorX = room.width - MARGIN - factorWidth / 2;
  return {
    rows,
    rowHeight,
    diameter,
    size,
    treeRight,
    factorX,
    footY: top + rows.length * rowHeight + (isFinished(instant) ? 4 : ROULETTE + 4) + foot / 2,
    width: room.width,
    height,
  };
}

/** Where there is room, a row's last chance stands clear of its factor, and does not seem to be multiplied by it. */
function gapIn(width: number): number {
  return width >= 480 ? 16 : 0;
}

/** Whether large nodes leave room for three choices side by side, and for all the rows if small ones would. */
function suitsLarge(steps: WalkStep[], { width, height }: Room): boolean {
  const holdsRows = ({ diameter, size }: typeof LARGE): boolean =>
    rowsIn(heightOfRows(height, size), steps, diameter).most >= steps.length;
  const widthOf = (step: WalkStep): number =>
    Math.min(3, step.branches.length) * (LARGE.diameter + 9 + widthOfNumbers(step, LARGE.size)) +
    Math.max(2 * LARGE.size, numberWidth(step.factor, LARGE.size)) +
    gapIn(width) +
    70;
  const isWideEnough = width >= 400 && steps.slice(0, 30).every((step) => widthOf(step) <= width);
  return isWideEnough && height >= 320 && (holdsRows(LARGE) || !holdsRows(SMALL));
}

function heightOfRows(height: number, size: number): number {
  return height - TOP - FOOT * size - ROULETTE - 4;
}

/** The room beside a node for its chance and its true share. */
function widthOfNumbers(step: WalkStep, size: number): number {
  const widths = step.branches.map(
    ({ chance, share }) => 5 + numberWidth(chance, size) + (share ? 6 + numberWidth(share, size) : 0),
  );
  return isForced(step) ? 0 : Math.max(...widths);
}

/** All the rows of the walk share the height if they can, so that nothing moves from its first step to its last. */
function rowsIn(height: number, steps: WalkStep[], diameter: number): { rowHeight: number; most: number } {
  const all = steps.length + steps.filter((step) => step.split).length;
  if (height / all >= diameter + 15) return { rowHeight: Math.min(2.1 * diameter, height / all), most: all };
  const room = height + TOP - EARLIER;
  const most = Math.max(1, Math.floor(room / (1.6 * diameter)));
  return { rowHeight: Math.max(diameter + 10, room / most), most };
}

/** Sets a row's choices side by side, as nearly under their parent as there is room for. */
function spread(row: Row, names: string[], isDecided: boolean, diameter: number, size: number): void {
  const { step, from, y } = row;
  const all = step.branches.length + step.unlisted;
  const beside = widthOfNumbers(step, size);
  const room = row.right - row.left;
  const fits = NAME_LENGTHS.map((length) => {
    const widths = step.branches.map(({ element }) => nodeWidth(fitted(names[element], length), diameter));
    return { length, slot: Math.max(...widths) + beside + 9 };
  });
  const holds = (slot: number, count: number): boolean =>
    slot * Math.min(all, count) + (all > count ? MORE : 0) <= room;
  // A name is not cut any shorter than it takes to show one more choice.
  const fit =
    fits.find(({ slot }) => holds(slot, 3)) ??
    fits.find(({ slot }) => holds(slot, 2)) ??
    fits[fits.length - 1];
  const moreWidth = all * fit.slot > room || all > MOST_ACROSS || step.unlisted ? MORE : 0;
  const shown = shownBranches(
    step,
    isDecided,
    Math.max(1, Math.min(MOST_ACROSS, Math.floor((room - moreWidth) / fit.slot))),
  );
  const gap = Math.min(
    (diameter > 30 ? 1.3 : 0.7) * diameter,
    Math.max(0, (room - moreWidth) / shown.length - fit.slot),
  );
  const slot = fit.slot + gap;
  const span = shown.length * slot - gap - 9 + moreWidth;
  // Drawn halfway back to the middle, so that a long path does not creep along one side.
  const middle = all === 1 ? from.x : (from.x + (row.left + row.right - beside) / 2) / 2;
  const lead = (fit.slot - beside - 9) / 2;
  row.left = Math.max(row.left, Math.min(row.right - span, middle - lead - (slot * (shown.length - 1)) / 2));
  row.right = row.left + span;
  row.branches = shown.map((branch, at) => {
    const name = fitted(names[branch.element], fit.length);
    return { branch, name, width: nodeWidth(name, diameter), x: row.left + lead + at * slot, y };
  });
  if (shown.length < all) row.more = { x: row.right - 18, y, count: all - shown.length };
}

/** Before the choice is made, the branches on show must not give it away. */
function shownBranches({ branches, chosen }: WalkStep, isDecided: boolean, most: number): Branch[] {
  const needed = isDecided ? branches.findIndex((branch) => branch.element === chosen) : 0;
  return needed < most ? branches.slice(0, most) : [...branches.slice(0, most - 1), branches[needed]];
}
