// The colours, for the page and for exports. Those of the importance functions follow Okabe and Ito's
// colour-blind-safe palette, darkened or lightened until text in them has a contrast of 4.5.
import { greatest, range } from "d3-array";
import { importanceFunctions } from "../generated/hasse_lab.js";
import type { Family } from "../state/functions.ts";

/** Light, then dark. Each can be overridden with the custom property `--hasse-NAME`. */
const PALETTE = {
  background: ["#ffffff", "#171b21"],
  surface: ["#f4f5f7", "#20262e"],
  text: ["#1b2129", "#e8ebef"],
  muted: ["#59636f", "#a2acb8"],
  line: ["#8791a0", "#76818f"],
  border: ["#dde1e6", "#323a45"],
  accent: ["#0b5cad", "#7db8f7"],
  warning: ["#b3261e", "#ff9a90"],
  uniform: ["#a85400", "#f2a93b"],
  descendants: ["#0068a8", "#62b6f0"],
  spaces: ["#007554", "#3fcb9f"],
  shared: ["#a63d7d", "#eb9ccb"],
  race: ["#006d77", "#56d0dc"],
  ideal: ["#6247aa", "#b9a5f5"],
  formula: ["#6b6100", "#e0d65a"],
  weights: ["#3d7200", "#a3d55d"],
} as const;

/** The hues, in degrees, of the functions' colours above and of the warning's. */
const HUES = [3, 30, 54, 87, 163, 185, 203, 256, 323];

export type Ink = keyof typeof PALETTE | Family;
type Colours = Record<string, readonly [light: string, dark: string]>;

/** Each function that has no colour above takes the hue that is farthest from those in use. */
export function addedColours(functions: { name: string }[] = importanceFunctions()): Colours {
  const hues = [...HUES];
  const colours: Colours = {};
  const clearance = (hue: number): number =>
    Math.min(...hues.map((used) => 180 - Math.abs(Math.abs(hue - used) - 180)));
  for (const { name } of functions.filter(({ name }) => !(name in PALETTE))) {
    const hue = greatest(range(360), clearance) ?? 0;
    hues.push(hue);
    colours[name] = [hex(hue, 0.9, 0.23), hex(hue, 0.75, 0.76)];
  }
  return colours;
}

/** CSS's formula for `hsl()`, which TikZ lacks. */
function hex(hue: number, saturation: number, lightness: number): string {
  const channel = (offset: number): string => {
    const k = (offset + hue / 30) % 12;
    const swing = saturation * Math.min(lightness, 1 - lightness) * Math.max(-1, Math.min(k - 3, 9 - k, 1));
    return Math.round(255 * (lightness - swing))
      .toString(16)
      .padStart(2, "0");
  };
  return `#${[0, 8, 4].map(channel).join("")}`;
}

export function lightColour(ink: Ink): string {
  return ((PALETTE as Colours)[ink] ?? addedColours()[ink])[0];
}

/** Defines `--_NAME` for each ink, and the classes that paint with it. */
export function paletteStyles(scope: string, colours: Colours = PALETTE): string {
  const inks = Object.entries(colours);
  const [light, dark] = [0, 1].map((scheme) =>
    inks.map(([ink, pair]) => `--_${ink}:var(--hasse-${ink},${pair[scheme]})`).join(";"),
  );
  const themed = (theme: string): string => `:where(.theme-${theme},[data-theme=${theme}])`;
  const classes = inks.map(
    ([ink]) =>
      `.fill-${ink}{fill:var(--_${ink})}.stroke-${ink}{stroke:var(--_${ink})}.ink-${ink}{--_ink:var(--_${ink})}`,
  );
  // Not with CSS's own function for a pair of colours, which Safari has only from 17.5.
  return `${scope}{${light}}${scope}${themed("dark")}{${dark}}
    @media (prefers-color-scheme:dark){${scope}:not(${themed("light")}){${dark}}}${classes.join("")}`;
}
