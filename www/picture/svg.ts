// A picture as a standalone SVG or PNG file, in the light colours.

import { fontRules, SANS, SERIF } from "./font.ts";
import { inParts, type Mark, type Picture, pathData, rounded } from "./marks.ts";
import { type Ink, lightColour, PALE } from "./palette.ts";

/** Within what every browser's canvas allows. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
/** The least width of a slide as an SVG. A PNG is three times as fine. */
const SLIDE_WIDTH = 640;

/** The size of the file in pixels. A slide's is exactly 16:9. */
function sizeOf({ bounds, captions }: Picture): [width: number, height: number] {
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const sixteenths = Math.round(Math.max(SLIDE_WIDTH, width) / 16);
  return captions ? [16 * sixteenths, 9 * sixteenths] : [rounded(width), rounded(height)];
}

export function toSvg(picture: Picture, title: string): string {
  const { bounds, marks } = picture;
  const size = sizeOf(picture);
  const width = rounded(bounds.right - bounds.left);
  const height = rounded(bounds.bottom - bounds.top);
  const x = rounded(bounds.left);
  const y = rounded(bounds.top);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="${x} ${y} ${width} ${height}"` +
      ` font-family="${SANS}" text-rendering="geometricPrecision" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<style>${fontRules()}</style>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colour("background")}"/>`,
    ...inParts(marks).map(element),
    "</svg>\n",
  ].join("\n");
}

/** Draws on a canvas, since a content security policy may forbid loading the SVG as an image. */
export function toPng(picture: Picture): Promise<Blob> {
  const { bounds, marks } = picture;
  const [width, height] = sizeOf(picture);
  const fineness = Math.min(
    3,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const scale = (fineness * width) / (bounds.right - bounds.left);
  const canvas = new OffscreenCanvas(Math.ceil(width * fineness), Math.ceil(height * fineness));
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("This browser cannot draw a PNG. Export an SVG instead.");
  pen.fillStyle = colour("background");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, -bounds.left * scale, -bounds.top * scale);
  // Or small type that is enlarged would keep the spacing that it had when small.
  pen.textRendering = "geometricPrecision";
  pen.lineCap = pen.lineJoin = "round";
  for (const mark of inParts(marks)) paint(pen, mark);
  return canvas.convertToBlob();
}

/** For XML and HTML alike. XML cannot hold control characters at all. */
export function escapeMarkup(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text
    .replace(/[&<>"]/g, (character) => entities[character])
    .replace(/(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu, "\uFFFD");
}

function colour(ink: Ink | undefined): string {
  return ink ? lightColour(ink) : "none";
}

function fillOf({ fill, pale }: Mark): string {
  const whitened = (pair: string): string =>
    Math.round(255 - ((255 - Number.parseInt(pair, 16)) * PALE) / 100).toString(16);
  return pale ? colour(fill).replace(/\w\w/g, whitened) : colour(fill);
}

function element(mark: Mark): string {
  const style = [
    `fill="${fillOf(mark)}"`,
    mark.stroke && `stroke="${colour(mark.stroke)}" stroke-width="${rounded(mark.strokeWidth ?? 1)}"`,
    mark.dashed && 'stroke-dasharray="5 5"',
    mark.opacity !== undefined && `opacity="${mark.opacity}"`,
  ]
    .filter(Boolean)
    .join(" ");
  if (mark.kind === "lines") return `<path d="${pathData(mark)}" ${style}/>`;
  if (mark.kind === "pill") {
    const [x, y, width, height] = [
      mark.x - mark.width / 2,
      mark.y - mark.height / 2,
      mark.width,
      mark.height,
    ].map(rounded);
    return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${mark.radius}" ${style}/>`;
  }
  const halo = mark.halo ? ` stroke="${colour("background")}" stroke-width="4" paint-order="stroke"` : "";
  const font = `font-size="${mark.size}" text-anchor="${mark.anchor ?? "middle"}"${mark.bold ? ' font-weight="600"' : ""}`;
  const face = mark.face
    ? ` font-family="${SERIF}"${mark.face === "italic" ? ' font-style="italic"' : ""}`
    : "";
  const place = `x="${rounded(mark.x)}" y="${rounded(mark.y + 0.35 * mark.size)}"`;
  return `<text ${place} ${font}${face} ${style}${halo}>${escapeMarkup(mark.text)}</text>`;
}

function paint(pen: OffscreenCanvasRenderingContext2D, mark: Mark): void {
  pen.globalAlpha = mark.opacity ?? 1;
  pen.fillStyle = fillOf(mark);
  pen.strokeStyle = colour(mark.stroke ?? "background");
  pen.setLineDash(mark.dashed ? [5, 5] : []);
  if (mark.kind === "label") {
    pen.font = `${mark.face === "italic" ? "italic " : ""}${mark.bold ? 600 : 400} ${mark.size}px ${mark.face ? SERIF : SANS}`;
    pen.textAlign = mark.anchor ?? "center";
    pen.lineWidth = 4;
    if (mark.halo) pen.strokeText(mark.text, mark.x, mark.y + 0.35 * mark.size);
    pen.fillText(mark.text, mark.x, mark.y + 0.35 * mark.size);
    return;
  }
  const path = new Path2D(mark.kind === "lines" ? pathData(mark) : undefined);
  if (mark.kind === "pill")
    path.roundRect(mark.x - mark.width / 2, mark.y - mark.height / 2, mark.width, mark.height, mark.radius);
  pen.lineWidth = mark.strokeWidth ?? 1;
  if (mark.fill) pen.fill(path);
  if (mark.stroke) pen.stroke(path);
}
