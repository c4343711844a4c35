// Each component's style sheet lies beside it. Later ones may refine earlier ones.
import { unsafeCSS } from "lit";
import algorithm from "../algorithm/view.css";
import readings from "../diagram/readings.css";
import text from "../diagram/text.css";
import diagram from "../diagram/view.css";
import dialogs from "../dialogs/dialogs.css";
import compare from "../estimates/compare.css";
import orders from "../estimates/orders.css";
import summary from "../estimates/summary.css";
import estimates from "../estimates/view.css";
import why from "../estimates/why.css";
import build from "../explore/build.css";
import explore from "../explore/view.css";
import marks from "../picture/marks.css";
import { paletteStyles } from "../picture/palette.ts";
import viewport from "../picture/viewport.css";
import practice from "../practice/view.css";
import transport from "../transport/view.css";
import tree from "../tree/view.css";
import base from "../ui/base.css";
import controls from "../ui/controls.css";
import menu from "../ui/menu.css";
import walks from "../walks/view.css";
import bar from "./bar.css";
import notice from "./notice.css";
import panels from "./panels.css";
import presenting from "./presenting.css";
import waiting from "./waiting.css";

const SHARED = [paletteStyles(".lab"), base, marks, controls, menu, viewport, panels, bar, notice];
const PANELS = [
  diagram,
  text,
  readings,
  tree,
  algorithm,
  estimates,
  summary,
  compare,
  orders,
  why,
  explore,
  walks,
];

export const styles = unsafeCSS(
  [...SHARED, ...PANELS, transport, dialogs, build, practice, presenting, waiting].join(""),
);
