// A number on the diagram, whose size must be known before its place is chosen.
import type { Point } from "../generated/hasse_lab.js";
import { type Box, boxAround, corners, type Label, label, lines, type Mark } from "../picture/marks.ts";
import { isFraction, numberMarks, numberWidth, serifWidth } from "../picture/maths.ts";

/** The size of a stacked fraction's digits, beside that of a whole number's. */
const STACKED = 0.9;

export interface Writing {
  width: number;
  height: number;
  isStacked: boolean;
  boxAt(centre: Point): Box;
  /** One that `isOnLines` clears the ground under it. */
  markAt(centre: Point, isOnLines: boolean): Label;
}

/** A number, stacked if it is a fraction, after a `prefix` such as "r =". */
export function writing(prefix: string, number: string, style: Parameters<typeof numberMarks>[2]): Writing {
  const serif = { ...style, face: "serif", halo: true } as const;
  const text = `${prefix} ${number}`.trim();
  const isStacked = isFraction(number);
  const size = STACKED * style.size;
  const lead = prefix ? serifWidth(`${prefix} `, style.size) : 0;
  const width = isStacked ? lead + numberWidth(number, size) : serifWidth(text, style.size);
  const height = isStacked ? 2.15 * size : 0.95 * style.size;
  const boxAt = (centre: Point): Box => boxAround(centre, width + 3, height);
  const stack = ({ x, y }: Point): Mark[] => [
    ...(prefix ? [label(prefix, { x: x - (width - lead) / 2 - 1, y }, { ...serif, tag: undefined })] : []),
    ...numberMarks(number, { x: x + lead / 2, y }, { ...style, size }),
  ];
  const markAt = (centre: Point, isOnLines: boolean): Label => {
    const line = label(text, centre, serif);
    const ground = isOnLines ? [lines([corners(boxAt(centre))], { fill: "background", opacity: 0.85 })] : [];
    return { ...line, parts: [...ground, ...(isStacked ? stack(centre) : [line])] };
  };
  return { width, height, isStacked, boxAt, markAt };
}
