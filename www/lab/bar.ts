// The controls that belong to no panel: the question, the switch between the stages, and the choice of panels.

import { html, nothing, type TemplateResult } from "lit";
import { DEFAULTS } from "../generated/settings.ts";
import { withPanel, withSettings } from "../state/actions.ts";
import { questionOn } from "../state/sayings.ts";
import type { Panel, Scene, Stage } from "../state/scene.ts";
import type { SceneState } from "../state/scene-state.ts";
import type { Staging } from "../state/stage.ts";
import { checkbox } from "../ui/checkbox.ts";
import { worded } from "../ui/ends.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, plural } from "../ui/words.ts";
import { PANEL_LIST, PANELS } from "./panel-list.ts";

/** My posets, which only the lab's own page has. */
export interface MyPosetsMenu {
  /** Whether the browser has failed to store some scene. */
  hasTrouble(): boolean;
  show(): void;
  /** Opens the next scene, or with −1 the one before. */
  turn(by: number): void;
}

/** The part of the More menu that says what is on show. */
export function viewOptions(state: SceneState, hasTopics: boolean): TemplateResult {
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
  if (hasTopics)
    return html`<div class="group">${checkbox("List orders from the bottom up", state.scene.from === "bottom", turn)}${concealer}</div>`;
  return html`<div class="group">
    ${PANELS.map(panel)}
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

export function topicSwitch(state: SceneState): TemplateResult {
  const part = (topic: NonNullable<Scene["topic"]>): TemplateResult =>
    html`<button aria-pressed=${(state.scene.topic ?? "facts") === topic} @click=${() => state.apply(withSettings, { topic: topic === "facts" ? undefined : topic })}>${PANEL_LIST[topic].title}</button>`;
  return html`<div class="stages" role="group" aria-label="Topic">${part("facts")}${part("downsets")}${part("orders")}</div>`;
}

/** What Explore has in the question's place. */
export function subject(scene: Scene): TemplateResult {
  return html`<p class="question">${clipped(subjectOf(scene), 60)}</p><slot name="search"></slot>`;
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
  isExploring: boolean,
): TemplateResult {
  const { conceal, name, label } = state.scene;
  const title = isExploring
    ? subjectOf(state.scene)
    : (name ?? label ?? worded(state.scene.from, "In how many orders can they be listed, top first?"));
  return html`<div class="bar"><b class="scene-name">${clipped(title, 80)}</b><div class="tools">
    ${myPosets ? html`${iconButton("previous", "Previous scene", () => myPosets.turn(-1))}${iconButton("next", "Next scene", () => myPosets.turn(1))}` : nothing}
    <button class="quiet concealer" @click=${() => state.apply(withSettings, { conceal: !conceal })}>${conceal ? "Reveal answers" : "Conceal answers"}</button>${tools}
  </div></div>`;
}
