// Gives a page the element's fonts and its colours, as `--_NAME` and the classes that paint with them.
import { addFonts } from "../picture/font.ts";
import { addedColours, paletteStyles } from "../picture/palette.ts";
import { adoptStyles } from "../ui/sheet.ts";
import { compiled } from "../wasm/module.ts";

addFonts();
adoptStyles(document, paletteStyles(":root"));
// A failure to start is for the page itself to tell.
compiled().then(
  () => adoptStyles(document, paletteStyles(":root", addedColours())),
  () => {},
);
