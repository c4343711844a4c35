// The line under the diagram: a hint, or what can be done with the selection.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Parts } from "../state/model.ts";
import { coverCount } from "../state/poset.ts";
import { namesOf, type Scene } from "../state/scene.ts";
import type { Stepper } from "../state/stepper.ts";
import { worded } from "../ui/ends.ts";
import { quietButton } from "../ui/icons.ts";
import { clipped, grouped } from "../ui/words.ts";
import { MOST_COVERS } from "./geometry.ts";
import type { Mode } from "./lens.ts";
import type { Tools } from "./tools.ts";

function focusAndSelect(input: Element | undefined): void {
  // Lit calls this before the input is in the page.
  queueMicrotask(() => {
    (input as HTMLInputElement | undefined)?.focus({ preventScroll: true });
    (input as HTMLInputElement | undefined)?.select();
  });
}

/** `done` hands the focus back to the diagram, since these controls vanish once they are used. */
export function strip(
  { state: { scene }, stepper }: Parts<"state" | "stepper">,
  tools: Tools,
  { editable, lens }: Mode,
  done: () => void,
): TemplateResult {
  const { selection, pending } = tools;
  const button = (text: string, act: () => void): TemplateResult =>
    quietButton(text, () => {
      done();
      act();
    });
  const name = (element: number): string => clipped(namesOf(scene)[element], 14);
  if (pending?.action === "rename")
    return renaming(namesOf(scene)[pending.element], tools, pending.element, done);
  if (pending) return html`<span>${tools.prompt}</span>${button("Cancel", () => tools.cancel())}`;
  if (!selection || !editable)
    return html`<span class="hint">${lens ? "" : hint(scene, stepper, editable)}</span>`;
  const remove = button("Remove", () => tools.removeSelection());
  if ("upper" in selection)
    return html`<b>${name(selection.upper)} &gt; ${name(selection.lower)}</b>${remove}`;
  const element = tools.selected;
  if (element === undefined) return html`<b>${tools.describe(selection.elements)}</b>${remove}`;
  const choose = (): void => {
    tools.select(undefined);
    void stepper.pick(element);
  };
  return html`<b>${name(element)}</b>${!lens && stepper.offers(element) ? button("Choose next", choose) : nothing}
    ${button("Rename", () => tools.begin("rename"))} ${button("Put above…", () => tools.begin("above"))}
    ${button("Move…", () => tools.begin("move"))} ${remove}`;
}

function hint({ drawing, source, from }: Scene, stepper: Stepper, editable: boolean): string {
  const total = coverCount(drawing.poset);
  if (total > MOST_COVERS) return `Only ${grouped(MOST_COVERS)} of the ${grouped(total)} covers are drawn.`;
  const { branches = [], unlisted = 0 } = stepper.upcoming ?? {};
  if (unlisted)
    return `Only ${branches.length} of the ${grouped(branches.length + unlisted)} ${worded(from, "maximal")} elements show their weights.`;
  const offers = source?.offers ?? [];
  const format = source?.format;
  const taken = editable || format === "relations" ? undefined : offers.find(({ name }) => name === format);
  if (taken) return `This poset’s text has ${offers.length} readings. It was read as “${taken.title}”.`;
  const verb = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
  if (!editable)
    return stepper.upcoming ? `${verb} a ${worded(from, "maximal")} element to choose it by hand.` : "";
  return `${verb} to add, drag to relate.`;
}

function renaming(name: string, tools: Tools, element: number, done: () => void): TemplateResult {
  const finish = async (input: HTMLInputElement | null): Promise<void> => {
    if (!input) tools.cancel();
    // A refused name keeps the focus, or the keys that mend it would be taken for the diagram's commands.
    input?.focus();
    if (input && !(await tools.rename(element, input.value))) return;
    // The box has gone by now. If the user has put the focus elsewhere meanwhile, it stays there.
    if (!input || input.matches(":focus") || document.activeElement === document.body) done();
  };
  // Not a form, which a sandboxed frame would refuse to submit.
  const pressed = (event: KeyboardEvent): void => {
    if ((event.key !== "Enter" && event.key !== "Escape") || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    void finish(event.key === "Enter" ? (event.target as HTMLInputElement) : null);
  };
  // Leaving the box takes up the name too. Its own buttons leave the focus in it, so that Cancel does cancel.
  const left = ({ target, relatedTarget }: FocusEvent): void => {
    const input = target as HTMLInputElement;
    const isToButtons =
      relatedTarget instanceof Element && relatedTarget.parentElement === input.closest(".strip");
    if (tools.pending?.action === "rename" && !isToButtons) void tools.rename(element, input.value);
  };
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<label>Name <input .value=${name} ${ref(focusAndSelect)} @keydown=${pressed} @blur=${left}></label>
    <button class="quiet" @mousedown=${keepFocus} @click=${(event: Event) => finish((event.target as Element).parentElement?.querySelector("input") ?? null)}>Rename</button>
    <button class="quiet" @mousedown=${keepFocus} @click=${() => finish(null)}>Cancel</button>`;
}
