// Which panels are on show, and where. The room follows the activity: see docs/develop/architecture.md.
import { DEFAULTS } from "../generated/settings.ts";
import type { Box } from "../picture/marks.ts";
import type { Panel, SettingsIn, Stage } from "../state/scene.ts";
import { SIDE_PANELS, type SidePanel } from "./panel-list.ts";

/** Narrower than the first, the panels are stacked. From the second on, three stand side by side. */
const NARROW = 560;
const WIDE = 880;
/** A box that is shorter than this, or under `NARROW` both ways, keeps only its pictures and its buttons. */
const TINY = 400;
/** The small diagram and tree stand beside the charts from this width, or else over them from this height. */
const BROAD = 720;
const TALL = 860;
/** The width that each panel would like, with type of 14 px. */
const WANTED = {
  diagram: 440,
  widestDiagram: 720,
  text: 400,
  choices: 340,
  tree: 520,
  strip: 200,
  sidePanel: 370,
};

export interface Circumstances {
  /** The element's size, as if its type were 14 px. */
  width: number;
  height: number;
  /** Whether it has been given a height, and has somewhere else to send the reader for the whole lab. */
  isBoxed: boolean;
  view: SettingsIn<"view">;
  stage: Stage;
  /** What the diagram spans. */
  drawing: Box;
  hasText: boolean;
  hasChoices: boolean;
}

/** `side` holds the side panels. */
export type Area = "diagram" | "tree" | "side" | "chart";

/** A CSS grid. */
interface Grid {
  areas: Area[][];
  columns: string[];
  rows: string[];
}

export interface Layout extends Grid {
  shape: "narrow" | "column" | "wide";
  /** A compact figure has no room for headings, settings or menus. */
  isCompact: boolean;
  /** The stage that the panels stand for. Where only one stage has panels, it is that one. */
  stage: Stage;
  /** Whether there are panels for both stages, and they take turns. */
  hasStages: boolean;
  /** Whether some panel shows the steps of a sample. */
  stepped: boolean;
  /** Whether the estimates have their tabs and charts, or are only a strip. */
  hasCharts: boolean;
  sidePanels: SidePanel[];
  /** The diagram's share of the width, and the share of the height above the estimates, in percent. */
  across: number;
  down: number | undefined;
}

export function gridTemplate({ areas, columns, rows }: Grid): string {
  return `${areas.map((cells, row) => `"${cells.join(" ")}" ${rows[row]}`).join(" ")} / ${columns.join(" ")}`;
}

export function shownIn({ areas }: Grid, area: Area): boolean {
  return areas.flat().includes(area);
}

export function layoutFor(given: Circumstances): Layout {
  const { width, height, view } = given;
  const asked = view.maximise ? [view.maximise] : (view.panels ?? DEFAULTS.panels);
  const sidePanels = (Object.keys(SIDE_PANELS) as SidePanel[]).filter((panel) => asked.includes(panel));
  const has = (area: Area): boolean =>
    area === "side" ? sidePanels.length > 0 : asked.includes(area as Panel);
  const isCompact = given.isBoxed && !view.present && height < (width < NARROW ? NARROW : TINY);
  const shape = width < NARROW && !isCompact ? "narrow" : width < WIDE ? "column" : "wide";
  const stepped = has("diagram") || has("tree") || has("side");
  const showsBoth = view.down !== undefined && shape !== "narrow" && !isCompact;
  const hasStages = stepped && has("chart") && !showsBoth;
  const stage = !stepped ? "many" : hasStages ? given.stage : "one";
  const hasCharts = has("chart") && (stage === "many" || showsBoth);
  const across = view.across ?? acrossFor(given, stage, shape, has);
  const facts = { shape, isCompact, stage, hasCharts, across } as const;
  const grid = withOnly(gridFor(given, facts, has), has);
  return {
    ...facts,
    ...grid,
    hasStages,
    stepped,
    sidePanels,
    down: showsBoth && stepped ? view.down : undefined,
  };
}

