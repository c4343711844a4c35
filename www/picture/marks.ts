// A picture as plain data. Every view builds one, and the screen, SVG, PNG and TikZ all draw from it.
import type { Point } from "../generated/hasse_lab.js";
import type { Ink } from "./palette.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Paint {
  fill?: Ink;
  /** Makes the fill a faint tint of its ink. */
  pale?: boolean;
  stroke?: Ink;
  strokeWidth?: number;
  dashed?: boolean;
  opacity?: number;
  /** Says what the mark stands for, as `data-mark` on the screen. */
  tag?: string;
}

/** Any number of polylines, or polygons if it has a fill. */
export interface Lines extends Paint {
  kind: "lines";
  lines: Point[][];
}

/** A rounded box about its centre. */
export interface Pill extends Paint, Point {
  kind: "pill";
  width: number;
  height: number;
  radius: number;
}

/** One line of text, centred on `y`. */
export interface Label extends Paint, Point {
  kind: "label";
  text: string;
  size: number;
  fill: Ink;
  anchor?: "start" | "end";
  bold?: boolean;
  /** For mathematics. Other text is in the page's own font. */
  face?: "serif" | "italic";
  /** Clears the lines behind it. */
  halo?: boolean;
  /** What it means, for a tooltip on the screen. */
  tip?: string;
  /** What is drawn in place of the one line, as for a stacked fraction. TikZ sets the text itself. */
  parts?: Mark[];
}

export type Mark = Lines | Pill | Label;

export interface Picture {
  bounds: Box;
  marks: Mark[];
  /** Present on a slide: how many of the marks, at the end, are its title and its key. */
  captions?: number;
}

export function lines(polylines: Point[][], paint: Paint): Lines {
  return { kind: "lines", lines: polylines, ...paint };
}

export function pill(
  { x, y }: Point,
  width: number,
  height: number,
  paint: Paint & { radius?: number },
): Pill {
  return { kind: "pill", x, y, width, height, radius: Math.min(width, height) / 2, ...paint };
}

export function label(text: string, { x, y }: Point, style: Omit<Label, "kind" | "text" | "x" | "y">): Label {
  return { kind: "label", text, x, y, ...style };
}

/** The marks as they are drawn, with a label's parts in its place. */
export function inParts(marks: Mark[]): Mark[] {
  return marks.flatMap((mark) => (mark.kind === "label" && mark.parts) || mark);
}

export function corners({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function union(boxes: Box[]): Box {
  const whole = { ...(boxes[0] ?? { left: 0, top: 0, right: 0, bottom: 0 }) };
  for (const { left, top, right, bottom } of boxes) {
    whole.left = Math.min(whole.left, left);
    whole.top = Math.min(whole.top, top);
    whole.right = Math.max(whole.right, right);
    whole.bottom = Math.max(whole.bottom, bottom);
  }
  return whole;
}

export function grown(box: Box, x: number, y = x): Box {
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Whether any part of a polyline lies in a box. */
export function crosses(line: Point[], box: Box): boolean {
  return line.slice(1).some((to, index) => {
    const from = line[index];
    if (!overlap(box, union([boxAround(from, 0, 0), boxAround(to, 0, 0)]))) return false;
    const sides = corners(box).map(
      ({ x, y }) => (x - from.x) * (to.y - from.y) > (y - from.y) * (to.x - from.x),
    );
    return sides.includes(true) && sides.includes(false);
  });
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function distanceToLine(point: Point, line: Point[]): number {
  const distances = line.slice(1).map((to, index) => {
    const from = line[index];
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const nearest = between(from, to, Math.min(1, Math.max(0, along)));
    return Math.hypot(point.x - nearest.x, point.y - nearest.y);
  });
  return Math.min(...distances);
}

/** A generous guess, which needs no font and so holds for exports too. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if ("/.,:()[]{} !·|il".includes(character)) ems += 0.36;
    else if ("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".includes(character)) ems += 0.46;
    else if ("mwMW×=≈%…".includes(character) || character >= "\u2e80") ems += 1;
    else ems += 0.63;
  }
  return ems * size;
}

export function pathData({ lines: polylines, fill }: Lines): string {
  const pair = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;
  return polylines.map((line) => `M${line.map(pair).join(" ")}${fill ? "Z" : ""}`).join("");
}

export function rounded(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}
