// Two menus that choose two different elements.
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { clipped } from "./words.ts";

/** Choosing the other menu's element swaps the two. */
export function pairMenus(
  names: string[],
  pair: number[],
  choose: (pair: number[]) => void,
  between: string,
): TemplateResult {
  const menu = (side: number): TemplateResult => {
    const changed = ({ target }: Event): void => {
      const element = (target as HTMLSelectElement).selectedIndex;
      choose(pair.includes(element) ? pair.toReversed() : pair.with(side, element));
    };
    const options = (): TemplateResult[] =>
      names.map(
        (name, at) => html`<option .selected=${live(at === pair[side])}>${clipped(name, 20)}</option>`,
      );
    return html`<select aria-label=${side ? "The second element" : "The first element"} @change=${changed}>${guard([names, pair[side]], options)}</select>`;
  };
  return html`${menu(0)} ${between} ${menu(1)}`;
}