function gridFor(
  { view, width, height, hasText, hasChoices }: Circumstances,
  {
    shape,
    isCompact,
    stage,
    hasCharts,
    across,
  }: Pick<Layout, "shape" | "isCompact" | "stage" | "hasCharts" | "across">,
  has: (area: Area) => boolean,
): Grid {
  const grid = (areas: string, columns: (string | number)[], rows: (string | number)[]): Grid => {
    const tracks = (sizes: (string | number)[]): string[] =>
      sizes.map((size) => (typeof size === "number" ? `minmax(0,${size}fr)` : size));
    return {
      areas: areas.split(" / ").map((row) => row.split(" ") as Area[]),
      columns: tracks(columns),
      rows: tracks(rows),
    };
  };
  const halves = [across, 100 - across];
  const isEditing = has("diagram") && (hasText || hasChoices);
  const second = has("side") ? "side" : "tree";
  if (isCompact) return stage === "many" ? grid("chart", [1], [1]) : grid(`diagram ${second}`, halves, [1]);
  if (shape === "narrow") {
    if (stage === "many")
      return isEditing ? grid("diagram / chart", [1], ["auto", "32em"]) : grid("chart", [1], [1]);
    if (isEditing) return grid("diagram / tree", [1], ["auto", "19em"]);
    return has("side")
      ? grid("diagram / side / tree", [1], ["13em", "auto", "19em"])
      : grid("diagram / tree", [1], [44, 56]);
  }
  if (stage === "many") {
    if (shape === "wide" || (width >= BROAD && !isEditing && !has("side")))
      return grid(
        `diagram chart / ${second} chart`,
        halves,
        isEditing ? [2, 1] : has("side") ? [1, "auto"] : [1, 1],
      );
    if (isEditing) return grid("diagram / chart", [1], [2, 3]);
    return height < TALL
      ? grid("chart", [1], [1])
      : grid(`diagram ${second} / chart chart`, halves, [has("side") ? "auto" : 30, 70]);
  }
  if (hasCharts) {
    const rows = [view.down ?? 50, 100 - (view.down ?? 50)];
    const columns = [...halves, "26em"];
    return shape === "wide"
      ? grid("diagram tree side / diagram chart chart", columns, rows)
      : grid(`diagram ${second} / chart chart`, halves, rows);
  }
  if (shape === "wide") {
    const columns = [`${across}%`, 1, `${thirdColumn(width, has) / 14}em`];
    const upper = has("side") ? "side" : "chart";
    if (!has("tree"))
      return grid("diagram side / diagram chart", has("side") ? halves : [1, columns[2]], ["auto", 1]);
    return grid(`diagram tree ${upper} / diagram tree ${has("chart") ? "chart" : upper}`, columns, [
      "auto",
      1,
    ]);
  }
  if (isEditing && width < 2 * WANTED.text + 60) return grid("diagram / chart", [1], [1, "auto"]);
  return has("tree")
    ? grid("diagram tree / side tree / chart chart", halves, [1, "auto", "auto"])
    : grid("diagram side / chart chart", halves, [1, "auto"]);
}

/** Each panel takes over the cells of a missing one in its column, and what is left empty goes. */
function withOnly({ areas, columns, rows }: Grid, has: (area: Area) => boolean): Grid {
  const spans = (area: Area): boolean =>
    areas.some((row) => row.filter((other) => other === area).length > 1);
  const heir = (column: number): Area | undefined =>
    areas.map((row) => row[column]).find((area) => has(area) && !spans(area));
  const keptColumns = [...columns.keys()].filter((column) => columns.length === 1 || heir(column));
  const keptRows = [...rows.keys()].filter((row) => areas[row].some(has));
  if (keptColumns.length === 0)
    return { areas: [areas.flat().filter(has).slice(0, 1)], columns: ["100%"], rows: ["100%"] };
  // Some track must take up the room that is left.
  const tracks = (sizes: string[], kept: number[]): string[] => {
    const all = kept.map((index) => sizes[index]);
    return all.length > 1 || all[0].includes("fr") ? all : ["minmax(0,1fr)"];
  };
  return {
    areas: keptRows.map((row) =>
      keptColumns.map((column) => (has(areas[row][column]) ? areas[row][column] : (heir(column) as Area))),
    ),
    columns: tracks(columns, keptColumns),
    rows: tracks(rows, keptRows),
  };
}

function thirdColumn(width: number, has: (area: Area) => boolean): number {
  return has("side") ? WANTED.sidePanel : has("chart") ? Math.min(WANTED.strip, width / 5.6) : 0;
}

/** In One sample, enough to draw the diagram as large as its height allows. */
function acrossFor(
  given: Circumstances,
  stage: Stage,
  shape: Layout["shape"],
  has: (area: Area) => boolean,
): number {
  const { drawing, width, height, hasText, hasChoices } = given;
  const editing = (hasText ? WANTED.text : 0) + (hasChoices ? WANTED.choices : 0);
  if (shape !== "wide" && stage === "many" && width >= BROAD && !editing && !has("side")) return 28;
  if (shape !== "wide") return editing ? 62 : has("side") ? 52 : 44;
  const percent = (wanted: number, most: number): number =>
    Math.round(Math.min(most, (100 * wanted) / width));
  if (stage === "many")
    return editing ? percent(editing + 260, 54) : percent(has("side") ? WANTED.sidePanel : 290, 40);
  const scale = Math.min(1.3, Math.min(height - 220, 480) / (drawing.bottom - drawing.top));
  const picture = Math.max(
    WANTED.diagram,
    Math.min(WANTED.widestDiagram, scale * (drawing.right - drawing.left) + 60),
  );
  const third = thirdColumn(width, has);
  const wanted = picture + editing;
  return percent((wanted * (width - third)) / (wanted + WANTED.tree), 60);
}
