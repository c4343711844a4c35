// A still Hasse diagram, whose elements may be buttons.
import { html, nothing, type TemplateResult } from "lit";
import type { Drawing } from "../generated/hasse_lab.js";
import { grown, type Mark } from "../picture/marks.ts";
import { still } from "../picture/still.ts";
import { clipped, LONGEST_NAME } from "../ui/words.ts";
import { covers } from "./geometry.ts";
import { type DiagramState, diagramPicture } from "./picture.ts";

export interface Pressable {
  press(element: number): void;
  /** The elements that stay pressed, where pressing is a toggle. */
  pressed?: number[];
  /** A drag from one element to another. */
  drag?(from: number, to: number): void;
  /** Drawn behind the diagram. */
  behind?: Mark[];
}

export function picture(
  drawing: Drawing,
  state: Partial<DiagramState> = {},
  pressable?: Pressable,
): TemplateResult {
  const whole = diagramPicture(drawing, { ink: "accent", weightSize: 15, placeSize: 14, ...state });
  const bounds = grown(whole.bounds, pressable?.behind?.length ? 24 : -10, 0);
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const released =
    (from: number) =>
    (event: PointerEvent): void => {
      const root = (event.target as Element).getRootNode() as Document | ShadowRoot;
      const to = root.elementFromPoint(event.clientX, event.clientY)?.getAttribute("data-element");
      if (to && Number(to) !== from) pressable?.drag?.(from, Number(to));
      else if (to && pressable?.drag) pressable.press(from);
    };
  // With the pointer captured, every release counts as a click, so where one may drag only a key's click is heeded.
  // The second half of a double click is heeded only by a toggle.
  const mostClicks = pressable?.drag ? 0 : pressable?.pressed ? Number.POSITIVE_INFINITY : 1;
  const button = (name: string, element: number): TemplateResult => {
    const { x, y } = drawing.points[element];
    const shape = drawing.shapes[element];
    const place = `left:${(100 * (x - bounds.left)) / width}%;top:${(100 * (y - bounds.top)) / height}%;
      width:${(100 * (shape.width + 14)) / width}%;height:${(100 * (shape.height + 14)) / height}%`;
    return html`<button type="button" class=${pressable?.drag ? "spot draggable" : "spot"} data-element=${element} .style=${place}
      aria-label=${clipped(name, LONGEST_NAME)} aria-pressed=${pressable?.pressed?.includes(element) ?? nothing}
      @click=${({ detail }: MouseEvent) => detail > mostClicks || pressable?.press(element)}
      @pointerdown=${({ target, pointerId }: PointerEvent) => pressable?.drag && (target as Element).setPointerCapture(pointerId)}
      @pointerup=${released(element)}></button>`;
  };
  const marks = [...(pressable?.behind ?? []), ...whole.marks];
  return still(
    { bounds, marks },
    inWords(drawing, state.deleted ?? []),
    pressable ? drawing.poset.elements.map(button) : nothing,
  );
}

function inWords(drawing: Drawing, deleted: number[]): string {
  const names = drawing.poset.elements.map((name) => clipped(name, LONGEST_NAME));
  const lines = covers(drawing).map(({ upper, lower }) => `${names[upper]} is above ${names[lower]}`);
  const gone = deleted.length
    ? ` Deleted so far: ${deleted.map((element) => names[element]).join(", ")}.`
    : "";
  return `A diagram of ${names.join(", ")}${lines.length ? `, in which ${lines.join("; ")}` : ""}.${gone}`;
}
