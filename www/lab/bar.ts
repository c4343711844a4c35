// The controls that belong to no panel: the question, the switch between the stages, and the choice of panels.

import { html, nothing, type TemplateResult } from "lit";
import { DEFAULTS } from "../generated/settings.ts";
import { withPanel, withSettings } from "../state/actions.ts";
import { questionOn } from "../state/sayings.ts";
import type { Panel, Scene, Stage } from "../state/scene.ts";
import type { SceneState } from "../state/scene-state.ts";
import { type Switch, switchedPanel } from "../state/sections.ts";
import type { Staging } from "../state/stage.ts";
import { checkbox } from "../ui/checkbox.ts";
import { worded } from "../ui/ends.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, plural } from "../ui/words.ts";
import { listedPanels, PANEL_LIST } from "./panel-list.ts";

/** My posets or a ready lecture, which only the lab's own page has. */
export interface MyPosetsMenu {
  readonly title: string;
  /** Whether the browser has failed to store some scene. */
  hasTrouble(): boolean;
  show(): void;
  /** Opens the next scene, or with −1 the one before. */
  turn(by: number): void;
}

/** The part of the More menu that says what is on show. */
export function viewOptions(state: SceneState, hasSwitch: boolean): TemplateResult {
  const { panels = DEFAULTS.panels, conceal = false, across, down } = state.scene;
  const panel = (name: Panel): TemplateResult => {
    const { title } = PANEL_LIST[name];
    const maximise = (): void => state.apply(withSettings, { maximise: name });
    return html`<div class="row commands">${checkbox(`${title} panel`, panels.includes(name), (on) => state.apply(withPanel, name, on))}
      ${iconButton("expand", `Maximise the ${title.replace(/^[^H]/, (c) => c.toLowerCase())}`, maximise)}</div>`;
  };
  const reset = (): void =>
    state.apply(withSettings, { across: undefined, down: undefined, maximise: undefined });
  const concealer = checkbox("Conceal the exact answers", conceal, (on) =>
    state.apply(withSettings, { conceal: on }),
  );
  const turn = (on: boolean): void => state.edit(withSettings, { from: on ? "bottom" : "top" });
  if (hasSwitch)
    return html`<div class="group">${checkbox("List orders from the bottom up", state.scene.from === "bottom", turn)}${concealer}</div>`;
  return html`<div class="group">
    ${listedPanels(state.scene).map(panel)}
    <div class="together">${checkbox("Steps and charts together", down !== undefined, (on) => state.apply(withSettings, { down: on ? 50 : undefined }))}</div>
    ${concealer}
    ${across || down ? html`<div class="commands">${quietButton("Reset the sizes", reset)}</div>` : nothing}
  </div>`;
}

export function stageSwitch(staging: Staging): TemplateResult {
  const half = (stage: Stage, word: string, noun: string): TemplateResult =>
    html`<button aria-label="${word} ${noun}" aria-pressed=${staging.stage === stage} @click=${() => staging.choose(stage)}>${word}<span>${noun}</span></button>`;
  return html`<div class="stages" role="group" aria-label="Stage">${half("one", "One", "sample")}${half("many", "Many", "samples")}</div>`;
}

/** A page may slot in a link, to stand first among the experiments. */
export function panelSwitch(state: SceneState, turned: Switch): TemplateResult {
  const part = (panel: Panel, index: number): TemplateResult =>
    html`<button aria-pressed=${switchedPanel(turned, state.scene) === panel}
      @click=${() => state.apply(withSettings, { [turned.setting]: index ? panel : undefined, frame: undefined })}>${PANEL_LIST[panel].title}</button>`;
  return html`<div class="stages" role="group" aria-label="Topic"><slot name="first-${turned.setting}"></slot>${turned.panels.map(part)}</div>`;
}

/** What a panel that stands alone has in the place of the lab's question. */
export function subject(scene: Scene, question: string | undefined): TemplateResult {
  return html`<p class="question">${question ?? clipped(subjectOf(scene), 60)}</p>${question ? nothing : html`<slot name="search"></slot>`}`;
}

function subjectOf({ name, label, drawing }: Scene): string {
  return name ?? label ?? `A poset of ${plural(drawing.points.length, "element")}`;
}

export function question(scene: Pick<Scene, "drawing" | "from">): TemplateResult {
  const [before, after] = questionOn(scene).split("orders");
  return html`<p class="question">${before}${term("orders", worded(scene.from, MEANINGS.extension))}${after}</p><slot name="invitation"></slot>`;
}

/** The bar of the projector view. */
export function presenterBar(
  state: SceneState,
  myPosets: MyPosetsMenu | undefined,
  tools: unknown,
  { layout, question }: { layout: { standsAlone: boolean }; question: string | undefined },
): TemplateResult {
  const { conceal, name, label } = state.scene;
  const title = layout.standsAlone
    ? (name ?? question ?? subjectOf(state.scene))
    : (name ?? label ?? worded(state.scene.from, "In how many orders can they be listed, top first?"));
  return html`<div class="bar"><b class="scene-name">${clipped(title, 80)}</b><div class="tools">
    <button class="quiet concealer" @click=${() => state.apply(withSettings, { conceal: !conceal })}>${conceal ? "Reveal answers" : "Conceal answers"}</button>${tools}
    ${myPosets ? html`${iconButton("previous", "Previous scene", () => myPosets.turn(-1))}${iconButton("next", "Next scene", () => myPosets.turn(1))}` : nothing}
  </div></div>`;
}
