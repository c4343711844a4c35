// The outline of a lattice that is too large to draw: one bar for each level, as long as the level is wide.
import type { LevelSizes } from "../generated/hasse_lab.js";
import { boxAround, corners, label, lines, type Picture, textWidth } from "../picture/marks.ts";
import { grouped, roughlyText } from "../ui/words.ts";

const TEXT = 12;
const HEAD = 26;
const LEFT = 64;

export function levelsPicture(
  { levels }: LevelSizes,
  isFromBottom: boolean,
  width: number,
  height: number,
): Picture {
  const size = levels.length - 1;
  const row = Math.min(30, (height - HEAD - TEXT) / levels.length);
  const yAt = (depth: number): number =>
    HEAD + TEXT / 2 + row * (0.5 + (isFromBottom ? size - depth : depth));
  // The widest level is always among those that get a label.
  const stride = Math.ceil((TEXT + 4) / row);
  const widest = levels.findIndex(({ share }) => share === 1);
  const labelled = [...levels.keys()].filter((depth) => (depth - widest) % stride === 0);
  const right = Math.max(...labelled.map((depth) => textWidth(roughlyText(levels[depth].sets), TEXT))) + 16;
  const span = width - LEFT - right;
  const bars = levels.map(({ share }, depth) =>
    corners(
      boxAround({ x: LEFT + span / 2, y: yAt(depth) }, Math.max(1, share * span), row > 5 ? row - 2 : row),
    ),
  );
  const small = { size: TEXT, fill: "muted", anchor: "end" } as const;
  const marks = [
    lines(bars, { fill: "line", tag: "levels" }),
    label("elements", { x: LEFT - 8, y: HEAD / 2 }, small),
    label("sets", { x: width - 4, y: HEAD / 2 }, small),
    ...labelled.flatMap((depth) => [
      label(grouped(isFromBottom ? depth : size - depth), { x: LEFT - 8, y: yAt(depth) }, small),
      label(
        roughlyText(levels[depth].sets),
        { x: width - 4, y: yAt(depth) },
        { ...small, fill: "text", tag: "level" },
      ),
    ]),
  ];
  return { bounds: { left: 0, top: 0, right: width, bottom: HEAD + TEXT + row * levels.length }, marks };
}
