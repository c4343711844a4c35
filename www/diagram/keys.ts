// Drawing with the keyboard, and what a screen reader hears of the diagram.

import type { Drawing, Point } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { namesOf, type Scene } from "../state/scene.ts";
import type { Stepper } from "../state/stepper.ts";
import { worded } from "../ui/ends.ts";
import { listed } from "../ui/words.ts";
import { covers, neighbour } from "./geometry.ts";
import type { Mode } from "./lens.ts";
import type { Tools } from "./tools.ts";

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const NUDGE = 20;

/** Says whether the key meant anything. */
export function pressInDiagram(
  { key, shiftKey }: KeyboardEvent,
  { state: { scene }, stepper, messages }: Parts<"state" | "stepper" | "messages">,
  tools: Tools,
  { editable, lens }: Mode,
): boolean {
  const { selected, pending } = tools;
  const arrow = ARROWS[key];
  const count = namesOf(scene).length;
  const visit = (element: number | undefined): void => {
    if (element === undefined || count === 0) return;
    tools.select({ elements: [element] });
    messages.announce(describeElement(scene, stepper, element));
  };
  if (arrow && editable && tools.elements.length && (shiftKey || pending?.action === "move")) {
    tools.nudge(tools.elements, { x: NUDGE * arrow.x, y: NUDGE * arrow.y });
  } else if (arrow) visit(selected === undefined ? 0 : neighbour(scene.drawing, selected, arrow));
  else if (key === "]") visit(((selected ?? -1) + 1) % count);
  else if (key === "[") visit(((selected ?? 0) + count - 1) % count);
  else if (key === "Escape" && (tools.selection || pending)) tools.cancel();
  else if (key === "Escape") return lens?.choose([]) ?? false;
  else if ((key === "Enter" || key === " ") && selected !== undefined) {
    if (pending) tools.finishWith(selected);
    else if (lens) lens.press(selected);
    else void stepper.pick(selected);
  } else if (!editable) return false;
  else if (key === "a") void tools.addAndSelect();
  else if (key === "l") tools.begin("above");
  else if (key === "x") tools.begin("unrelate");
  else if (key === "n" || key === "F2") tools.begin("rename");
  else if (key === "Delete" || key === "Backspace") tools.removeSelection();
  else return false;
  return true;
}

function describeElement({ drawing, from }: Scene, stepper: Stepper, element: number): string {
  const names = drawing.poset.elements;
  const above = covers(drawing).flatMap(({ upper, lower }) => (lower === element ? [names[upper]] : []));
  const below = covers(drawing).flatMap(({ upper, lower }) => (upper === element ? [names[lower]] : []));
  const weight = stepper.upcoming?.branches.find((branch) => branch.element === element)?.weight;
  const place = stepper.path.indexOf(element) + 1;
  const facts = [
    names[element],
    weight && `${worded(from, "maximal")}, weight ${weight}`,
    place && `deleted at step ${place}`,
    above.length && `below ${listed(above, 8)}`,
    below.length && `above ${listed(below, 8)}`,
  ];
  return `${facts.filter(Boolean).join("; ")}.`;
}

export function describeDiagram(drawing: Drawing): string {
  const names = drawing.poset.elements;
  const relations = covers(drawing).map(({ upper, lower }) => `${names[upper]} is above ${names[lower]}`);
  return `Elements: ${listed(names, 100) || "none"}. Relations: ${listed(relations, 200, "; ") || "none"}.`;
}
