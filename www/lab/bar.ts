// The controls that belong to no panel: the tools, the View menu and the question.
import { html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { nameOf } from "../state/scene.ts";
import { PANEL_TITLES, PANELS, USUAL_PANELS, withPanel } from "../ui/attributes.ts";
import { checkbox } from "../ui/checkbox.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, grouped } from "../ui/words.ts";

/** My posets, which only the lab's own page has. */
export interface Scenes {
  show(): void;
  /** Opens the next scene, or with −1 the one before. */
  turn(by: number): void;
}

function showPanel(lab: Lab, panel: Panel, on: boolean): void {
  lab.look({ panels: withPanel(lab.view.panels, panel, on), maximise: undefined });
}

/** `more` holds the tools that have no room of their own. */
export function viewMenu(lab: Lab, upward: boolean, more: unknown): TemplateResult {
  const { panels = USUAL_PANELS, conceal = false, across, down, maximise } = lab.view;
  const panel = (name: Panel): TemplateResult =>
    checkbox(`${PANEL_TITLES[name]} panel`, panels.includes(name), (on) => showPanel(lab, name, on));
  const reset = (): void => lab.look({ across: undefined, down: undefined, maximise: undefined });
  return html`<details class="menu ${upward ? "upward" : ""}"><summary>View</summary><div>
    ${PANELS.map(panel)}
    ${checkbox("Conceal the exact answers", conceal, (on) => lab.look({ conceal: on || undefined }))}
    ${across || down || maximise ? quietButton("Reset the sizes", reset) : nothing}${more}
  </div></details>`;
}

/** `refocus` is called when the buttons are about to vanish with their panel. */
export function panelControls(lab: Lab, panel: Panel, refocus: () => void): unknown {
  const [{ panels = USUAL_PANELS, maximise }, title] = [
    lab.view,
    PANEL_TITLES[panel].replace(/^[^H]/, (c) => c.toLowerCase()),
  ];
  if (panels.length === 1 && !maximise) return nothing;
  const act = (change: () => void) => (): void => {
    refocus();
    change();
  };
  const controls = maximise
    ? iconButton(
        "shrink",
        "Show all the panels again",
        act(() => lab.look({ maximise: undefined })),
      )
    : html`${iconButton(
        "expand",
        `Maximise the ${title}`,
        act(() => lab.look({ maximise: panel })),
      )}
      ${iconButton(
        "close",
        `Hide the ${title}`,
        act(() => showPanel(lab, panel, false)),
      )}`;
  return html`<span class="panel-controls ${maximise ? "wanted" : ""}">${controls}</span>`;
}

export function question({ names }: Lab): TemplateResult {
  const these = names.length > 1 ? `these ${grouped(names.length)} elements` : "the elements";
  return html`<p class="question"><b>In how many orders can ${these} be listed, top first?</b>
    <span>Each is a ${term("linear extension", MEANINGS.extension)}.</span> <slot name="invitation"></slot></p>`;
}

/** The bar of the projector view. */
export function presenterBar(lab: Lab, scenes: Scenes | undefined, tools: unknown): TemplateResult {
  const { conceal } = lab.view;
  return html`<div class="bar"><b class="scene-name">${clipped(nameOf(lab.title, lab.names), 60)}</b><div class="tools">
    ${scenes ? html`${iconButton("previous", "Previous scene", () => scenes.turn(-1))}${iconButton("next", "Next scene", () => scenes.turn(1))}` : nothing}
    ${quietButton(conceal ? "Reveal answers" : "Conceal answers", () => lab.look({ conceal: !conceal || undefined }))}${tools}
  </div></div>`;
}
