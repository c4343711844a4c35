// One page of small diagrams, each of which opens in Explore.
import { html, type TemplateResult } from "lit";
import { thumbnail } from "../../diagram/thumbnail.ts";
import type { Method, Tile } from "../../generated/hasse_lab.js";
import { plural, powerText, unbroken } from "../../ui/words.ts";
import { exploreLink } from "./page.ts";

export const TILES_ON_A_PAGE = 72;

export interface Wall {
  method: Method;
  tiles: (Tile & { orders: number; variance: number })[];
}

export function varianceText(variance: number): string {
  if (variance === 0) return "0";
  return Number.isFinite(variance) ? unbroken(powerText(Math.log10(variance), 3)) : "over 10³⁰⁸";
}

export function wallOf({ method, tiles }: Wall): TemplateResult {
  const tile = ({ drawing, text, orders, variance }: Wall["tiles"][number]): TemplateResult =>
    html`<li><a href=${exploreLink(text, "relations", method)} title=${text}>
      ${thumbnail(drawing)}
      <span class="figures">
        <span>${plural(orders, "order")}</span>
        <span class="inked">${variance === 0 ? "exact" : `variance ${varianceText(variance)}`}</span>
      </span>
    </a></li>`;
  // Next scrolls the wall under the pointer, where the second half of a double click would open a poset.
  const clicked = (event: MouseEvent): void => {
    if (event.detail > 1) event.preventDefault();
  };
  return html`<ul class="wall" aria-label="Posets" tabindex="-1" @click=${clicked}>${tiles.map(tile)}</ul>`;
}

export function pager(page: number, pages: number, turn: (page: number) => void): TemplateResult {
  const button = (text: string, to: number): TemplateResult => {
    const exists = to >= 1 && to <= pages;
    const pressed = ({ detail }: MouseEvent): void => {
      // The second half of a double click would skip a page.
      if (!exists || detail > 1) return;
      turn(to);
      const wall = document.querySelector<HTMLElement>(".wall");
      wall?.focus({ preventScroll: true });
      document.querySelector(".answer")?.scrollIntoView({ block: "nearest" });
    };
    return html`<button aria-disabled=${!exists} @click=${pressed}>${text}</button>`;
  };
  return html`<nav class="line pages" aria-label="Pages of posets">
    ${button("Previous", page - 1)}<span>Page ${page} of ${pages}</span>${button("Next", page + 1)}
  </nav>`;
}
