// The controls that belong to no panel: the tools, the View menu and the question.
import { html, nothing, type TemplateResult } from "lit";
import { DEFAULTS } from "../generated/settings.ts";
import { withPanel, withSettings } from "../state/actions.ts";
import { namesOf, type Panel, titleOf } from "../state/scene.ts";
import type { SceneState } from "../state/scene-state.ts";
import { checkbox } from "../ui/checkbox.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, grouped } from "../ui/words.ts";
import { PANEL_LIST, PANELS } from "./panel-list.ts";

/** My posets, which only the lab's own page has. */
export interface MyPosetsMenu {
  /** Whether the browser has failed to store some scene. */
  hasTrouble(): boolean;
  show(): void;
  /** Opens the next scene, or with −1 the one before. */
  turn(by: number): void;
}

/** `more` holds the tools that have no room of their own. */
export function viewMenu(state: SceneState, upward: boolean, more: unknown): TemplateResult {
  const { panels = DEFAULTS.panels, conceal = false, across, down, maximise } = state.scene;
  const panel = (name: Panel): TemplateResult =>
    checkbox(`${PANEL_LIST[name].title} panel`, panels.includes(name), (on) =>
      state.apply(withPanel, name, on),
    );
  const reset = (): void =>
    state.apply(withSettings, { across: undefined, down: undefined, maximise: undefined });
  return html`<details class="menu ${upward ? "upward" : ""}"><summary>View</summary><div>
    ${PANELS.map(panel)}
    ${checkbox("Conceal the exact answers", conceal, (on) => state.apply(withSettings, { conceal: on }))}
    ${across || down || maximise ? quietButton("Reset the sizes", reset) : nothing}${more}
  </div></details>`;
}

/** `refocus` is called when the buttons are about to vanish with their panel. */
export function panelControls(state: SceneState, panel: Panel, refocus: () => void): unknown {
  const { panels = DEFAULTS.panels, maximise } = state.scene;
  const title = PANEL_LIST[panel].title.replace(/^[^H]/, (c) => c.toLowerCase());
  if (panels.length === 1 && !maximise) return nothing;
  const act = (change: () => void) => (): void => {
    refocus();
    change();
  };
  const controls = maximise
    ? iconButton(
        "shrink",
        "Show all the panels again",
        act(() => state.apply(withSettings, { maximise: undefined })),
      )
    : html`${iconButton(
        "expand",
        `Maximise the ${title}`,
        act(() => state.apply(withSettings, { maximise: panel })),
      )}
      ${iconButton(
        "close",
        `Hide the ${title}`,
        act(() => state.apply(withPanel, panel, false)),
      )}`;
  return html`<span class="panel-controls ${maximise ? "wanted" : ""}">${controls}</span>`;
}

export function question(names: string[]): TemplateResult {
  const these = names.length > 1 ? `these ${grouped(names.length)} elements` : "the elements";
  return html`<p class="question"><b>In how many orders can ${these} be listed, top first?</b>
    <span>Each is a ${term("linear extension", MEANINGS.extension)}.</span> <slot name="invitation"></slot></p>`;
}

/** The bar of the projector view. */
export function presenterBar(
  state: SceneState,
  myPosets: MyPosetsMenu | undefined,
  tools: unknown,
): TemplateResult {
  const { conceal } = state.scene;
  return html`<div class="bar"><b class="scene-name">${clipped(titleOf(state.scene, namesOf(state.scene)), 60)}</b><div class="tools">
    ${myPosets ? html`${iconButton("previous", "Previous scene", () => myPosets.turn(-1))}${iconButton("next", "Next scene", () => myPosets.turn(1))}` : nothing}
    ${quietButton(conceal ? "Reveal answers" : "Conceal answers", () => state.apply(withSettings, { conceal: !conceal }))}${tools}
  </div></div>`;
}
