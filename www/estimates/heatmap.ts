// A square table of chances, as shades.
import type { Point } from "../generated/hasse_lab.js";
import { boxAround, corners, label, lines, type Mark, textWidth } from "../picture/marks.ts";
import { clipped, grouped } from "../ui/words.ts";

const SHADES = 12;
const TEXT = 11;

export interface Heat {
  title: string;
  rows: string[];
  columns: string[];
  chance(row: number, column: number): number;
  describe(row: number, column: number): string;
  /** How many random orders the chances are from, unless they are exact. */
  orders?: number;
}

/** Only what is certain reads 0% or 100%. */
export function percent(chance: number): string {
  if (chance > 0 && chance < 0.005) return "<1%";
  return chance < 1 && chance >= 0.995 ? ">99%" : `${Math.round(100 * chance)}%`;
}

/** The share of some random orders, with Wilson's 95% interval for the chance. */
export function sampledPercent(share: number, orders: number): string {
  const pull = 1.96 ** 2 / orders;
  const spread = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4);
  const end = (sign: number): number =>
    Number(((100 * (share + pull / 2 + sign * spread)) / (1 + pull)).toFixed(9));
  return `${Math.floor(end(-1))}% to ${Math.ceil(end(1))}%`;
}

function caption({ orders }: Heat, greatest: number): string {
  return orders
    ? `${grouped(orders)} orders; strongest ≈ ${Math.round(100 * greatest)}%`
    : `The strongest shade is ${percent(greatest)}.`;
}

export function heatMarks(heat: Heat, width: number, height: number, pointer: Point | undefined): Mark[] {
  const size = heat.rows.length;
  const names = heat.rows.map((name) => clipped(name, 14));
  const left = Math.max(...names.map((name) => textWidth(name, TEXT))) + 10;
  const top = 36;
  const across = Math.min(56, (width - left - 6) / size);
  const down = Math.min(44, (height - top - 18) / size);
  const figured = across > 30 && down > 13;
  const signInTitle = figured && across < 38;
  const centre = (row: number, column: number): Point => ({
    x: left + (column + 0.5) * across,
    y: top + (row + 0.5) * down,
  });
  const cells = heat.rows.flatMap((_, row) =>
    heat.columns.map((_, column) => ({ at: centre(row, column), chance: heat.chance(row, column) })),
  );
  const greatest = cells.reduce((most, { chance }) => Math.max(most, chance), 0);
  const gap = down > 8 ? 1 : 0;
  const shaded = Array.from({ length: SHADES }, (): Point[][] => []);
  for (const { at, chance } of cells) {
    if (chance > 0)
      shaded[Math.ceil((SHADES * chance) / greatest - 1e-9) - 1]?.push(
        corners(boxAround(at, across - gap, down - gap)),
      );
  }
  const cellText = (chance: number): string => (signInTitle ? percent(chance).slice(0, -1) : percent(chance));
  const rowStride = Math.ceil(12 / down);
  const columnStride = Math.ceil(
    (Math.max(...heat.columns.map((name) => textWidth(name, TEXT))) + 4) / across,
  );
  const [row, column] = pointer
    ? [Math.floor((pointer.y - top) / down), Math.floor((pointer.x - left) / across)]
    : [-1, -1];
  const pointed = Math.min(row, column) >= 0 && Math.max(row, column) < size;
  const small = { size: TEXT, fill: "muted" } as const;
  return [
    label(
      signInTitle ? `${heat.title}, %` : heat.title,
      { x: 4, y: 10 },
      { size: 12.5, fill: "text", bold: true, anchor: "start" },
    ),
    // Pale enough at its darkest for the figures on it to be read.
    ...shaded.map((outlines, shade) =>
      lines(outlines, {
        fill: "accent",
        opacity: ((figured ? 0.5 : 1) * (shade + 1)) / SHADES,
      }),
    ),
    ...names.flatMap((name, at) =>
      at % rowStride ? [] : [label(name, { x: left - 5, y: centre(at, 0).y }, { ...small, anchor: "end" })],
    ),
    ...heat.columns.flatMap((name, at) =>
      at % columnStride ? [] : [label(name, { x: centre(0, at).x, y: top - 8 }, small)],
    ),
    ...(figured
      ? cells.flatMap(({ at, chance }) =>
          chance ? [label(cellText(chance), at, { size: TEXT, fill: "text" })] : [],
        )
      : []),
    label(
      pointed ? heat.describe(row, column) : caption(heat, greatest),
      { x: 4, y: top + size * down + 10 },
      { ...small, anchor: "start" },
    ),
  ];
}
