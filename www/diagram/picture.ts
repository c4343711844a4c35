// The Hasse diagram as a picture, with the state of the sample on it.

import type { Drawing, Point, Walk } from "../generated/hasse_lab.js";
import {
  type Box,
  between,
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
import type { Ink } from "../picture/palette.ts";
import { hasReached, stepsPast } from "../state/beat.ts";
import type { Beat } from "../state/scene.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";
import { type Cover, covers, wholeBox } from "./geometry.ts";

/** Below this magnification no text can be read, and elements are drawn as plain dots. */
const SMALLEST_TEXT_SCALE = 0.3;
const ALWAYS_NAMED = 60;
const FADED = 0.35;

export interface DiagramState {
  walk?: Walk;
  /** Without a walk, the elements that have been deleted, in order. */
  deleted?: number[];
  /** The step on show, and its beat. */
  depth?: number;
  beat?: Beat;
  ink: Ink;
  /** Whether to mark the sample's spanning forest. */
  forest?: boolean;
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
  const { walk, depth = 0, beat = "weigh", window } = state;
  const gone = stepsPast({ index: depth, beat }, "delete");
  // Under Algorithm 2 the parts are interleaved only at the end, and the places change then.
  const deleted = walk?.steps[gone]
    ? walk.steps.slice(0, gone).map((step) => step.chosen)
    : (walk?.order ?? state.deleted);
  const drawn = hasReached({ index: depth, beat }, "draw") ? walk?.steps[depth]?.chosen : undefined;
  const places = new Map(deleted?.map((element, index) => [element, index + 1]));
  const weights = new Map(walk?.steps[depth]?.branches.map((branch) => [branch.element, branch.weight]));
  const view = window && grown(window.box, 100);
  const isInView = (element: number): boolean => !view || contains(view, drawing.points[element]);
  const inView = [...drawing.points.keys()].filter(isInView);
  const detailed = !window || window.scale >= SMALLEST_TEXT_SCALE || inView.length <= ALWAYS_NAMED;
  const sample = { ...state, places, weights, drawn };
  return {
    bounds: wholeBox(drawing),
    marks: [
      ...componentMarks(drawing, state),
      ...coverMarks(drawing, sample, view),
      ...(detailed
        ? inView.flatMap((element) => elementMarks(drawing, element, sample))
        : dots(drawing, inView, sample)),
      // What comes and goes is last, so that a step leaves the marks before it in their places on the page.
      ...(detailed
        ? [...[...places.keys()].filter((gone) => !weights.has(gone)), ...weights.keys()]
            .filter(isInView)
            .flatMap((element) => badges(drawing, element, sample))
        : []),
      ...(detailed ? handedMarks(drawing, sample) : []),
    ],
  };
}

interface MarkedState extends DiagramState {
  places: Map<number, number>;
  weights: Map<number, string>;
  /** The element that the step on show has drawn. */
  drawn: number | undefined;
}

function coverMarks(
  drawing: Drawing,
  { walk, places, forest, ink, window }: MarkedState,
  view: Box | undefined,
): Mark[] {
  const crossesView = ({ line }: Cover): boolean =>
    !view || (line[0].y < view.bottom && line[line.length - 1].y > view.top);
  const shown = covers(drawing).filter(crossesView);
  const parents = new Map(forest ? walk?.forest.map(([upper, lower]) => [lower, upper]) : []);
  // An element is joined to its parent in the forest once that has been deleted.
  const inForest = ({ upper, lower }: Cover): boolean => parents.get(lower) === upper && places.has(upper);
  const thin = shown.length > 1500;
  // Hairlines are far quicker to draw than strokes wider than a pixel.
  const strokeWidth = thin
    ? 0.4 / (window?.scale ?? 1)
    : Math.max(1.6, (shown.length > 200 ? 0.5 : 0.9) / (window?.scale ?? 1));
  const of = (test: (cover: Cover) => boolean): Point[][] => shown.filter(test).map((cover) => cover.line);
  return [
    lines(
      of(({ upper }) => places.has(upper)),
      { stroke: "line", strokeWidth, opacity: FADED },
    ),
    lines(
      of(({ upper }) => !places.has(upper)),
      { stroke: "line", strokeWidth, tag: "covers" },
    ),
    lines(of(inForest), { stroke: ink, strokeWidth: 3 * strokeWidth, tag: "forest" }),
  ];
}

function elementMarks(drawing: Drawing, element: number, state: MarkedState): Mark[] {
  const { places, weights, ink, marked, drawn, boost = 1 } = state;
  const centre = drawing.points[element];
  const { width, height, lines: rows } = drawing.shapes[element];
  const gone = places.has(element);
  const chosen = element === drawn;
  const strong = (weights.has(element) && !gone) || marked?.includes(element);
  const filled = chosen && !gone;
  // A short name can fill its circle.
  const size = 15 * boost * (boost > 1 && width === height ? (rows[0].length > 2 ? 1.1 : 1.4) : 1);
  return [
    pill(centre, boost * width, boost * height, {
      radius: 17 * boost,
      fill: filled ? ink : "background",
      stroke: strong || chosen ? ink : gone ? "line" : "muted",
      strokeWidth: boost * (strong ? 2.6 : gone && !chosen ? 0.6 : 1.5),
      dashed: chosen && gone,
      tag: `element ${tagged(drawing, element)}`,
    }),
    ...rows.map((row, index) =>
      label(
        row,
        { x: centre.x, y: centre.y + 17 * boost * (index - (rows.length - 1) / 2) - 0.5 },
        { size, fill: filled ? "background" : gone ? "line" : "text", bold: strong && width === height },
      ),
    ),
  ];
}

function tagged({ poset }: Drawing, element: number): string {
  return clipped(poset.elements[element], LONGEST_NAME);
}

/** The middle of an element's weight. That is above it, unless another element is in the way there. */
export function weightSpot(
  { points, shapes }: Drawing,
  element: number,
  weight: string,
  { boost = 1, weightSize: size = 14 }: Pick<DiagramState, "boost" | "weightSize">,
): Point & { size: number } {
  const { x, y } = points[element];
  const { width, height } = shapes[element];
  const half = textWidth(weight, size) / 2;
  const above = { x, y: y - (boost * height) / 2 - 4 - 0.58 * size };
  const beside = [1, -1].map((side) => ({ x: x + side * ((boost * width) / 2 + 6 + half), y }));
  const isClear = (spot: Point): boolean =>
    points.every(
      (other, index) =>
        index === element ||
        Math.abs(other.x - spot.x) > (boost * shapes[index].width) / 2 + half ||
        Math.abs(other.y - spot.y) > (boost * shapes[index].height + 0.8 * size) / 2,
    );
  // At its own size, a weight always has room above.
  return {
    ...((size > 14 && points.length <= ALWAYS_NAMED && [above, ...beside].find(isClear)) || above),
    size,
  };
}

/** An element's weight in the step on show, and its place once it is deleted. */
function badges(drawing: Drawing, element: number, state: MarkedState): Mark[] {
  const { places, weights, ink, drawn, boost = 1 } = state;
  const name = tagged(drawing, element);
  const place = places.get(element);
  const weight = weights.get(element);
  const marks: Mark[] = [];
  if (weight !== undefined) {
    const spot = weightSpot(drawing, element, weight, state);
    const fill = drawn === undefined || drawn === element ? ink : "muted";
    marks.push(label(weight, spot, { size: spot.size, fill, bold: true, halo: true, tag: `weight ${name}` }));
  }
  if (place) {
    const { x, y } = drawing.points[element];
    const { width, height } = drawing.shapes[element];
    // Below, since the weight of the element just deleted is still above it.
    const corner = { x: x + boost * (width / 2 - 1), y: y + boost * (height / 2 - 3) };
    const size = (state.placeSize ?? 11) * boost ** 1.5;
    marks.push(
      pill(corner, Math.max(size + 6, textWidth(String(place), size) + 7), size + 6, { fill: "muted" }),
      label(String(place), corner, { size, fill: "background", bold: true, tag: `place ${name}` }),
    );
  }
  return marks;
}

function dots(drawing: Drawing, elements: number[], { places, weights, ink, window }: MarkedState): Mark[] {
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
  ];
}

/** Under `shared` and `race`, each cover carries the weight that is handed up it. */
function handedMarks(drawing: Drawing, { walk, depth = 0, places, drawn, ink }: MarkedState): Mark[] {
  const handed = new Map(
    walk?.steps[depth]?.handed.map(([upper, lower, amount]) => [`${upper} ${lower}`, amount]),
  );
  const remaining = covers(drawing).filter(
    ({ upper, lower }) => handed.has(`${upper} ${lower}`) && (upper === drawn || !places.has(upper)),
  );
  const taken: Point[] = [];
  return remaining.map(({ upper, lower, line }) => {
    const spots = [0.5, 0.36, 0.64].map((share) =>
      between(line[line.length - 1], line[line.length - 2], share),
    );
    const free = (spot: Point): boolean =>
      taken.every(({ x, y }) => Math.abs(x - spot.x) > 32 || Math.abs(y - spot.y) > 11);
    const spot = spots.find(free) ?? spots[0];
    taken.push(spot);
    return label(`↑${handed.get(`${upper} ${lower}`)}`, spot, {
      size: 11.5,
      fill: ink,
      halo: true,
      tag: "handed",
    });
  });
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
