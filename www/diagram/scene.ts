// The Hasse diagram as a picture, with the state of the sample on it.
import type { Drawing, Point, Walk } from "../generated/hasse_lab.js";
import type { Ink } from "../scene/palette.ts";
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
  pill,
  type Scene,
  textWidth,
} from "../scene/scene.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";
import { type Cover, covers, wholeBox } from "./geometry.ts";

/** Below this magnification no text can be read, and elements are drawn as plain dots. */
const SMALLEST_TEXT_SCALE = 0.3;
const ALWAYS_NAMED = 60;
const FADED = 0.35;

export interface DiagramState {
  walk?: Walk;
  depth?: number;
  ink: Ink;
  /** Whether to mark the sample's spanning forest. */
  forest?: boolean;
  /** Elements to single out. */
  marked?: number[];
  /** The part in view, and its magnification. Without it, everything is drawn. */
  window?: { box: Box; scale: number };
}

export function diagramScene(drawing: Drawing, state: DiagramState): Scene {
  const { walk, depth = 0, window } = state;
  // Under Algorithm 2 the parts are interleaved only at the end, and the places change then.
  const deleted = walk?.steps[depth] ? walk.steps.slice(0, depth).map((step) => step.chosen) : walk?.order;
  const places = new Map(deleted?.map((element, index) => [element, index + 1]));
  const weights = new Map(walk?.steps[depth]?.branches.map((branch) => [branch.element, branch.weight]));
  const view = window && grown(window.box, 100);
  const isInView = (element: number): boolean => !view || contains(view, drawing.points[element]);
  const inView = [...drawing.points.keys()].filter(isInView);
  const detailed = !window || window.scale >= SMALLEST_TEXT_SCALE || inView.length <= ALWAYS_NAMED;
  const sample = { ...state, places, weights };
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
        ? [...places.keys(), ...weights.keys()]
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
  const strokeWidth = thin ? 0.4 / (window?.scale ?? 1) : Math.max(1.6, 0.5 / (window?.scale ?? 1));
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

function elementMarks(
  drawing: Drawing,
  element: number,
  { places, weights, ink, marked }: MarkedState,
): Mark[] {
  const [centre, { width, height, lines: rows }] = [drawing.points[element], drawing.shapes[element]];
  const [name, place, weight] = [
    clipped(drawing.poset.elements[element], LONGEST_NAME),
    places.get(element),
    weights.get(element),
  ];
  const strong = weight !== undefined || marked?.includes(element);
  const stroke = strong ? ink : place ? "line" : "muted";
  return [
    pill(centre, width, height, {
      radius: 17,
      fill: "background",
      stroke,
      strokeWidth: strong ? 2.6 : place ? 0.6 : 1.5,
      tag: `element ${name}`,
    }),
    ...rows.map((row, index) =>
      label(
        row,
        { x: centre.x, y: centre.y + 17 * (index - (rows.length - 1) / 2) - 0.5 },
        { size: 15, fill: place ? "line" : "text", bold: strong && width === height },
      ),
    ),
  ];
}

/** An element's weight while it is maximal, and its place once it is deleted. */
function badges(drawing: Drawing, element: number, { places, weights, ink }: MarkedState): Mark[] {
  const [centre, { width, height }] = [drawing.points[element], drawing.shapes[element]];
  const [name, place, weight] = [
    clipped(drawing.poset.elements[element], LONGEST_NAME),
    places.get(element),
    weights.get(element),
  ];
  const marks: Mark[] = [];
  if (weight !== undefined) {
    const above = { x: centre.x, y: centre.y - height / 2 - 12 };
    marks.push(label(weight, above, { size: 14, fill: ink, bold: true, halo: true, tag: `weight ${name}` }));
  }
  if (place) {
    const corner = { x: centre.x + width / 2 - 1, y: centre.y - height / 2 + 1 };
    marks.push(
      pill(corner, Math.max(17, textWidth(String(place), 11) + 7), 17, { fill: "muted" }),
      label(String(place), corner, { size: 11, fill: "background", bold: true, tag: `place ${name}` }),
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

/** Under `shared`, each cover carries the weight that is handed up it. */
function handedMarks(drawing: Drawing, { walk, depth = 0, places, ink }: MarkedState): Mark[] {
  const handed = walk?.steps[depth]?.handed ?? [];
  const remaining = covers(drawing).filter(
    ({ upper, lower }) => handed[lower] !== undefined && !places.has(upper),
  );
  const taken: Point[] = [];
  return remaining.map(({ lower, line }) => {
    const spots = [0.5, 0.36, 0.64].map((share) =>
      between(line[line.length - 1], line[line.length - 2], share),
    );
    const free = (spot: Point): boolean =>
      taken.every(({ x, y }) => Math.abs(x - spot.x) > 32 || Math.abs(y - spot.y) > 11);
    const spot = spots.find(free) ?? spots[0];
    taken.push(spot);
    return label(`↑${handed[lower]}`, spot, { size: 11.5, fill: ink, halo: true, tag: "handed" });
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
