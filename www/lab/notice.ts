import { html, nothing } from "lit";
import type { Messages, Notice } from "../state/messages.ts";
import { icon, iconButton, quietButton } from "../ui/icons.ts";
import { advised, excerpt } from "../ui/refusal.ts";
import { LONGEST_TEXT } from "../ui/words.ts";

/** A refusal or a bare remark floats over the diagram. One with more to offer takes room of its own. */
export function isPassing({ tone, actions = [], notes = [] }: Notice): boolean {
  return tone === "problem" || actions.length + notes.length === 0;
}

/** `refocus` is called when the notice's own buttons are about to vanish. `mend` puts a text in the Text panel. */
export function noticeOf(messages: Messages, refocus: () => void, mend?: (text: string) => void): unknown {
  if (!messages.notice) return nothing;
  const { text, tone, notes = [], fault } = messages.notice;
  const actions = [...(messages.notice.actions ?? [])];
  if (mend && fault && fault.text.length <= LONGEST_TEXT)
    actions.push({ label: "Edit it", act: () => mend(fault.text) });
  const closing = (act?: () => void) => (): void => {
    refocus();
    messages.notify(undefined);
    act?.();
  };
  return html`<div class="notice ${tone} ${isPassing(messages.notice) ? "floating" : "standing"}" role="group" aria-label="Notice">
    ${tone === "problem" ? icon("warning") : nothing}
    <div class="scroller" tabindex="0">${tone === "problem" ? advised(text) : text}${fault ? excerpt(fault) : nothing}${notes.length ? html`<ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>` : nothing}</div>
    <div class="actions">${actions.map(({ label, act }) => quietButton(label, closing(act)))}</div>
    ${iconButton("close", "Dismiss", closing())}
  </div>`;
}
