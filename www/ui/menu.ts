// A button that opens a small panel of further controls.
import { html, nothing, type TemplateResult } from "lit";
import { type Icon, icon } from "./icons.ts";

/** With a `picture`, that stands for the name. */
export function menu(
  name: string,
  content: unknown,
  { picture, upward }: { picture?: Icon; upward?: boolean } = {},
): TemplateResult {
  return html`<details class="menu ${upward ? "upward" : ""}" @focusout=${closeIfLeft} @click=${{ capture: true, handleEvent: closeForCommand }}>
    <summary class=${picture ? "square" : "named"} aria-label=${picture ? name : nothing} title=${picture ? name : nothing}>${picture ? icon(picture) : name}</summary>
    <div>${content}</div>
  </details>`;
}

function closeIfLeft({ currentTarget, relatedTarget }: FocusEvent): void {
  const details = currentTarget as HTMLDetailsElement;
  // A press on a label has no related target, or one that is only the lab round the menu.
  if (relatedTarget instanceof Node && !details.contains(relatedTarget) && !relatedTarget.contains(details))
    details.open = false;
}

/** A command first closes its menu, and puts the focus where a dialog can return it. A setting leaves the menu open. */
function closeForCommand({ target, currentTarget }: Event): void {
  const details = currentTarget as HTMLDetailsElement;
  if (!(target as Element).closest(".commands button")) return;
  details.querySelector("summary")?.focus({ preventScroll: true });
  details.open = false;
}

/** Closes the open menus within the event's element, but not one that is being pressed. Says whether any was open. */
export function closeMenus(event: Event): boolean {
  const menus = (event.currentTarget as Element).querySelectorAll<HTMLDetailsElement>(".menu[open]");
  for (const details of menus) {
    const isInside = event.composedPath().includes(details);
    if (isInside && event.type === "keydown") details.querySelector("summary")?.focus();
    if (!isInside || event.type === "keydown") details.open = false;
  }
  return menus.length > 0;
}
