// The colours, for the page and for exports. Only the importance functions, warnings and the facts of Explore have a hue. The functions'
// differ in lightness too, so that they stay apart for colour-blind readers, and text in each has a contrast of 4.5.
import { greatest, range } from "d3-array";
import { importanceFunctions } from "../generated/hasse_lab.js";
import type { Family } from "../state/functions.ts";
import { SANS, SERIF } from "./font.ts";

/** Light, then dark. Each can be overridden with the custom property `--hasse-NAME`. */
const PALETTE = {
  background: ["#ffffff", "#15181e"],
  surface: ["#f5f6f8", "#1f242c"],
  text: ["#1b2029", "#e9ebef"],
  muted: ["#5a6372", "#a3acb9"],
  line: ["#8891a1", "#76808f"],
  border: ["#dfe2e8", "#333a46"],
  accent: ["#1b2029", "#e9ebef"],
  warning: ["#b3261e", "#ff9a90"],
  /** Explore sets two groups of elements apart with these, as it does upper and lower bounds. */
  upper: ["#0b6bb0", "#7cc0f5"],
  lower: ["#935f00", "#e9b85c"],
  uniform: ["#b84e0a", "#f39e4e"],
  descendants: ["#314fc7", "#67a0fb"],
  spaces: ["#007d5a", "#43cf95"],
  shared: ["#a03c93", "#e56ead"],
  race: ["#591c97", "#bbb1ff"],
  ideal: ["#761f3b", "#ffb5c8"],
  formula: ["#684b00", "#dadc54"],
  weights: ["#004b63", "#8cdefd"],
} as const;

/** The hues, in degrees, of the functions' colours above and of the warning's. */
const HUES = [3, 24, 43, 163, 195, 228, 270, 308, 341];
/** How much of its ink a pale fill has, in percent. */
export const PALE = 12;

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
      `.fill-${ink}{fill:var(--_${ink})}.fill-${ink}.pale{fill:color-mix(in srgb,var(--_${ink}) ${PALE}%,var(--_background))}` +
      `.stroke-${ink}{stroke:var(--_${ink})}.ink-${ink}{--_ink:var(--_${ink})}`,
  );
  // Not with CSS's own function for a pair of colours, which Safari has only from 17.5.
  return `${scope}{${light};--_sans:var(--hasse-font,${SANS});--_serif:var(--hasse-serif,${SERIF})}${scope}${themed("dark")}{${dark}}
    @media (prefers-color-scheme:dark){${scope}:not(${themed("light")}){${dark}}}${classes.join("")}`;
}
