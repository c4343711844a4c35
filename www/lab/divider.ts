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

/** `parts` selects the two boxes, beside the line, that share the room. `percent` is the first one's share. */
export function divider(
  state: SceneState,
  axis: keyof typeof AXES,
  percent: number,
  parts: [string, string],
): TemplateResult {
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
    const [first, second] = parts.map((part) => {
      const box = line.parentElement?.querySelector(`:scope > ${part}`)?.getBoundingClientRect();
      return (axis === "across" ? box?.width : box?.height) ?? 0;
    });
    line.setPointerCapture(start.pointerId);
    start.preventDefault();
    line.onpointermove = ({ clientX, clientY }) => {
      const moved = axis === "across" ? clientX - start.clientX : clientY - start.clientY;
      set((100 * (first + moved)) / (first + second));
    };
    line.onlostpointercapture = () => {
      line.onpointermove = null;
    };
  };
  return html`<div class="divider ${axis}" role="separator" tabindex="0" aria-label=${label} aria-orientation=${orientation}
    aria-valuenow=${percent} aria-valuemin="0" aria-valuemax="100" title="Drag to resize, or double-click to reset"
    @keydown=${pressed} @pointerdown=${grabbed} @dblclick=${() => set(undefined)}></div>`;
}
