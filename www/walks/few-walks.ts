// A few walks, one by one: each step with its element and its weight, and each resampling with its pointers.
import { cumsum } from "d3-array";
import type { Descent, DescentRow, Point } from "../generated/hasse_lab.js";
import { between, label, lines, type Mark, pill } from "../picture/marks.ts";
import { faceOf } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped } from "../ui/words.ts";

/** One frame: the step into a row or, for a few walks, the resampling that follows it. */
export interface Beat {
  row: DescentRow;
  isResampling: boolean;
}

export interface WalksStyle {
  walks: number;
  ink: Ink;
  names: string[];
  /** How far the newest row has come, from 0 to 1. */
  arrival: number;
}

const HEAD = 22;
/** Where a column is too narrow for its numbers, they go above and below, and the rows are taller. */
const ROW = { roomy: 56, narrow: 78 };
const MARGIN = 62;
/** The radius of a walk that has all the weight. */
const LARGEST = 21;
const TEXT = 12;

export function beatsOf({ rows }: Descent): Beat[] {
  return rows.flatMap((row) =>
    (row.numbers?.resampling ? [false, true] : [false]).map((isResampling) => ({ row, isResampling })),
  );
}

/** As many of the latest beats as fit. */
export function fewWalksMarks(
  beats: Beat[],
  { walks, ink, names, arrival }: WalksStyle,
  width: number,
  height: number,
): Mark[] {
  const column = (width - MARGIN) / walks;
  const isRoomy = column >= 92;
  const pitch = isRoomy ? ROW.roomy : ROW.narrow;
  const fitting = Math.max(2, Math.floor((height - HEAD - (beats.at(-1)?.isResampling ? 24 : 0)) / pitch));
  const first = Math.max(0, beats.length + 1 - fitting);
  const at = (walk: number, level: number): Point => ({
    x: column * (walk + (isRoomy ? 0.4 : 0.5)),
    y: HEAD + pitch * (level - first + 0.35),
  });
  const dot = (centre: Point, weight: number, isDead = false): Mark => {
    const size = 2 * Math.max(1.5, Math.min(LARGEST, column / 2.4) * Math.sqrt(weight));
    return pill(centre, size, size, { fill: isDead ? "line" : ink, tag: "walk" });
  };
  const small = { size: TEXT, fill: "muted", anchor: "end" } as const;
  const everyWalk = [...Array(walks).keys()];

  const drawn = beats.flatMap(({ row, isResampling }, index): Mark[][] => {
    const level = index + 1;
    if (level < first || !row.numbers) return [];
    const { elements, factors, weights, resampling } = row.numbers;
    const [offset = 0, parents = everyWalk] = resampling ?? [];
    const grown = level === beats.length ? arrival : 1;
    const from = (walk: number): Point => at(isResampling ? parents[walk] : walk, level - 1);
    const to = (walk: number): Point => between(from(walk), at(walk, level), grown);
    const links = lines(level > first ? everyWalk.map((walk) => [from(walk), to(walk)]) : [], {
      stroke: isResampling ? ink : "line",
      strokeWidth: isResampling ? 1.6 : 1,
    });
    const side = { x: width - 4, y: at(0, level).y };
    if (isResampling) {
      const ruler =
        level === beats.length ? rulerMarks(weights, offset, ink, width - MARGIN, side.y + 32) : [];
      return [
        [links],
        [...everyWalk.map((walk) => dot(to(walk), 1 / walks)), label("resampled", side, small), ...ruler],
      ];
    }
    const isDead = (walk: number): boolean => level < beats.length && !parents.includes(walk);
    const texts = everyWalk.flatMap((walk): Mark[] => {
      const { x, y } = at(walk, level);
      const name = clipped(names[elements[walk]], isRoomy ? 5 : 4);
      const reach = Math.min(LARGEST, column / 2.4) * Math.sqrt(weights[walk]) + 4;
      const weight = weights[walk] < 0.005 ? "<0.01" : weights[walk].toFixed(2);
      const step = { size: 14, fill: "text", face: faceOf(name), halo: true } as const;
      const paint = {
        size: TEXT,
        fill: isDead(walk) ? "muted" : ink,
        bold: true,
        halo: true,
        tag: "walk weight",
      } as const;
      if (!isRoomy)
        return [label(name, { x, y: y - reach - 6 }, step), label(weight, { x, y: y + reach + 5 }, paint)];
      return [
        label(name, { x: x - reach, y }, { ...step, anchor: "end" }),
        label(weight, { x: x + reach, y }, { ...paint, anchor: "start" }),
        ...(level > first
          ? [
              label(
                `× ${Number(factors[walk].toPrecision(3))}`,
                { x: x + 5, y: y - pitch / 2 },
                { ...small, size: 11, anchor: "start" },
              ),
            ]
          : []),
      ];
    });
    const effective = label(row.effective.toFixed(1), side, {
      ...small,
      fill: row.effective < walks / 2 ? "warning" : "text",
      tag: "effective",
    });
    return [
      [links],
      [
        ...everyWalk.map((walk) => dot(to(walk), weights[walk], isDead(walk))),
        ...(grown === 1 ? [...texts, effective] : []),
      ],
    ];
  });
  return [
    ...drawn.filter((_, index) => index % 2 === 0).flat(),
    ...(first === 0 ? everyWalk.map((walk) => dot(at(walk, 0), 1 / walks)) : []),
    ...drawn.filter((_, index) => index % 2 === 1).flat(),
    label("effective", { x: width - 4, y: 8 }, small),
  ];
}

/** The weights end to end, each with its walk's number, over the pointers. */
function rulerMarks(weights: number[], offset: number, ink: Ink, width: number, y: number): Mark[] {
  const xAt = (share: number): number => 8 + share * (width - 16);
  const ends = cumsum(weights);
  const pieces = weights.flatMap((weight, walk): Mark[] => {
    const length = xAt(weight) - xAt(0);
    const centre = { x: xAt(ends[walk] - weight / 2), y };
    const name = label(length > 52 ? `walk ${walk + 1}` : String(walk + 1), centre, {
      size: 11,
      fill: "text",
    });
    return [
      pill(centre, Math.max(0.5, length - 1.5), 15, {
        radius: 2,
        fill: ink,
        pale: true,
        stroke: ink,
        strokeWidth: 0.6,
      }),
      ...(length > 13 ? [name] : []),
    ];
  });
  const pointers = weights.map((_, pointer) => {
    const x = xAt((pointer + offset) / weights.length);
    return [
      { x, y: y + 8 },
      { x: x + 5, y: y + 17 },
      { x: x - 5, y: y + 17 },
    ];
  });
  return [...pieces, lines(pointers, { fill: "text", tag: "pointers" })];
}
