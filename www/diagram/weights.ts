// The weights on the diagram: each at its element and, under `shared` and `race`, the parts that are handed up to it.
import type { Drawing, Point, WalkStep } from "../generated/hasse_lab.js";
import { type Box, between, boxAround, grown, label, lines, type Mark, overlap } from "../picture/marks.ts";
import { serifWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { clipped, LONGEST_NAME, valueIn } from "../ui/words.ts";
import { covers, wholeBox } from "./geometry.ts";

const THICKEST = 11;

interface Handed {
  line: Point[];
  amount: string;
}

interface Style {
  ink: Ink;
  drawn: number | undefined;
  boost?: number;
  weightSize?: number;
}

/** What goes up each cover whose upper end `remains`. */
export function handedUp(
  drawing: Drawing,
  step: WalkStep | undefined,
  remains: (upper: number) => boolean,
): Handed[] {
  const amounts = new Map(step?.handed.map(([upper, lower, amount]) => [`${upper} ${lower}`, amount]));
  if (amounts.size === 0) return [];
  return covers(drawing).flatMap(({ upper, lower, line }) => {
    const amount = amounts.get(`${upper} ${lower}`);
    return amount && remains(upper) ? [{ line, amount }] : [];
  });
}

/** Each cover is a stream, as thick as what it carries. */
export function handedBands(handed: Handed[], ink: Ink): Mark[] {
  const most = Math.max(1.5, ...handed.map(({ amount }) => valueIn(amount)));
  return handed.map(({ line, amount }) =>
    lines([line], {
      stroke: ink,
      strokeWidth: (THICKEST * valueIn(amount)) / most,
      opacity: 0.28,
      tag: "stream",
    }),
  );
}

/** Each label takes the first of its places that is clear of the `obstacles` and of the labels before it. */
export function weightLabels(
  drawing: Drawing,
  weights: [element: number, weight: string][],
  handed: Handed[],
  obstacles: Mark[],
  { ink, drawn, boost = 1, weightSize = 14 }: Style,
): Mark[] {
  const { points, shapes, poset } = drawing;
  const { left, right } = grown(wholeBox(drawing), Math.max(0, weightSize - 14));
  const fixed = obstacles.flatMap((mark) =>
    mark.kind === "pill" ? [boxAround(mark, mark.width - 2, mark.height - 2)] : [],
  );
  let taken: Box[] = [];
  const place = (text: string, size: number, spots: (half: number) => Point[]): Point | undefined => {
    const width = serifWidth(text, size);
    const boxAt = (spot: Point): Box => boxAround(spot, width + 3, 0.95 * size);
    const spot = spots(width / 2).find(
      (at) =>
        at.x - width / 2 >= left &&
        at.x + width / 2 <= right &&
        !taken.some((box) => overlap(box, boxAt(at))),
    );
    if (spot) taken.push(boxAt(spot));
    return spot;
  };
  const labelled = (write: (weight: string) => string, size: number): Mark[] => {
    taken = [...fixed];
    return weights.flatMap(([element, weight]) => {
      const { x, y } = points[element];
      const { width, height } = shapes[element];
      const above = { x, y: y - (boost * height) / 2 - 3 - 0.58 * size };
      const text = write(weight);
      const spot = place(text, size, (half) => [
        above,
        ...[1, -1].map((side) => ({ x: x + side * ((boost * width) / 2 + 5 + half), y })),
        ...[0.4, -0.4].map((side) => ({ ...above, x: x + side * boost * width })),
        { x, y: 2 * y - above.y },
      ]);
      const fill = drawn === undefined || drawn === element ? ink : "muted";
      const tag = `weight ${clipped(poset.elements[element], LONGEST_NAME)}`;
      return spot ? [label(text, spot, { size, fill, bold: true, face: "serif", halo: true, tag })] : [];
    });
  };
  const withName = (weight: string): string =>
    weight.startsWith("≈") ? `r ≈ ${weight.slice(1)}` : `r = ${weight}`;
  // Where they are crowded, or r is an element, they lose their "r =". Then they lose some of their size.
  let marks = poset.elements.includes("r") ? [] : labelled(withName, weightSize);
  for (const shrinking of [1, 0.85, 0.7, 0.55])
    if (marks.length < weights.length) marks = labelled(String, shrinking * weightSize);

  const size = Math.max(11, 0.8 * weightSize);
  const parts = handed.flatMap(({ line, amount }) => {
    const along = [0.36, 0.64, 0.5].map((share) =>
      between(line[line.length - 1], line[line.length - 2], share),
    );
    const text = `↑${amount.startsWith("≈") && valueIn(amount) < 10 ? valueIn(amount).toFixed(2) : amount}`;
    const spot = place(text, size, () => along);
    // A part with no room for its number still shows in its stream.
    return spot ? [label(text, spot, { size, fill: ink, face: "serif", halo: true, tag: "handed" })] : [];
  });
  return [...marks, ...parts];
}
