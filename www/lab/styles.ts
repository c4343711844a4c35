import { unsafeCSS } from "lit";
import { paletteStyles } from "../scene/palette.ts";
import base from "../styles/base.css";
import controls from "../styles/controls.css";
import dialogs from "../styles/dialogs.css";
import estimates from "../styles/estimates.css";
import panels from "../styles/panels.css";
import ranks from "../styles/ranks.css";
import reading from "../styles/reading.css";
import sizes from "../styles/sizes.css";
import text from "../styles/text.css";
import transport from "../styles/transport.css";

export const styles = unsafeCSS(
  [
    paletteStyles(".lab"),
    base,
    controls,
    panels,
    text,
    reading,
    transport,
    estimates,
    ranks,
    dialogs,
    sizes,
  ].join(""),
);
