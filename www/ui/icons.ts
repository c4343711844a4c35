import { html, type TemplateResult } from "lit";

/** Outlines on a 16 × 16 grid. */
const ICONS = {
  play: "M4.5 3 12.5 8l-8 5z",
  pause: "M4 3.5h2.5v9H4zM9.5 3.5H12v9H9.5z",
  reset: "M3 8a5 5 0 1 0 1.7-3.8M4.2 1.8v2.8H7",
  undo: "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  fit: "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
  expand: "M9.5 2.5h4v4M13.5 2.5 9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
  close: "M4 4l8 8M12 4l-8 8",
  dice: "M4 2.5h8L13.5 4v8L12 13.5H4L2.5 12V4zM5.5 5.5v.1M8 8v.1M10.5 10.5v.1",
  warning: "M8 2.5 14.2 13.3H1.8zM8 6.6v3M8 11.4v.1",
  shrink: "M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4",
  copy: "M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3",
  bin: "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.6 9h5.8l.6-9",
  previous: "M10 3.5 5.5 8l4.5 4.5",
  more: "M3 8h.1M8 8h.1M13 8h.1",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  sliders: "M2 5h7M12 5h2M2 11h2M7 11h7M10.5 3v4M5.5 9v4",
  next: "M6 3.5 10.5 8 6 12.5",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon icon-${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

/** A button that cannot act stays focusable, so that focus is not lost when it has just been used up. */
export function iconButton(name: Icon, text: string, act: () => void, enabled = true): TemplateResult {
  return html`<button class="quiet square" aria-label=${text} title=${text} aria-disabled=${!enabled}
    @click=${() => enabled && act()}>${icon(name)}</button>`;
}

export function quietButton(text: string, act: () => void): TemplateResult {
  return html`<button class="quiet" @click=${() => act()}>${text}</button>`;
}
