// Which panels are on show, and where. The room follows the activity: see docs/develop/architecture.md.
import { DEFAULTS } from "../generated/settings.ts";
import type { Box } from "../picture/marks.ts";
import type { Panel, SettingsIn, Stage } from "../state/scene.ts";
import { type Area, type Grid, gridOf, type Plan } from "./grid.ts";
import { SIDE_PANELS, type SidePanel } from "./panel-list.ts";

/** Narrower than the first, the panels are stacked. From the second on, three stand side by side. */
const NARROW = 560;
const WIDE = 880;
/** A box that is shorter than this, or under `NARROW` both ways, keeps only its pictures and its buttons. */
const TINY = 400;
/** A column that is shorter than this leaves out all that it can. */
const LOW = 480;
/** The small diagram and tree stand beside the charts from this width, or else over them from this height. */
const BROAD = 720;
const TALL = 860;
/** In a column, a diagram that has less of the room than this is left out. */
const LEAST_SHARE = 30;
/** The width that each panel would like, with type of 14 px. */
const WANTED = {
  diagram: 440,
  widestDiagram: 600,
  text: 400,
  choices: 340,
  tree: 560,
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

export interface Layout extends Grid {
  shape: "narrow" | "column" | "wide";
  /** A compact figure has no room for headings, settings or menus. */
  isCompact: boolean;
  isLow: boolean;
  /** The stage that the panels stand for. Where only one stage has panels, it is that one. */
  stage: Stage;
  /** Whether there are panels for both stages, and they take turns. */
  hasStages: boolean;
  /** Whether some panel shows the steps of a sample. */
  stepped: boolean;
  /** Whether the estimates have their tabs and charts, or are only a strip. */
  hasCharts: boolean;
  sidePanels: SidePanel[];
  /** Whether all the panels but the diagram stand alone, without the controls for sampling. */
  standsAlone: boolean;
  /** The diagram's share of the width, and the share of the height above the estimates, in percent. */
  across: number;
  down: number | undefined;
}

export function layoutFor(given: Circumstances): Layout {
  const { width, height, view } = given;
  const asked = view.maximise ? [view.maximise] : (view.panels ?? DEFAULTS.panels);
  const sidePanels = (Object.keys(SIDE_PANELS) as SidePanel[]).filter((panel) => asked.includes(panel));
  const has = (area: Area): boolean =>
    area === "side" ? sidePanels.length > 0 : asked.includes(area as Panel);
  const isCompact = given.isBoxed && !view.present && height < (width < NARROW ? NARROW : TINY);
  const shape = width < NARROW && !isCompact ? "narrow" : width < WIDE ? "column" : "wide";
  const isLow = shape === "column" && !isCompact && !view.present && height < LOW;
  const stepped = has("diagram") || has("tree") || has("side");
  const showsBoth = view.down !== undefined && shape !== "narrow" && !isCompact;
  const hasStages = stepped && has("chart") && !showsBoth;
  const stage = !stepped ? "many" : hasStages ? given.stage : "one";
  const hasCharts = has("chart") && (stage === "many" || showsBoth);
  const standsAlone =
    has("side") && !has("tree") && !has("chart") && sidePanels.every((panel) => SIDE_PANELS[panel].alone);
  const across =
    view.across ??
    (standsAlone
      ? Math.min(...sidePanels.map((panel) => SIDE_PANELS[panel].alone ?? 100))
      : acrossFor(given, stage, shape, has));
  const facts = { shape, isCompact, isLow, stage, hasCharts, across } as const;
  const grid = gridOf(standsAlone ? planAlone(given, facts) : planFor(given, facts, has), has);
  return {
    ...facts,
    ...grid,
    hasStages,
    stepped,
    sidePanels,
    standsAlone,
    down: showsBoth && stepped ? view.down : undefined,
  };
}

/** The diagram stays in sight, unless it would be too small to be of use. */
function planAlone(
  { width, height, hasText, hasChoices }: Circumstances,
  { shape, across }: Pick<Layout, "shape" | "across">,
): Plan {
  const isEditing = hasText || hasChoices;
  const beside = isEditing ? Math.max(across, 50) : across;
  if (!isEditing && width < BROAD && across < LEAST_SHARE) return { columns: [[1, ["side", 1]]] };
  if (shape === "narrow" && isEditing) return { columns: [[1, ["diagram", "auto"], ["side", "24em"]]] };
  if (shape === "narrow" || (width < BROAD && height >= LOW))
    return { columns: [[1, ["diagram", Math.max(across, 44)], ["side", 100 - Math.max(across, 44)]]] };
  return {
    columns: [
      [beside, ["diagram", 1]],
      [100 - beside, ["side", 1]],
    ],
  };
}

function planFor(
  { view, width, height, hasText, hasChoices }: Circumstances,
  {
    shape,
    isCompact,
    isLow,
    stage,
    hasCharts,
    across,
  }: Pick<Layout, "shape" | "isCompact" | "isLow" | "stage" | "hasCharts" | "across">,
  has: (area: Area) => boolean,
): Plan {
  const rest = 100 - across;
  const isEditing = has("diagram") && (hasText || hasChoices);
  // Where there is room for only one of them, a side panel has the tree's place.
  const second = has("side") ? "side" : "tree";
  const pair: Plan["columns"] = [
    [across, ["diagram", 1]],
    [rest, [second, 1]],
  ];
  const stack = (...panels: [Area, number | string][]): Plan => ({ columns: [[1, ...panels]] });

  if (stage === "many") {
    if (isCompact || (isLow && !isEditing)) return stack(["chart", 1]);
    if (shape === "wide" || (shape === "column" && width >= BROAD && !isEditing && !has("side")))
      return {
        columns: [
          [across, ["diagram", isEditing ? 2 : 1], [second, has("side") ? "auto" : 1]],
          [rest, ["chart", 1]],
        ],
      };
    if (isEditing)
      return shape === "narrow"
        ? stack(["diagram", "auto"], ["chart", "32em"])
        : stack(["diagram", 2], ["chart", 3]);
    return shape === "column" && height >= TALL ? { columns: pair, foot: 68 } : stack(["chart", 1]);
  }
  if (isCompact || (isLow && !isEditing && !hasCharts)) return { columns: pair };
  if (shape === "narrow") {
    if (isEditing) return stack(["diagram", "auto"], ["tree", "19em"]);
    return has("side")
      ? stack(["diagram", "13em"], ["side", "auto"], ["tree", "19em"])
      : stack(["diagram", 44], ["tree", 56]);
  }
  const below = 100 - (view.down ?? 0);
  if (shape === "wide") {
    const third = `${thirdColumn(width, has) / 14}em`;
    if (hasCharts)
      return {
        columns: [
          [across, ["diagram", 1]],
          [rest, ["tree", 100 - below], ["chart", below]],
          [third, ["side", 1]],
        ],
      };
    return {
      columns: [
        [has("tree") ? `${across}%` : 1, ["diagram", 1]],
        [1, ["tree", 1]],
        [third, ["side", "auto"], ["chart", 1]],
      ],
    };
  }
  const foot = hasCharts ? below : "auto";
  if (isEditing && width < 2 * WANTED.text + 60) return { ...stack(["diagram", 1]), foot };
  // Over a side panel, the diagram would be left with a sliver.
  if (has("side") && has("tree") && has("diagram") && height < TALL)
    return {
      columns: [
        [across, ["diagram", 1], ["tree", 1]],
        [rest, ["side", 1]],
      ],
      foot,
    };
  return {
    columns: has("tree")
      ? [
          [across, ["diagram", 1], ["side", "auto"]],
          [rest, ["tree", 1]],
        ]
      : pair,
    foot,
  };
}

function thirdColumn(width: number, has: (area: Area) => boolean): number {
  return has("side")
    ? Math.min(WANTED.sidePanel, width / 3)
    : has("chart")
      ? Math.min(WANTED.strip, width / 5.6)
      : 0;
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
