// The entry of hasse-lab.js.
import { HasseLab } from "./lab/hasse-lab.ts";
import { addFonts } from "./picture/font.ts";
import type { HasseLabElement } from "./public.ts";

// The published interface and the class cannot drift apart without this failing to compile.
const element: new () => Omit<HasseLabElement, "addEventListener" | "removeEventListener"> & HTMLElement =
  HasseLab;

addFonts();
// A page may well load the script twice.
if (!customElements.get("hasse-lab")) customElements.define("hasse-lab", element);
