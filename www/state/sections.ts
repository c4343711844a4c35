// The three pages that show one scene: the lab, Explore and the experiments on many walks.
import type { Panel, Scene } from "./scene.ts";

/** The last two have a switch between some panels, whose place one setting holds. The scene's `panels` are the lab's. */
export const SECTIONS = {
  lab: { file: "index.html", title: "Hasse Lab", switch: undefined },
  explore: {
    file: "explore.html",
    title: "Explore · Hasse Lab",
    switch: { setting: "topic", panels: ["facts", "downsets", "orders"] },
  },
  walks: {
    file: "walks.html",
    title: "Many walks · Hasse Lab",
    switch: { setting: "experiment", panels: ["walks", "coverage", "needed", "chance"] },
  },
} as const;

export type Section = keyof typeof SECTIONS;
export type Switch = NonNullable<(typeof SECTIONS)[Section]["switch"]>;

export function switchedPanel({ setting, panels }: Switch, scene: Scene): Panel {
  return scene[setting] ?? panels[0];
}

/** Any page but those three counts as the lab's. */
export function sectionOfPage(): Section {
  const { section = "" } = document.body.dataset;
  return document.body.matches(".lab-page") && section in SECTIONS ? (section as Section) : "lab";
}
