// Cuts the fonts down to the characters that the pages use, and writes them as a module.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { generated, root } from "../paths.mjs";

const [STIX, INTER] = ["stix-two-text", "inter"].map((name) =>
  join(root, "node_modules", "@expo-google-fonts", name),
);
export const FONT_PACKAGES = [STIX, INTER];

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const SIGNS = "\u00a0×·−±…–—‘’“”⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉";
const ACCENTED = "àáâãäåçèéêëìíîïñòóôõöøùúûüßÄÅÉÖØÜ";

const ARROWS = "≈←→↑↓";

/** Any other character comes from the reader's own fonts. */
const FACES = [
  { family: "Hasse Serif", cut: "400Regular", text: ASCII + SIGNS + ACCENTED },
  { family: "Hasse Serif", cut: "400Regular_Italic", text: ASCII },
  { family: "Hasse Serif", cut: "600SemiBold", text: ASCII + SIGNS },
  { family: "Hasse Sans", cut: "400Regular", text: ASCII + SIGNS + ACCENTED + ARROWS },
  { family: "Hasse Sans", cut: "600SemiBold", text: ASCII + SIGNS + ARROWS },
];

export async function writeFonts() {
  const faces = [];
  for (const { family, cut, text } of FACES) {
    const file =
      family === "Hasse Serif"
        ? join(STIX, cut, `STIXTwoText_${cut}.ttf`)
        : join(INTER, cut, `Inter_${cut}.ttf`);
    const subset = await subsetFont(readFileSync(file), text, {
      targetFormat: "woff2",
      keepFeatures: ["kern", "tnum"],
      noHinting: true,
    });
    const style = cut.endsWith("Italic") ? "italic" : "normal";
    faces.push({ family, style, weight: cut.slice(0, 3), woff2: subset.toString("base64") });
  }
  writeFileSync(join(generated, "fonts.ts"), `export const FACES = ${JSON.stringify(faces)};\n`);
}
