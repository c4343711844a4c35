// Which panels are on show, and how much room each gets.
import { DEFAULTS } from "../generated/settings.ts";
import type { Box } from "../picture/marks.ts";
import type { Panel, SettingsIn } from "../state/scene.ts";
import { SIDE_PANELS, type SidePanel } from "./panel-list.ts";

/** Narrower than these, the panels are stacked, or the estimates go below the rest. */
const NARROW = 560;
const WIDE = 960;
/** Shorter than this, the tree and the estimates share a place. */
const SHORT = 560;
/** Narrower than this the controls take another row, and so a box must be taller to hold three panels. */
const TIGHT = 700;
const SHORT_WHEN_TIGHT = 680;
/** Shorter than this, or short and narrow too, a figure keeps only its pictures and its buttons. */
const TINY = 400;
/** From this height on, the tree stays on show above "Why it works". */
const TALL = 820;
/** The width that each panel would like, with type of 14 px. */
const WANTED = {
  diagram: 380,
  /** It must be zoomed to be read anyway, and its long numbers need the room more. */
  hardDiagram: 560,
  text: 400,
  choices: 340,
  smallTree: 740,
  path: 400,
  chart: 700,
  sidePanel: 340,
};

export interface Circumstances {
  /** The element's size, as if its type were 14 px. */
  width: number;
  height: number;
  /** Whether it has been given a height, and has somewhere else to send the reader for the whole lab. */
  isBoxed: boolean;
  view: SettingsIn<"view">;
  /** What the diagram spans, and the height that it has. */
  drawing: Box;
  drawingHeight: number;
  hasText: boolean;
  hasChoices: boolean;
  hasSmallTree: boolean;
  hasSamples: boolean;
  /** Whether the poset is too hard to count, so that the estimates have a proven range to show. */
  isHard: boolean;
  /** In a short frame, whether the estimates have the tree's place. */
  chartInFront: boolean;
}

export interface Layout {
  shape: "narrow" | "short" | "column" | "wide";
  /** A `tight` one is only just wide enough. A `compact` one has no room for headings, settings or menus. */
  fit: "roomy" | "tight" | "compact";
  shown: Record<Exclude<Panel, SidePanel>, boolean>;
  sidePanels: SidePanel[];
  /** Whether some panel shows the steps of a sample. */
  stepped: boolean;
  /** Whether the tree and the estimates take turns. */
  turns: boolean;
  /** Whether the estimates wait behind their tabs, for lack of anything to show. */
  folded: boolean;
  /** The diagram's share of the width, and the share of the height above the estimates, in percent. */
  across: number;
  down: number;
}

export function layoutFor(given: Circumstances): Layout {
  const { width, height, view } = given;
  const asked = view.panels ?? DEFAULTS.panels;
  const has = (panel: Panel): boolean => (view.maximise ? view.maximise === panel : asked.includes(panel));
  const sidePanels = (Object.keys(SIDE_PANELS) as SidePanel[]).filter(has);
  const stepped = has("diagram") || has("tree") || sidePanels.length > 0;
  const isTight = width >= NARROW && width < TIGHT && !view.present;
  const isShort = height < (isTight && given.isBoxed ? SHORT_WHEN_TIGHT : SHORT) && stepped && has("chart");
  const compact = given.isBoxed && !view.present && height < (width < NARROW ? SHORT : TINY);
  const roomy = width < WIDE && !view.present ? "column" : "wide";
  const shape = compact ? "short" : width < NARROW ? "narrow" : isShort ? "short" : roomy;
  const isWhy = view.tab === "why" && has("chart");
  const hasUpper = has("tree") || sidePanels.length > 0;
  const turns = compact
    ? stepped && has("chart")
    : hasUpper && (shape === "short" || (shape === "wide" && isWhy && height < TALL && !view.down));
  // A compact figure has no button to bring the steps back, so Reset does.
  const isEmpty = compact && !given.hasSamples && !view.tab;
  const chartInFront = turns && (shape === "wide" || (given.chartInFront && !isEmpty));
  const isCrowded = shape !== "narrow" && width < WIDE && has("diagram") && given.hasText && given.hasChoices;
  // Tables and sliders need more than half of a course's column.
  const isBroad = view.tab === "compare" || view.tab === "orders" || isWhy;
  const chartAlone = chartInFront && (width < NARROW || (isTight && isBroad));
  const shown = {
    diagram: has("diagram") && !chartAlone,
    tree: has("tree") && !chartInFront && !isCrowded && !(compact && sidePanels.length > 0),
    chart: has("chart") && (chartInFront || !turns),
  };
  const folded = shape === "wide" && hasUpper && !view.tab && !given.hasSamples && !given.isHard;
  const tree = has("tree") ? (given.hasSmallTree ? WANTED.smallTree : WANTED.path) : 0;
  const beside =
    shape === "column"
      ? tree || WANTED.path
      : Math.max(tree + sidePanels.length * WANTED.sidePanel, has("chart") ? WANTED.chart : 0);
  const across =
    view.across ??
    (compact || (isTight && !given.hasText && !given.hasChoices)
      ? 48
      : share(wantedByDiagram(given), Math.min(beside, 0.68 * width)));
  return {
    shape,
    fit: compact ? "compact" : isTight ? "tight" : "roomy",
    shown,
    sidePanels: chartInFront ? [] : sidePanels,
    stepped,
    turns,
    folded,
    across,
    down: view.down ?? (shape === "column" ? 57 : isWhy || given.isHard ? 36 : 49),
  };
}

/** Enough to draw it as large as its height allows. */
function wantedByDiagram({ drawing, drawingHeight, hasText, hasChoices, isHard }: Circumstances): number {
  const scale = Math.min(1.2, drawingHeight / (drawing.bottom - drawing.top));
  const whole = Math.max(WANTED.diagram, scale * (drawing.right - drawing.left) + 60);
  const picture = isHard ? Math.min(whole, WANTED.hardDiagram) : whole;
  return picture + (hasText ? WANTED.text : 0) + (hasChoices ? WANTED.choices : 0);
}

function share(wanted: number, beside: number): number {
  return Math.round(Math.min(66, (100 * wanted) / (wanted + beside)));
}
