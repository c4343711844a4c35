// The colours, for the page and for exports. Those of the importance functions follow Okabe and Ito's
// colour-blind-safe palette, darkened or lightened until text in them has a contrast of 4.5.

/** Light, then dark. Each can be overridden with the custom property `--hasse-NAME`. */
export const PALETTE = {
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
  ideal: ["#6247aa", "#b9a5f5"],
  formula: ["#6b6100", "#e0d65a"],
} as const;

export type Ink = keyof typeof PALETTE;

/** Defines `--_NAME` for each ink, and the classes that paint with it. */
export function paletteStyles(scope: string): string {
  const inks = Object.entries(PALETTE);
  const variables = inks.map(
    ([ink, [light, dark]]) => `--_${ink}:var(--hasse-${ink},light-dark(${light},${dark}))`,
  );
  const classes = inks.map(
    ([ink]) =>
      `.fill-${ink}{fill:var(--_${ink})}.stroke-${ink}{stroke:var(--_${ink})}.ink-${ink}{--_ink:var(--_${ink})}`,
  );
  return `${scope}{${variables.join(";")}}${classes.join("")}`;
}
