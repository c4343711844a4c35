// The Hasse diagram as a picture, with the state of the sample on it.

import type { Drawing, Point, Walk } from "../generated/hasse_lab.js";
import {
  type Box,
  boxAround,
  contains,
  corners,
  grown,
  label,
  lines,
  type Mark,
  type Picture,
  pill,
  textWidth,
} from "../picture/marks.ts";
import { faceOf } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { hasReached, stepsPast } from "../state/beat.ts";
import type { Beat } from "../state/scene.ts";
import type { End } from "../ui/ends.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";
import { type Cover, covers, sampledCovers, wholeBox } from "./geometry.ts";
import { chainMarks, type Highlight, noteMarks, type Tint, tintsByElement } from "./highlight.ts";
import { handedBands, handedUp, weightLabels } from "./weights.ts";

/** Below this magnification no text can be read, and elements are drawn as plain dots. */
const SMALLEST_TEXT_SCALE = 0.3;
const ALWAYS_NAMED = 60;
const FADED = 0.3;

export interface DiagramState {
  /** From the bottom, it is a walk on the dual poset. */
  walk?: Walk;
  from?: End;
  /** Without a walk, the elements that have been deleted, in order. */
  deleted?: number[];
  /** The step on show, and its beat. */
  depth?: number;
  beat?: Beat;
  ink: Ink;
  /** Whether to mark the sample's spanning forest. */
  forest?: boolean;
  highlight?: Highlight;
  /** Elements to single out. */
  marked?: number[];
  /** How much larger than life the elements are drawn, so that a diagram seen from afar can be read. */
  boost?: number;
  /** The least size of a weight. */
  weightSize?: number;
  /** The size of the number that tells a deleted element's place. */
  placeSize?: number;
  /** The part in view, and its magnification. Without it, everything is drawn. */
  window?: { box: Box; scale: number };
}

export function diagramPicture(drawing: Drawing, state: DiagramState): Picture {
  const { walk, depth = 0, beat = "weigh", window, from, highlight } = state;
  const gone = stepsPast({ index: depth, beat }, "delete");
  // Under Algorithm 2 the parts are interleaved only at the end, and the places change then.
  const deleted = walk?.steps[gone]
    ? walk.steps.slice(0, gone).map((step) => step.chosen)
    : (walk?.order ?? state.deleted ?? highlight?.listed);
  // A finished sample shows the whole poset again, with each element's place and no weights.
  const step = walk?.steps[gone] ? walk.steps[depth] : undefined;
  const drawn = hasReached({ index: depth, beat }, "draw") ? step?.chosen : undefined;
  const places = new Map(deleted?.map((element, index) => [element, index + 1]));
  const weights = new Map(step?.branches.map((branch) => [branch.element, branch.weight]));
  const view = window && grown(window.box, 100);
  const isInView = (element: number): boolean => !view || contains(view, drawing.points[element]);
  const inView = [...drawing.points.keys()].filter(isInView);
  const detailed = !window || window.scale >= SMALLEST_TEXT_SCALE || inView.length <= ALWAYS_NAMED;
  const sample = {
    ...state,
    places,
    faded: new Set((walk && !step) || highlight ? [] : deleted),
    tints: tintsByElement(highlight),
    weights,
    drawn,
    counted: countedFor(drawing, drawn, state),
  };
  const handed = detailed
    ? handedUp(sampledCovers(drawing, from), step, (upper) => upper === drawn || !places.has(upper))
    : [];
  const badges = detailed
    ? [...places.keys()].filter(isInView).flatMap((element) => placeMarks(drawing, element, sample))
    : [];
  const elements = detailed
    ? inView.flatMap((element) => elementMarks(drawing, element, sample))
    : dots(drawing, inView, sample);
  const notes = highlight?.notes?.filter(({ element }) => detailed && isInView(element)) ?? [];
  const shownWeights = [...weights].filter(([element]) => detailed && isInView(element));
  return {
    bounds: wholeBox(drawing, from),
    marks: [
      ...componentMarks(drawing, state),
      ...coverMarks(drawing, sample, view),
      ...(highlight ? chainMarks(drawing, highlight) : []),
      ...handedBands(handed, state.ink),
      ...elements,
      // What comes and goes is last, so that a step leaves the marks before it in their places on the page.
      ...badges,
      ...noteMarks(drawing, notes, state),
      ...weightLabels(drawing, shownWeights, handed, [...elements, ...badges], sample),
    ],
  };
}

/** Under the functions that count descendants, those of the chosen element are tinted. */
function countedFor(drawing: Drawing, drawn: number | undefined, { ink, from }: DiagramState): Set<number> {
  const isCounting = (ink === "descendants" || ink === "spaces") && drawing.points.length <= ALWAYS_NAMED;
  const counted = new Set(isCounting && drawn !== undefined ? [drawn] : []);
  const all = counted.size ? sampledCovers(drawing, from) : [];
  for (const element of counted)
    for (const { upper, lower } of all) if (upper === element) counted.add(lower);
  return counted;
}

interface MarkedState extends DiagramState {
  places: Map<number, number>;
  faded: Set<number>;
  tints: Map<number, Tint>;
  weights: Map<number, string>;
  /** The element that the step on show has drawn. */
  drawn: number | undefined;
  counted: Set<number>;
}

