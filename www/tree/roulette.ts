// The bar from 0 to 1, cut in proportion to the weights, on which the random number lands.
import type { WalkStep } from "../generated/hasse_lab.js";
import { label, lines, type Mark, pill } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";

const HEIGHT = 7;

export function rouletteMarks(
  step: WalkStep,
  isDecided: boolean,
  ink: Ink,
  { left, right, y }: { left: number; right: number; y: number },
): Mark[] {
  const x = (share: number): number => left + share * (right - left);
  const pieces = step.branches.map(({ element, start, probability }) => {
    const width = Math.max(0.5, probability * (right - left) - 2);
    const fill = isDecided && element !== step.chosen ? "line" : ink;
    const opacity = isDecided && element === step.chosen ? 1 : 0.45;
    return pill({ x: x(start + probability / 2), y }, width, HEIGHT, {
      radius: Math.min(2, width / 2),
      fill,
      opacity,
      tag: "piece",
    });
  });
  // The choices that are not listed have no piece of their own.
  const rest = step.unlisted ? [lines([[0, 1].map((end) => ({ x: x(end), y }))], { stroke: "line" })] : [];
  if (!isDecided || step.draw === undefined) return [...rest, ...pieces];
  const tip = { x: x(step.draw), y: y + HEIGHT / 2 + 1 };
  const corners = [-4, 4].map((offset) => ({ x: tip.x + offset, y: tip.y + 7 }));
  const isLeftward = step.draw > 0.5;
  // Cut, not rounded: a random number is always below 1.
  const drawn = (Math.floor(step.draw * 100) / 100).toFixed(2);
  return [
    ...rest,
    ...pieces,
    lines([[tip, ...corners]], { fill: "text", tag: "draw" }),
    label(
      `drew ${drawn}`,
      { x: tip.x + (isLeftward ? -8 : 8), y: tip.y + 6 },
      { size: 11, fill: "muted", anchor: isLeftward ? "end" : "start" },
    ),
  ];
}
