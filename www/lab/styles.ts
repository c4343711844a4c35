import { unsafeCSS } from "lit";
import { paletteStyles } from "../picture/palette.ts";
import algorithm from "../styles/algorithm.css";
import base from "../styles/base.css";
import compact from "../styles/compact.css";
import controls from "../styles/controls.css";
import dialogs from "../styles/dialogs.css";
import estimates from "../styles/estimates.css";
import layout from "../styles/layout.css";
import marks from "../styles/marks.css";
import narrow from "../styles/narrow.css";
import panels from "../styles/panels.css";
import practice from "../styles/practice.css";
import present from "../styles/present.css";
import ranks from "../styles/ranks.css";
import reading from "../styles/reading.css";
import short from "../styles/short.css";
import text from "../styles/text.css";
import tight from "../styles/tight.css";
import transport from "../styles/transport.css";
import why from "../styles/why.css";

export const styles = unsafeCSS(
  [
    paletteStyles(".lab"),
    base,
    marks,
    controls,
    panels,
    layout,
    algorithm,
    text,
    reading,
    transport,
    estimates,
    ranks,
    why,
    dialogs,
    practice,
    narrow,
    short,
    tight,
    compact,
    present,
  ].join(""),
);