function coverMarks(
  drawing: Drawing,
  { walk, places, faded, forest, ink, window, from }: MarkedState,
  view: Box | undefined,
): Mark[] {
  const crossesView = ({ line }: Cover): boolean => {
    const ends = [line[0].y, line[line.length - 1].y];
    return !view || (Math.min(...ends) < view.bottom && Math.max(...ends) > view.top);
  };
  const shown = sampledCovers(drawing, from).filter(crossesView);
  const parents = new Map(forest ? walk?.forest.map(([upper, lower]) => [lower, upper]) : []);
  // An element is joined to its parent in the forest once that has been deleted.
  const inForest = ({ upper, lower }: Cover): boolean => parents.get(lower) === upper && places.has(upper);
  const thin = shown.length > 1500;
  // Hairlines are far quicker to draw than strokes wider than a pixel.
  const strokeWidth = thin
    ? 0.4 / (window?.scale ?? 1)
    : Math.max(1.2, (shown.length > 200 ? 0.5 : 0.9) / (window?.scale ?? 1));
  const of = (test: (cover: Cover) => boolean): Point[][] => shown.filter(test).map((cover) => cover.line);
  return [
    lines(
      of(({ upper }) => faded.has(upper)),
      { stroke: "line", strokeWidth, opacity: FADED },
    ),
    lines(
      of(({ upper }) => !faded.has(upper)),
      { stroke: "line", strokeWidth, tag: "covers" },
    ),
    lines(of(inForest), { stroke: ink, strokeWidth: 3.5 * strokeWidth, tag: "forest" }),
  ];
}

function elementMarks(drawing: Drawing, element: number, state: MarkedState): Mark[] {
  const { faded, weights, marked, drawn, counted, boost = 1 } = state;
  const tint = state.tints.get(element);
  const ink = tint?.ink ?? state.ink;
  const centre = drawing.points[element];
  const { width, height, lines: rows } = drawing.shapes[element];
  const isChosen = element === drawn || Boolean(tint?.solid);
  const isGone = faded.has(element) && !isChosen;
  const isStrong = (weights.has(element) && !isGone) || marked?.includes(element);
  const isCounted = (counted.has(element) || tint !== undefined) && !isChosen;
  // A short name can fill its circle.
  const size = boost * (width !== height ? 16 : rows[0].length > 2 ? 16.5 : rows[0].length > 1 ? 19 : 21);
  return [
    pill(centre, boost * width, boost * height, {
      radius: 17 * boost,
      fill: isChosen || isCounted ? ink : "background",
      pale: isCounted,
      stroke: isStrong || isChosen || isCounted ? ink : isGone ? "border" : "muted",
      strokeWidth: boost * (isStrong ? 1.9 : isCounted ? 0.6 : 1),
      tag: `element ${tagged(drawing, element)}`,
    }),
    ...rows.map((row, index) =>
      label(
        row,
        { x: centre.x, y: centre.y + boost * (17 * (index - (rows.length - 1) / 2) - 1) },
        { size, fill: isChosen ? "background" : isGone ? "line" : "text", face: faceOf(rows.join(" ")) },
      ),
    ),
  ];
}

function tagged({ poset }: Drawing, element: number): string {
  return clipped(poset.elements[element], LONGEST_NAME);
}

/** The number that tells a deleted element's place in the order. */
function placeMarks(
  drawing: Drawing,
  element: number,
  { places, placeSize = 8.5, boost = 1, from }: MarkedState,
): Mark[] {
  const place = String(places.get(element));
  const { x, y } = drawing.points[element];
  const { width, height } = drawing.shapes[element];
  const size = placeSize * boost;
  // Away from the weight, which the element just deleted still has.
  const side = from === "bottom" ? -1 : 1;
  const corner = { x: x + boost * (width / 2 + 1), y: y + side * boost * (height / 2 + 1) };
  return [
    pill(corner, Math.max(size + 5, textWidth(place, size) + 5), size + 5, { fill: "muted" }),
    label(place, corner, { size, fill: "background", bold: true, tag: `place ${tagged(drawing, element)}` }),
  ];
}

function dots(
  drawing: Drawing,
  elements: number[],
  { places, weights, ink, window, highlight }: MarkedState,
): Mark[] {
  const strokeWidth = Math.max(28, 3 / (window?.scale ?? 1));
  const of = (test: (element: number) => boolean): Point[][] =>
    elements.filter(test).map((element) => [drawing.points[element], drawing.points[element]]);
  return [
    lines(
      of((element) => places.has(element)),
      { stroke: "border", strokeWidth },
    ),
    lines(
      of((element) => !places.has(element)),
      { stroke: "muted", strokeWidth },
    ),
    lines(
      of((element) => weights.has(element)),
      { stroke: ink, strokeWidth: 1.5 * strokeWidth },
    ),
    ...(highlight?.tints ?? []).map((tint) =>
      lines(
        tint.elements.map((element) => [drawing.points[element], drawing.points[element]]),
        { stroke: tint.ink, strokeWidth: (tint.solid ? 1.8 : 1.1) * strokeWidth },
      ),
    ),
  ];
}

/** Under Algorithm 2, a shaded ground ties each component together just after a split. */
function componentMarks(drawing: Drawing, { walk, depth = 0, ink }: DiagramState): Mark[] {
  const components = walk?.steps[depth]?.split?.components ?? [];
  const homes = new Map(
    components.flatMap((members, index) => members.map((element) => [element, Math.min(index, 1)])),
  );
  const ground = (home: number): Point[][] => [
    ...covers(drawing).flatMap(({ upper, line }) => (homes.get(upper) === home ? [line] : [])),
    ...[...homes.keys()]
      .filter((element) => homes.get(element) === home)
      .map((element) => {
        const { width, height } = drawing.shapes[element];
        const outline = corners(boxAround(drawing.points[element], width - 34, height - 34));
        return [...outline, outline[0]];
      }),
  ];
  return [
    lines(ground(1), { stroke: "line", strokeWidth: 48, opacity: 0.16 }),
    lines(ground(0), { stroke: ink, strokeWidth: 48, opacity: 0.14 }),
  ];
}
