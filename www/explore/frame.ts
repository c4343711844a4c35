// What the panels of Explore have in common.
import { html, type TemplateResult } from "lit";
import type { Scene } from "../state/scene.ts";

export function frame(title: string, controls: unknown, body: unknown): TemplateResult {
  return html`<section class="panel explorer" aria-label=${title}>
    <div class="heading"><h2>${title}</h2>${controls}</div><div class="sheet">${body}</div>
  </section>`;
}

export function pressVerb(): string {
  return matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
}

/** How to draw, where that is allowed. */
export function drawingHint({ readonly, present }: Scene): string {
  return readonly || present ? "" : `${pressVerb()} an empty place to add an element, and drag to relate.`;
}
