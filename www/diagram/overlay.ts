// What changes with every move of the pointer, and so is kept out of the diagram's picture.
import { corners, lines, type Mark, pill } from "../picture/marks.ts";
import type { Parts } from "../state/model.ts";
import { covers } from "./geometry.ts";
import type { DiagramPointer } from "./pointer.ts";
import type { Tools } from "./tools.ts";

export function overlay(
  { state, pointed, messages }: Parts<"state" | "pointed" | "messages">,
  { selection, elements, pending }: Tools,
  { dragged, box }: DiagramPointer,
  { scale, boost }: { scale: number; boost: number },
): Mark[] {
  const { drawing } = state.scene;
  const ring = (element: number | undefined, stroke: "accent" | "warning", opacity = 1): Mark[] => {
    const shape = element === undefined ? undefined : drawing.shapes[element];
    if (element === undefined || !shape) return [];
    const paint = {
      radius: 17 * boost + 5,
      stroke,
      strokeWidth: Math.max(3, 2 / scale),
      opacity,
      tag: "ring",
    };
    return [pill(drawing.points[element], boost * shape.width + 9, boost * shape.height + 9, paint)];
  };
  const chain = messages.notice?.chain ?? [];
  const along = (isEnd: (element: number) => boolean, stroke: "accent" | "warning", tag: string): Mark =>
    lines(
      covers(drawing).flatMap(({ upper, lower, line }) => (isEnd(upper) && isEnd(lower) ? [line] : [])),
      { stroke, strokeWidth: 7, opacity: 0.4, tag },
    );
  const marks = [
    ...(chain.length ? [along((end) => chain.includes(end), "warning", "chain")] : []),
    ...(selection && "upper" in selection
      ? [along((end) => end === selection.upper || end === selection.lower, "accent", "selected cover")]
      : []),
    ...chain.flatMap((element) => ring(element, "warning")),
    ...ring(pointed.value, "accent", 0.45),
    ...elements.flatMap((element) => ring(element, "accent")),
    ...ring(pending?.element, "accent"),
    ...(box ? [lines([corners(box)], { fill: "accent", opacity: 0.15 })] : []),
  ];
  if (!dragged || dragged.element >= drawing.points.length) return marks;
  const { element, others, at, target } = dragged;
  const from = drawing.points[element];
  const ghost = (carried: number): Mark => {
    const { x, y } = drawing.points[carried];
    const { width, height } = drawing.shapes[carried];
    const paint = { radius: 17, fill: "accent", opacity: 0.25 } as const;
    return pill({ x: x + at.x - from.x, y: y + at.y - from.y }, width, height, paint);
  };
  const band = [from, target === undefined ? at : drawing.points[target]];
  return [
    ...marks,
    lines([band], { stroke: "accent", strokeWidth: 2.2, dashed: target === undefined, opacity: 0.8 }),
    ...(target === undefined ? [element, ...others].map(ghost) : ring(target, "accent")),
  ];
}
