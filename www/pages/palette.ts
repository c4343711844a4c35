// Gives a page the element's colours, as `--_NAME` and the classes that paint with them.
import { paletteStyles } from "../scene/palette.ts";
import { adoptStyles } from "../ui/sheet.ts";

adoptStyles(document, paletteStyles(":root"));
