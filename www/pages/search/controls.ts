// The controls that the tools share.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { checkbox } from "../../ui/checkbox.ts";
import { advised } from "../../ui/refusal.ts";
import { messageOf } from "../../workers/errors.ts";
import type { Address, Changes } from "./address.ts";

export function typedIn({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

/** One choice of a few, all in sight. `choices` gives each one's title. */
export function segments(
  label: string,
  choices: Record<string, string>,
  chosen: string,
  choose: (choice: string) => void,
): TemplateResult {
  const segment = ([choice, title]: [string, string]): TemplateResult =>
    html`<label><input type="radio" name=${label} .checked=${live(choice === chosen)} @change=${() => choose(choice)}>${title}</label>`;
  return html`<div class="segments" role="radiogroup" aria-label=${label}>${Object.entries(choices).map(segment)}</div>`;
}

export function menu(
  label: string,
  choices: Record<string, string>,
  chosen: string,
  choose: (choice: string) => void,
): TemplateResult {
  const option = ([choice, title]: [string, string]): TemplateResult =>
    html`<option value=${choice} .selected=${live(choice === chosen)}>${title}</option>`;
  return html`<select aria-label=${label} @change=${(event: Event) => choose(typedIn(event))}>${Object.entries(choices).map(option)}</select>`;
}

/** A box for one line of notation. */
export function formulaBox(
  label: string,
  text: string,
  isFaulty: boolean,
  typed: (text: string) => void,
  placeholder?: string,
): TemplateResult {
  return html`<input class="formula" aria-label=${label} spellcheck="false" autocapitalize="off" autocomplete="off"
    placeholder=${placeholder ?? nothing} aria-invalid=${isFaulty} .value=${live(text)} @input=${(event: Event) => typed(typedIn(event))}>`;
}

export function splitting(address: Address): TemplateResult {
  return checkbox("Split into parts (Algorithm 2)", address.isOn("recursive"), (on) =>
    address.set({ recursive: on ? "true" : undefined, page: undefined }),
  );
}

/** Ready-made questions, each under its title. */
export function starters(address: Address, heading: string, list: Record<string, Changes>): TemplateResult {
  const starter = ([title, changes]: [string, Changes]): TemplateResult => {
    const start = (): void => {
      address.set(changes);
      scrollTo(0, 0);
    };
    return html`<button class="quiet link" @click=${start}>${title}</button>`;
  };
  return html`<div class="starters"><h3>${heading}</h3>${Object.entries(list).map(starter)}</div>`;
}

export function problem(error: unknown): unknown {
  return error === undefined
    ? nothing
    : html`<p class="problem" role="alert">${advised(messageOf(error))}</p>`;
}
