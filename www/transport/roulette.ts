// The bar from 0 to 1, cut in proportion to the weights, on which the random number lands.
import type { WalkStep } from "../generated/hasse_lab.js";
import { label, lines, type Mark, pill, textWidth } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { isForced } from "../state/beat.ts";
import { clipped } from "../ui/words.ts";

const MIDDLE = 14;
const HEIGHT = 24;

export function rouletteMarks(
  step: WalkStep,
  decided: boolean,
  names: string[],
  ink: Ink,
  width: number,
): Mark[] {
  const x = (share: number): number => 6 + share * (width - 12);
  const marks: Mark[] = [
    pill({ x: width / 2, y: MIDDLE }, width - 12, HEIGHT, {
      radius: 4,
      fill: "background",
      stroke: "border",
    }),
  ];
  for (const { element, start, probability, chance } of step.branches) {
    const room = x(probability) - x(0);
    const centre = { x: x(start + probability / 2), y: MIDDLE };
    const chosen = decided && element === step.chosen;
    const name = clipped(names[element], 10);
    const text = [chance === "1" ? name : `${name}: ${chance}`, name].find(
      (candidate) => textWidth(candidate, 13) < room - 4,
    );
    marks.push(
      pill(centre, Math.max(room, 1), HEIGHT, {
        radius: Math.min(4, room / 2),
        fill: chosen ? ink : "background",
        stroke: chosen ? ink : "line",
      }),
    );
    if (text)
      marks.push(label(text, centre, { size: 13, fill: chosen ? "background" : "text", bold: chosen }));
  }
  if (!decided || step.draw === undefined || isForced(step)) return marks;
  const tip = { x: x(step.draw), y: MIDDLE + HEIGHT / 2 - 3 };
  const base = MIDDLE + HEIGHT / 2 + 8;
  const leftward = step.draw > 0.5;
  // Cut, not rounded: a random number is always below 1.
  const drawn = (Math.floor(step.draw * 100) / 100).toFixed(2);
  return [
    ...marks,
    lines([[tip, { x: tip.x - 6, y: base }, { x: tip.x + 6, y: base }]], {
      fill: "text",
      stroke: "surface",
      tag: "draw",
    }),
    label(
      width > 280 ? `random number ${drawn}` : `drew ${drawn}`,
      { x: tip.x + (leftward ? -10 : 10), y: base },
      { size: 11.5, fill: "muted", anchor: leftward ? "end" : "start" },
    ),
  ];
}
