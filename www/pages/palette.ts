// Gives a page the element's colours, as `--_NAME` and the classes that paint with them.
import { paletteStyles } from "../scene/palette.ts";

const sheet = new CSSStyleSheet();
sheet.replaceSync(paletteStyles(":root"));
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
