// The leaves of the tree as boxes. Each is as wide as its chance and as high as its estimate, so that its area is
// what it adds to the mean. The areas add up to the count whatever the weights, and only the heights are uneven.
import { CHART_TEXT } from "../chart/plot.ts";
import type { Count, WeighedLeaf } from "../generated/hasse_lab.js";
import { corners, label, lines, type Mark, textWidth } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { roughlyText } from "../ui/words.ts";

/** A taller leaf would flatten the rest, so it is cut off at this many times the count, under an arrow. */
const TALLEST = 6;

/** How high the picture must reach, as a multiple of the count. */
export function reachOf(leaves: WeighedLeaf[], count: Count): number {
  return Math.min(
    TALLEST,
    Math.max(1.5, ...leaves.map(({ estimate }) => 10 ** (estimate.log10 - count.log10))),
  );
}

export function leafMarks(
  leaves: WeighedLeaf[],
  count: Count,
  { ink, reach, width, height }: { ink: Ink; reach: number; width: number; height: number },
): Mark[] {
  const countText = roughlyText(count.figure);
  const top = 15;
  const floor = height - 16;
  const right = width - textWidth(countText, CHART_TEXT) - 8;
  const y = (times: number): number => floor - (Math.min(times, reach) / reach) * (floor - top);
  const small = { size: CHART_TEXT, fill: "muted" } as const;
  let passed = 0;
  const boxes = leaves.map(({ chance, estimate }) => {
    const left = 1 + passed * right;
    const times = 10 ** (estimate.log10 - count.log10);
    passed += chance;
    return {
      left,
      right: 1 + passed * right,
      top: y(times),
      bottom: floor,
      estimate,
      isCut: times > reach * 1.001,
    };
  });
  const highest = boxes.reduce((best, box) => (box.estimate.log10 > best.estimate.log10 ? box : best));
  const fits = (box: (typeof boxes)[number]): boolean =>
    textWidth(box.estimate.label, CHART_TEXT) < box.right - box.left;
  const named = boxes.every(fits) ? boxes : [highest];
  return [
    lines(boxes.map(corners), { fill: ink, opacity: 0.3 }),
    lines(
      boxes.map((box) => [...corners(box), corners(box)[0]]),
      { stroke: ink, strokeWidth: leaves.length > 100 ? 0.3 : 1, tag: "leaves" },
    ),
    lines(
      [
        [
          { x: 1, y: y(1) },
          { x: right + 3, y: y(1) },
        ],
      ],
      { stroke: "text", dashed: true },
    ),
    label(countText, { x: right + 6, y: y(1) }, { ...small, fill: "text", anchor: "start" }),
    ...named.map((box) => {
      const text = `${box.isCut ? "↑ " : ""}${box.estimate.label}`;
      const half = textWidth(text, CHART_TEXT) / 2;
      const x = Math.max(half, Math.min(right - half, (box.left + box.right) / 2));
      return label(text, { x, y: box.top - 7 }, { ...small, fill: ink, halo: true });
    }),
    label(
      width < 190 ? "chance × estimate" : "width: chance, height: estimate",
      { x: 1, y: height - 7 },
      { ...small, anchor: "start" },
    ),
  ];
}
