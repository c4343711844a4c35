// Many walks, as flows down the tree, beside their effective number at each depth.
import { group } from "d3-array";
import type { DescentRow, Flow, Point } from "../generated/hasse_lab.js";
import { between, label, lines, type Mark } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { grouped } from "../ui/words.ts";
import type { WalksStyle } from "./few-walks.ts";

const HEAD = 34;
const FOOT = 16;
const LEFT = 30;
/** The thickness of a flow that has all the weight, and the diameter of a walk that has. */
const THICKEST = 26;
const LARGEST = 64;
/** A flow is as thick as this power of its weight, so that an even hundredth still shows. */
const BOLDNESS = 0.8;
const SMALL = { size: 12, fill: "muted" } as const;

/** Sizes that the eye cannot tell apart are drawn as one path, which keeps a thousand walks at full speed. */
function rounded(size: number, least: number): number {
  return 1.2 ** Math.round(Math.log(Math.max(least, size)) / Math.log(1.2));
}

/** `rows` are those on show, of `total`. */
export function manyWalksMarks(
  rows: DescentRow[],
  total: number,
  { walks, ink, arrival }: WalksStyle,
  width: number,
  height: number,
): Mark[] {
  const chart = Math.min(150, 0.24 * width);
  const span = width - LEFT - chart - 26;
  const at = (across: number, level: number): Point => ({
    x: LEFT + span * across,
    y: HEAD + ((height - HEAD - FOOT) * level) / total,
  });
  const newest = rows.length - 1;
  const lineOf = ({ from, to }: Flow, row: number): Point[] => [
    at(from, row),
    between(at(from, row), at(to, row + 1), row === newest ? arrival : 1),
  ];
  const flows = rows.flatMap(({ flows }, row) => flows.map((flow) => ({ flow, row })));
  const drawn = (some: typeof flows, stroke: Ink, opacity: number, tag: string): Mark[] =>
    [...group(some, ({ flow }) => rounded(THICKEST * flow.weight ** BOLDNESS, 0.25))].map(
      ([strokeWidth, alike]) =>
        lines(
          alike.map(({ flow, row }) => lineOf(flow, row)),
          { stroke, strokeWidth, opacity, tag },
        ),
    );
  const weights = rows[newest]?.weights ?? Array<number>(walks).fill(1 / walks);
  const dots = group(weights.keys(), (walk) => rounded(LARGEST * Math.sqrt(weights[walk]), 0.6));
  const placeOf = (walk: number): Point =>
    at(rows.length ? (walk + 0.5) / walks : 0.5, Math.max(0, newest + arrival));
  const stride = Math.ceil((15 * total) / (height - HEAD - FOOT));
  return [
    ...drawn(
      flows.filter(({ flow }) => flow.lasts < newest),
      "line",
      0.45,
      "died out",
    ),
    ...drawn(
      flows.filter(({ flow }) => flow.lasts >= newest),
      ink,
      0.8,
      "alive",
    ),
    ...[...dots].map(([strokeWidth, alike]) =>
      lines(
        alike.map((walk) => [placeOf(walk), placeOf(walk)]),
        { stroke: ink, strokeWidth, opacity: 0.6, tag: "walks" },
      ),
    ),
    label("step", { x: 0, y: 8 }, { ...SMALL, anchor: "start" }),
    ...rows.flatMap(({ depth }, row) =>
      (newest - row) % stride
        ? []
        : [label(grouped(depth), { x: 0, y: at(0, row + 1).y }, { ...SMALL, anchor: "start" })],
    ),
    ...effectiveMarks(
      rows,
      walks,
      (share, level) => ({ x: width - 8 - chart * (1 - share), y: at(0, level).y }),
      total,
    ),
  ];
}

/** `at` takes a share of the walks and a level. Resampling sends the curve back to all of them. */
function effectiveMarks(
  rows: DescentRow[],
  walks: number,
  at: (share: number, level: number) => Point,
  total: number,
): Mark[] {
  const isJustResampled = ({ effective, resamplings }: DescentRow): boolean =>
    resamplings > 0 && effective < walks / 2;
  const curve = rows.flatMap((row, index) => [
    at(row.effective / walks, index + 1),
    ...(isJustResampled(row) && index + 1 < rows.length ? [at(1, index + 1)] : []),
  ]);
  const resampled = rows.flatMap(({ effective, resamplings }, index) =>
    resamplings ? [Array<Point>(2).fill(at(effective / walks, index + 1))] : [],
  );
  const upright = (share: number): Point[] => [at(share, 0), at(share, total)];
  return [
    lines([upright(0), upright(1)], { stroke: "border" }),
    lines([upright(0.5)], { stroke: "line", dashed: true }),
    lines([[at(1, 0), ...curve]], { stroke: "text", strokeWidth: 1.5, tag: "effective" }),
    lines(resampled, { stroke: "warning", strokeWidth: 7, tag: "resampled" }),
    label("effective walks", { x: at(1, 0).x + 4, y: 8 }, { ...SMALL, anchor: "end" }),
    label("0", { x: at(0, 0).x, y: HEAD - 10 }, SMALL),
    label(grouped(walks), { x: at(1, 0).x + 4, y: HEAD - 10 }, { ...SMALL, anchor: "end" }),
    ...(resampled.length
      ? [
          label(
            "resampled",
            { x: at(0, 0).x, y: at(0, total).y + 10 },
            { ...SMALL, size: 11, fill: "warning", anchor: "start" },
          ),
        ]
      : []),
  ];
}
