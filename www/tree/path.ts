// One sample as a picture: its path down the tree, each factor in its branch's row, and their product at the foot.
import { label, lines, type Mark, pill, textWidth } from "../picture/marks.ts";
import { numberMarks, numberWidth } from "../picture/maths.ts";
import type { Ink } from "../picture/palette.ts";
import { drawnBy, type Instant, isFinished, isForced, productAt, stepsPast } from "../state/beat.ts";
import { figureText, grouped, plural } from "../ui/words.ts";
import { treeAhead } from "./ahead.ts";
import { curve } from "./curve.ts";
import { nodeMarks, type Room, type Target, type TreeFigure, tagOf } from "./figure.ts";
import { along, type TreeNode } from "./nodes.ts";
import { rouletteMarks } from "./roulette.ts";
import { MARGIN, type PlacedPath, placePath, ROULETTE, type Row } from "./rows.ts";
import { splitMarks } from "./split.ts";

interface Sample {
  instant: Instant;
  names: string[];
  ink: Ink;
  /** The elements that have been drawn. */
  path: number[];
}

/** `known` is as much of the whole tree as may be sketched in below the path. */
export function pathFigure(
  instant: Instant,
  known: TreeNode | undefined,
  names: string[],
  ink: Ink,
  room: Room,
): TreeFigure {
  const placed = placePath(instant, names, room);
  const path = drawnBy(instant);
  const sample = { instant, names, ink, path };
  const { rows, diameter } = placed;
  const targets = rows.flatMap(({ branches, index }) =>
    branches.map(({ branch: { element }, x, y, width }): Target => {
      return { x, y, width, height: diameter, element, path: () => [...path.slice(0, index), element] };
    }),
  );
  const below = known && along(known, path.slice(0, instant.index))[instant.index];
  const chosen = path[instant.index];
  return {
    bounds: { left: 0, top: 0, right: placed.width, bottom: placed.height },
    targets,
    marks: rows.length
      ? [
          ...(below ? treeAhead(below, chosen, placed) : []),
          ...bandMarks(placed, sample),
          ...rows.flatMap((row) => branchLines(row, placed, sample)),
          ...headMarks(placed, sample),
          ...rows.flatMap((row) =>
            row.split ? splitMarks(row.split, row, placed, names, ink) : choiceMarks(row, placed, sample),
          ),
          ...rows.flatMap((row) => factorMarks(row, placed, sample)),
          ...footMarks(placed, sample),
        ]
      : [],
  };
}

/** The ground of the row on show, and its roulette. */
function bandMarks({ rows, diameter, width }: PlacedPath, { instant, path, ink }: Sample): Mark[] {
  const { y, step, left, right } = rows[rows.length - 1];
  if (isFinished(instant)) return [];
  const below = isForced(step) ? 0 : ROULETTE - 4;
  const bar = { left, right, y: y + diameter / 2 + 9 };
  return [
    pill({ x: width / 2, y: y + below / 2 + 1 }, width - 6, diameter + below + 14, {
      radius: 9,
      fill: "surface",
    }),
    ...(isForced(step) ? [] : rouletteMarks(step, path.length > instant.index, ink, bar)),
  ];
}

/** The root or, in its place, the rows that have gone off the top, as one factor. */
function headMarks(placed: PlacedPath, { instant, ink }: Sample): Mark[] {
  const [{ from, index, step, split }] = placed.rows;
  const before = (split ? undefined : step.split?.product) ?? instant.walk.steps[index - 1]?.product;
  if (!before) return [pill(from, 9, 9, { fill: ink })];
  const product = `${before.exact ? "" : "≈"}${figureText(before)}`;
  const at = { x: placed.width - MARGIN, y: 13 };
  const room = at.x - numberWidth(product.replace("/", " "), 14.5) - 10;
  const text = index ? `${plural(index, "earlier choice")} gave` : "The split gave";
  const style = { fill: "muted", anchor: "end" } as const;
  return [
    lines([[{ x: from.x, y: from.y - 7 }, from]], { stroke: ink, strokeWidth: 3, opacity: 0.4 }),
    ...(textWidth(text, 12) < room ? [label(text, { x: room, y: at.y }, { ...style, size: 12 })] : []),
    label(product, at, { ...style, size: 14.5, face: "serif", tag: "earlier" }),
  ];
}

