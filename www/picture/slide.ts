// A picture set on a 16:9 slide, under a title and over a key.
import { label, type Mark, type Picture, textWidth } from "./marks.ts";

/** The slide's size where the picture is drawn at its own. On a Beamer frame, its labels are then about 7 pt. */
const WIDTH = 640;
const HEIGHT = 360;
const HEAD = 50;
const FOOT = 24;
const SIDE = 12;
/** A chart that is drawn at this size fills the slide. */
export const ROOM_ON_A_SLIDE = [WIDTH - 2 * SIDE, HEIGHT - HEAD - FOOT] as const;
/** A small picture is enlarged by at most this much. */
const MOST_ENLARGED = 1.6;

/** The picture keeps its coordinates, and the slide is made as large as it takes to hold it. */
export function slide({ bounds, marks }: Picture, title: string, method: string, key: string): Picture {
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const unit = Math.max(1 / MOST_ENLARGED, width / ROOM_ON_A_SLIDE[0], height / ROOM_ON_A_SLIDE[1]);
  const left = bounds.left - (unit * WIDTH - width) / 2;
  const top = bounds.top - unit * HEAD - (unit * ROOM_ON_A_SLIDE[1] - height) / 2;
  const line = (text: string, y: number, most: number, bold = false): Mark => {
    const size = unit * Math.min(most, ROOM_ON_A_SLIDE[0] / textWidth(text, bold ? 1.05 : 0.95));
    return label(
      text,
      { x: left + unit * SIDE, y: top + unit * y },
      { size, fill: bold ? "text" : "muted", bold, anchor: "start" },
    );
  };
  const captions = [line(title, 18, 16, true), line(method, 37, 11.5), line(key, HEIGHT - 12, 11.5)];
  return {
    bounds: { left, top, right: left + unit * WIDTH, bottom: top + unit * HEIGHT },
    marks: [...marks, ...captions],
    captions: captions.length,
  };
}
