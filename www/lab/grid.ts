// A CSS grid of panels, from a plan that may name panels which are not there.

/** `side` holds the side panels. */
export type Area = "diagram" | "tree" | "side" | "chart";

/** A number is a share of the room that is left, and a text is a CSS length. */
type Size = number | string;

export interface Plan {
  /** Each has its width, and its panels from the top down with their heights. */
  columns: [width: Size, ...stack: [Area, Size][]][];
  /** The height of the estimates, if they go under all the columns. The columns then have the rest of 100 shares. */
  foot?: Size;
}

export interface Grid {
  areas: Area[][];
  columns: string[];
  rows: string[];
}

/** Only one column of a plan may stack several panels. The panels in the others span them all. */
export function gridOf({ columns, foot }: Plan, has: (area: Area) => boolean): Grid {
  const kept = columns
    .map(([width, ...stack]) => ({ width, stack: stack.filter(([area]) => has(area)) }))
    .filter(({ stack }) => stack.length > 0);
  if (kept.length === 0) return { areas: [["chart"]], columns: tracks([1]), rows: tracks([1]) };
  const heights = kept.find(({ stack }) => stack.length > 1)?.stack.map(([, height]) => height) ?? [1];
  const areas = heights.map((_, row) => kept.map(({ stack }) => (stack[row] ?? stack[0])[0]));
  const widths = tracks(kept.map(({ width }) => width));
  if (foot === undefined || !has("chart")) return { areas, columns: widths, rows: tracks(heights) };
  const upper = heights.map((height) =>
    typeof foot === "number" && typeof height === "number" ? 100 - foot : height,
  );
  return { areas: [...areas, kept.map(() => "chart")], columns: widths, rows: tracks([...upper, foot]) };
}

/** If none of the sizes would take up the room that is left, the first does. */
function tracks(sizes: Size[]): string[] {
  const isRigid = !sizes.some((size) => typeof size === "number" || size === "auto");
  return (isRigid ? sizes.with(0, 1) : sizes).map((size) =>
    typeof size === "number" ? `minmax(0,${size}fr)` : size,
  );
}

export function gridTemplate({ areas, columns, rows }: Grid): string {
  return `${areas.map((cells, row) => `"${cells.join(" ")}" ${rows[row]}`).join(" ")} / ${columns.join(" ")}`;
}

export function shownIn({ areas }: Grid, area: Area): boolean {
  return areas.flat().includes(area);
}
