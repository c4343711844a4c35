import { html, type TemplateResult } from "lit";
import { functions } from "../state/functions.ts";
import { type End, worded } from "../ui/ends.ts";
import { PAPER } from "../ui/term.ts";
import type { Dialog } from "./host.ts";
import { readable } from "./readable.ts";

const KEYS: Record<string, [keys: string[], meaning: string][]> = {
  Anywhere: [
    [["S", "B"], "Step, Back"],
    [["Shift+S"], "Go on by one beat of the step"],
    [["→", "←"], "Step and Back, outside the diagram and the tree"],
    [["P"], "Play or pause"],
    [["R"], "Run or pause"],
    [["Shift+R"], "Reset"],
    [["F"], "Present, where Page Down and Page Up also step"],
    [["C"], "Conceal or reveal the exact answers"],
    [[">", "<"], "The next or the previous scene of My posets"],
    [["Ctrl+Z", "Ctrl+Y"], "Undo, redo"],
    [["?"], "This list"],
  ],
  "In the diagram": [
    [["Arrows", "[", "]"], "Select an element"],
    [["Ctrl+A"], "Select them all"],
    [["Enter"], "Choose it as the next step"],
    [["A"], "Add an element"],
    [["L"], "Put it above another: select that, then Enter"],
    [["X"], "Remove its line to another, in the same way"],
    [["N"], "Rename it"],
    [["Shift+arrows"], "Move it"],
    [["Delete"], "Remove it from the poset"],
  ],
  "In the tree": [
    [["←", "→"], "Point at a branch"],
    [["↓", "↑"], "Take it, go back"],
    [["Shift+arrows"], "Pan"],
  ],
  "In both": [[["+", "-", "0"], "Zoom in, zoom out, fit. Ctrl with the wheel, or a pinch, also zooms"]],
};

export function helpDialog(from: End): Dialog {
  const group = ([title, keys]: [string, (typeof KEYS)[string]]): TemplateResult => html`<section>
    <h3>${title}</h3>
    <dl>${keys.map(([names, meaning]) => html`<dt>${names.map((name) => html`<kbd>${name}</kbd> `)}</dt><dd>${meaning}</dd>`)}</dl>
  </section>`;
  const above = worded(from, "above");
  return {
    title: "Help and keys",
    wide: true,
    render: () => html`
      <p>In how many orders can the elements be listed, each after all that are ${above} it? Each such
        order is a <b>linear extension</b>. One sample deletes them from
        the ${worded(from, "top")}, choosing among the <b>${worded(from, "maximal")}</b> elements (those with nothing left ${above} them) with probability in
        proportion to their weights. The product of one over each probability is its estimate, and the mean of many
        estimates settles on the count. The method is from ${PAPER}.</p>
      <p>Click empty space to add an element. Drag one onto another to relate them, with the higher one as the greater,
        or onto empty space to move it. Click an element or a line to select it, or drag a box round several. To choose
        the path by hand, click a branch of the tree.</p>
      <div class="keys">${Object.entries(KEYS).map(group)}
        <section>
          <h3>Importance functions</h3>
          <dl>${functions().families.map((name) => html`<dt class="inked ink-${name}">${name}</dt><dd>${functions().describe(name, from)}</dd>`)}</dl>
        </section>
        <section><h3>What Text, Open, a paste or a drop can read</h3>${readable()}</section>
      </div>`,
  };
}