function branchLines(row: Row, { diameter, treeRight }: PlacedPath, { path, ink }: Sample): Mark[] {
  const taken = { stroke: ink, strokeWidth: 3 };
  if (row.split)
    return [lines([curve(row.from, { x: (MARGIN + treeRight) / 2, y: row.y - 0.36 * diameter })], taken)];
  const to = (ends: { x: number }[]): ReturnType<typeof curve>[] =>
    ends.map(({ x }) => curve(row.from, { x, y: row.y - diameter / 2 }));
  const chosen = row.branches.filter(({ branch }) => branch.element === path[row.index]);
  return [
    lines(to(row.branches), { stroke: "line", strokeWidth: 1.1 }),
    lines(to(row.more ? [row.more] : []), { stroke: "line", strokeWidth: 1.1, opacity: 0.45 }),
    lines(to(chosen), taken),
  ];
}

function choiceMarks(row: Row, { diameter, size }: PlacedPath, { path, names, ink }: Sample): Mark[] {
  const { branches, more, index, step } = row;
  const way = path.slice(0, Math.min(index, 9));
  const marks = branches.flatMap(({ branch: { element, chance, share }, name, x, y, width }) => {
    const standing = index >= path.length ? "open" : element === path[index] ? "taken" : "other";
    const tag = (kind: string): string | undefined => tagOf(kind, [...way, element], names);
    const node = nodeMarks(name, { x, y }, { diameter, standing, ink, tag: tag("node") });
    if (isForced(step)) return node;
    const start = x + width / 2 + 5;
    const chanceWidth = numberWidth(chance, size);
    const shareAt = { x: start + chanceWidth + 6 + numberWidth(share ?? "", size) / 2, y };
    return [
      ...node,
      ...numberMarks(
        chance,
        { x: start + chanceWidth / 2, y },
        { size, fill: standing === "other" ? "muted" : ink, tag: tag("chance") },
      ),
      ...(share ? numberMarks(share, shareAt, { size, fill: "ideal", tag: tag("share") }) : []),
    ];
  });
  return more
    ? [...marks, label(`+${grouped(more.count)}`, more, { size: 12, fill: "muted", tag: "more" })]
    : marks;
}

function factorMarks({ split, step, index, y }: Row, placed: PlacedPath, { instant, ink }: Sample): Mark[] {
  if (!split && index >= stepsPast(instant, "multiply")) return [];
  const { size, factorX, treeRight } = placed;
  const factor = split?.factor ?? step.factor;
  const fill = factor === "1" ? "muted" : index === instant.index && !isFinished(instant) ? ink : "text";
  return [
    label("×", { x: treeRight + 8 + 0.6 * size, y }, { size, fill: "muted", face: "serif" }),
    ...numberMarks(factor, { x: factorX, y }, { size, fill, tag: "factor" }),
  ];
}

function footMarks({ size, factorX, treeRight, footY: y, width }: PlacedPath, { instant }: Sample): Mark[] {
  const product = productAt(instant);
  if (!product) return [];
  const text = figureText(product);
  const large = 1.2 * size;
  const half = 0.53 * numberWidth(text, large);
  const x = Math.min(factorX, width - MARGIN - half);
  const sign = { x: Math.min(treeRight + 8 + 0.6 * size, x - half - 0.8 * size), y };
  const end = sign.x - size;
  const captions = isFinished(instant) ? ["Its estimate", "Estimate"] : ["Estimate so far", "So far"];
  const caption = captions.find((words) => textWidth(words, 13.5) < end);
  const cleared = 0.9 * textWidth(caption ?? "", 13.5);
  return [
    // It clears the sketch of the tree ahead.
    pill({ x: end - (cleared - 8) / 2, y }, cleared + 8, 24, { radius: 0, fill: "background" }),
    ...(caption ? [label(caption, { x: end, y }, { size: 13.5, fill: "muted", anchor: "end" })] : []),
    label(product.exact ? "=" : "≈", sign, { size, fill: "muted", face: "serif" }),
    ...numberMarks(text, { x, y }, { size: large, fill: "text", bold: true, tag: "product" }),
  ];
}
