import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export function checkbox(
  text: string,
  on: boolean,
  set: (on: boolean) => void,
  enabled = true,
): TemplateResult {
  const changed = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label><input type="checkbox" .checked=${live(on)} ?disabled=${!enabled} @change=${changed}>${text}</label>`;
}
