// The fonts that ship with the page: a serif for mathematics and headings, and a sans-serif for the rest.
import { FACES } from "../generated/fonts.ts";
import { bytesOf } from "../wasm/base64.ts";

export const SANS = "'Hasse Sans', system-ui, sans-serif";
/** The serif has no arrows and no ≈. */
export const SERIF = "'Hasse Serif', 'Hasse Sans', Cambria, 'Times New Roman', serif";

/** From bytes and not from an address, which a content security policy may forbid. */
export function addFonts(): void {
  if ([...document.fonts].some(({ family }) => family.includes(FACES[0].family))) return;
  for (const { family, style, weight, woff2 } of FACES)
    document.fonts.add(new FontFace(family, bytesOf(woff2), { style, weight }));
}

/** For a file that must carry the fonts with it. */
export function fontRules(): string {
  return FACES.map(
    ({ family, style, weight, woff2 }) =>
      `@font-face{font-family:'${family}';font-style:${style};font-weight:${weight};src:url(data:font/woff2;base64,${woff2})}`,
  ).join("");
}
