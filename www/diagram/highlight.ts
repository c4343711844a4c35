// A fact as it is seen on the diagram: tinted elements, the relations between them, and notes.
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { between, label, lines, type Mark, pill } from "../picture/marks.ts";
import { serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { covers } from "./geometry.ts";

export interface Tint {
  elements: number[];
  ink: Ink;
  solid?: boolean;
}

/** Each element of a chain is joined to the next. */
export interface Chain {
  elements: number[];
  ink: Ink;
}

export interface Note {
  element: number;
  text: string;
  ink: Ink;
}

export interface Highlight {
  /** A later tint covers an earlier one. */
  tints: Tint[];
  chains?: Chain[];
  notes?: Note[];
  /** Elements to number, as the beginning of an order. */
  listed?: number[];
}

/** How far a relation that is no line of the diagram bows out, beside its length. */
const BOW = 0.3;

export function tintsByElement(highlight: Highlight | undefined): Map<number, Tint> {
  return new Map(highlight?.tints.flatMap((tint) => tint.elements.map((element) => [element, tint])));
}

/** A cover is thickened. Any other relation is dashed, and bows so that it hides no line. */
export function chainMarks(drawing: Drawing, { chains = [] }: Highlight): Mark[] {
  const key = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const drawn = new Map(chains.length ? covers(drawing).map((it) => [key(it.upper, it.lower), it.line]) : []);
  return [...new Set(chains.map(({ ink }) => ink))].flatMap((ink) => {
    const links = chains
      .filter((chain) => chain.ink === ink)
      .flatMap(({ elements }) => elements.slice(1).map((to, index) => [elements[index], to]));
    const along = links.map(([a, b]) => drawn.get(key(a, b)));
    const others = links.filter((_, index) => !along[index]);
    const bows = others.map(([a, b]) => bow(drawing.points[a], drawing.points[b]));
    return [
      lines(
        along.filter((line) => line !== undefined),
        { stroke: ink, strokeWidth: 3.6, tag: "lit covers" },
      ),
      lines(bows, { stroke: ink, strokeWidth: 2.2, dashed: true, tag: "lit relations" }),
    ];
  });
}

function bow(from: Point, to: Point): Point[] {
  const middle = between(from, to, 0.5);
  const reach = Math.max(BOW, 70 / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
  const pull = { x: middle.x - reach * (to.y - from.y), y: middle.y + reach * (to.x - from.x) };
  return Array.from({ length: 17 }, (_, step) =>
    between(between(from, pull, step / 16), between(pull, to, step / 16), step / 16),
  );
}

/** Each sits on the shoulder of its element, where it is clear of the neighbours. */
export function noteMarks(
  drawing: Drawing,
  notes: Note[],
  { boost = 1, weightSize = 0 }: { boost?: number; weightSize?: number },
): Mark[] {
  const size = Math.max(11.5 * boost, 0.82 * weightSize);
  return notes.flatMap(({ element, text, ink }) => {
    const { x, y } = drawing.points[element];
    const shape = drawing.shapes[element];
    const width = Math.max(size + 4, serifWidth(text, size) + 9);
    const at = { x: x + (boost * shape.width) / 2, y: y - boost * (shape.height / 2 + 3) };
    const tag = `note ${drawing.poset.elements[element]}`;
    return [
      pill(at, width, size + 4, { fill: "background", stroke: ink, strokeWidth: 0.7 }),
      label(text, at, { size, fill: ink, bold: true, face: "serif", tag }),
    ];
  });
}
