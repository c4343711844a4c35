// Each importance function's marker, so that colour is never the only cue.
import { importanceFunctions, type Point } from "../generated/hasse_lab.js";
import { lines, type Mark } from "../picture/marks.ts";
import type { Family } from "../state/functions.ts";

/** `reach` is the distance of each corner from the centre, by turns. */
type Shape = [corners: number, turn: number, reach: number[]];

const SHAPES = {
  uniform: [4, 0.5, [1]],
  descendants: [16, 0, [0.85]],
  spaces: [3, 0, [1.15]],
  shared: [4, 0, [1.1]],
  race: [8, 0.5, [1.4, 0.5]],
  ideal: [10, 0, [1.3, 0.55]],
  formula: [3, 0.5, [1.15]],
  weights: [5, 0, [1.1]],
} satisfies Record<string, Shape>;

export type FunctionInk = Family | keyof typeof SHAPES;

/** The functions that have no shape above get stars of 6, 7 and more points. */
export function addedShape(name: string, functions: { name: string }[] = importanceFunctions()): Shape {
  const index = functions
    .filter((other) => !(other.name in SHAPES))
    .findIndex((other) => other.name === name);
  return [2 * (index + 6), 0, [1.4, 0.5]];
}

export function marker(ink: FunctionInk, { x, y }: Point, radius = 4.6): Mark {
  const [corners, turn, reach] = (SHAPES as Record<string, Shape>)[ink] ?? addedShape(ink);
  const outline = Array.from({ length: corners }, (_, k) => {
    const angle = (2 * Math.PI * (k + turn)) / corners;
    const distance = radius * reach[k % reach.length];
    return { x: x + distance * Math.sin(angle), y: y - distance * Math.cos(angle) };
  });
  return lines([outline], { fill: ink });
}
