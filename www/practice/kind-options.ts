import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { exerciseKinds, type Practice } from "../generated/hasse_lab.js";

/** The options of a menu of the kinds of exercise. Without `chosen`, the menu keeps whatever the user picks. */
export function kindOptions(chosen?: Practice): TemplateResult[] {
  return exerciseKinds().map(({ name, title }) =>
    chosen
      ? html`<option value=${name} .selected=${live(name === chosen)}>${title}</option>`
      : html`<option value=${name}>${title}</option>`,
  );
}
