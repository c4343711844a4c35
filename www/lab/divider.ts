// The line between two panels, which a drag or the arrow keys move.

import { html, type TemplateResult } from "lit";
import { withSettings } from "../state/actions.ts";
import type { SceneState } from "../state/scene-state.ts";

const LEAST = 15;
const MOST = 85;
const NUDGE = 3;

const AXES = {
  across: { label: "Width of the diagram", orientation: "vertical", less: "ArrowLeft", more: "ArrowRight" },
  down: {
    label: "Height above the estimates",
    orientation: "horizontal",
    less: "ArrowUp",
    more: "ArrowDown",
  },
};

/** `percent` is the share of the room that lies before it. */
export function divider(state: SceneState, axis: keyof typeof AXES, percent: number): TemplateResult {
  const { label, orientation, less, more } = AXES[axis];
  const set = (to: number | undefined): void =>
    state.apply(withSettings, {
      [axis]: to === undefined ? undefined : Math.round(Math.max(LEAST, Math.min(MOST, to))),
    });
  const pressed = (event: KeyboardEvent): void => {
    const moves = {
      [less]: percent - NUDGE,
      [more]: percent + NUDGE,
      Home: LEAST,
      End: MOST,
      Enter: undefined,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    event.stopPropagation();
    set(moves[event.key]);
  };
  const grabbed = (start: PointerEvent): void => {
    const line = start.currentTarget as HTMLElement;
    const room = line.parentElement?.getBoundingClientRect() ?? new DOMRect();
    line.setPointerCapture(start.pointerId);
    start.preventDefault();
    line.onpointermove = ({ clientX, clientY }) => {
      const moved =
        axis === "across" ? (clientX - start.clientX) / room.width : (clientY - start.clientY) / room.height;
      set(percent + 100 * moved);
    };
    line.onlostpointercapture = () => {
      line.onpointermove = null;
    };
  };
  return html`<div class="divider ${axis}" role="separator" tabindex="0" aria-label=${label} aria-orientation=${orientation}
    aria-valuenow=${percent} aria-valuemin="0" aria-valuemax="100" title="Drag to resize, or double-click to reset"
    @keydown=${pressed} @pointerdown=${grabbed} @dblclick=${() => set(undefined)}></div>`;
}
