// The weights on the diagram: each at its element and, under `shared` and `race`, the parts that are handed up to it.

import type { Drawing, Point, WalkStep } from "../generated/hasse_lab.js";
import { type Box, between, boxAround, crosses, grown, lines, type Mark, overlap } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import type { End } from "../ui/ends.ts";
import { clipped, LONGEST_NAME, valueIn } from "../ui/words.ts";
import { type Cover, covers, extended, wholeBox } from "./geometry.ts";
import { type Writing, writing } from "./writing.ts";

const THICKEST = 11;
const SHRINKINGS = [1, 0.85, 0.7, 0.55];
/** Elements that are drawn this much larger than life leave no room for numbers between them. */
const CROWDED_BOOST = 1.3;
/** A weight keeps half of this away from other elements, if it can. */
const APART = 22;
/** Among more covers than this, no place is clear of them. */
const MOST_AVOIDED = 300;

interface Handed {
  line: Point[];
  amount: string;
}

interface Style {
  ink: Ink;
  drawn: number | undefined;
  from?: End;
  boost?: number;
  weightSize?: number;
}

/** What goes up each cover whose upper end `remains`. */
export function handedUp(
  sampled: Cover[],
  step: WalkStep | undefined,
  remains: (upper: number) => boolean,
): Handed[] {
  const amounts = new Map(step?.handed.map(([upper, lower, amount]) => [`${upper} ${lower}`, amount]));
  if (amounts.size === 0) return [];
  return sampled.flatMap(({ upper, lower, line }) => {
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

/** Each label takes the first of its places that is free of the `obstacles` and of the labels before it. */
export function weightLabels(
  drawing: Drawing,
  weights: [element: number, weight: string][],
  handed: Handed[],
  obstacles: Mark[],
  { ink, drawn, from, boost = 1, weightSize = 14 }: Style,
): Mark[] {
  const { points, shapes, poset } = drawing;
  const extra = Math.max(0, weightSize - 14);
  const room = extended(grown(wholeBox(drawing, from), extra, 0), from, 1.3 * extra);
  const fixed = obstacles.flatMap((mark) =>
    mark.kind === "pill" ? [boxAround(mark, mark.width - 2, mark.height - 2)] : [],
  );
  const all = covers(drawing);
  let taken: Box[] = [];
  const isFree = (words: Writing, spot: Point): boolean => {
    const box = words.boxAt(spot);
    const isTooTall = words.isStacked && (box.top < room.top || box.bottom > room.bottom);
    return (
      !isTooTall &&
      box.left >= room.left &&
      box.right <= room.right &&
      !taken.some((other) => overlap(other, box))
    );
  };
  const isOnLines = (box: Box): boolean =>
    all.length <= MOST_AVOIDED && all.some(({ line }) => crosses(line, box));
  const isByAnother = (box: Box, element: number): boolean =>
    points.some(
      (point, other) =>
        other !== element &&
        overlap(
          box,
          boxAround(point, boost * shapes[other].width + APART, boost * shapes[other].height + APART),
        ),
    );
  const spotsAt = (element: number, { width, height }: Writing): Point[] => {
    const { x, y } = points[element];
    const across = (boost * shapes[element].width + width) / 2 + 5;
    const outward = (from === "bottom" ? 1 : -1) * ((boost * shapes[element].height + height) / 2 + 4);
    return [
      { x, y: y + outward },
      ...[1, -1].map((side) => ({ x: x + side * across, y })),
      ...[0.4, -0.4].map((side) => ({ x: x + side * boost * shapes[element].width, y: y + outward })),
      { x, y: y - outward },
    ];
  };
  const take = (words: Writing, spot: Point): Mark => {
    taken.push(words.boxAt(spot));
    return words.markAt(spot, isOnLines(words.boxAt(spot)));
  };
  /** With its "r =", a weight takes only a place that no line crosses and no other element could claim. */
  const placed = (element: number, weight: string, isNamed: boolean, size: number): Mark | undefined => {
    const fill = drawn === undefined || drawn === element ? ink : "muted";
    const style = {
      size,
      fill,
      bold: true,
      tag: `weight ${clipped(poset.elements[element], LONGEST_NAME)}`,
    } as const;
    const isSqueezed = size < weightSize && /^≈\d\.\d+$/u.test(weight);
    const number = isSqueezed ? `≈${valueIn(weight).toPrecision(2)}` : weight.replace(/\/1$/, "");
    const words = isNamed
      ? writing(number.startsWith("≈") ? "r ≈" : "r =", number.replace("≈", ""), style)
      : writing("", number, style);
    const free = spotsAt(element, words).filter((spot) => isFree(words, spot));
    const own = free.filter((spot) => !isByAnother(words.boxAt(spot), element));
    const spot = own.find((at) => !isOnLines(words.boxAt(at))) ?? (isNamed ? undefined : (own[0] ?? free[0]));
    return spot && take(words, spot);
  };
  const labelled = (isNamed: boolean, shrinkings: number[]): Mark[] => {
    taken = [...fixed];
    return weights.flatMap(([element, weight]) => {
      let mark: Mark | undefined;
      for (const shrinking of shrinkings) mark ??= placed(element, weight, isNamed, shrinking * weightSize);
      return mark ?? [];
    });
  };
  // Where they are crowded, or r is an element, they lose their "r =". Then some lose a part of their size, and then all.
  let marks = poset.elements.includes("r") ? [] : labelled(true, [1]);
  for (const first of SHRINKINGS.keys())
    if (marks.length < weights.length) marks = labelled(false, SHRINKINGS.slice(first));

  // A part with no room for its number still shows in its stream.
  const parts = (boost > CROWDED_BOOST ? [] : handed).flatMap(({ line, amount }) => {
    const short = amount.startsWith("≈") && valueIn(amount) < 10 ? valueIn(amount).toFixed(2) : amount;
    const style = { size: Math.max(11, 0.8 * weightSize), fill: ink, tag: "handed" };
    const words = writing("", `${from === "bottom" ? "↓" : "↑"}${short}`, style);
    const spot = [0.36, 0.64, 0.5]
      .map((share) => between(line[line.length - 1], line[line.length - 2], share))
      .find((along) => isFree(words, along));
    return spot ? [take(words, spot)] : [];
  });
  return [...marks, ...parts];
}
