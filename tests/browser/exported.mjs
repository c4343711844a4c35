// What an exported PNG shows, once it is decoded.
import { expect } from "@playwright/test";

/**
 * The PNG and the SVG are drawn by different code, so the browser's picture of the SVG is the reference.
 * `colours` must each fill some pixels of the PNG.
 */
export async function expectPngToShow(page, png, svg, colours) {
  const seen = await page.evaluate(decode, [png.toString("base64"), svg.toString("base64"), colours]);
  expect(seen.magnification).toEqual([3, 3]);
  expect(seen.coloured.map((pixels) => pixels > 100)).toEqual(colours.map(() => true));
  expect(seen.unmatchedInk).toBeLessThan(0.01);
}

async function decode([png, svg, colours]) {
  const [drawn, wanted] = await Promise.all(
    [`png;base64,${png}`, `svg+xml;base64,${svg}`].map(async (data) => {
      const image = Object.assign(new Image(), { src: `data:image/${data}` });
      await image.decode();
      return image;
    }),
  );
  const { width, height } = drawn;
  const [ours, theirs] = [drawn, wanted].map((image) => {
    const pen = new OffscreenCanvas(width, height).getContext("2d");
    pen.drawImage(image, 0, 0, width, height);
    return pen.getImageData(0, 0, width, height).data;
  });
  // Type may fall a pixel or two apart in the two, so ink is matched by any of like colour near it.
  const near = [-4, -2, 0, 2, 4].flatMap((down) =>
    [-4, -2, 0, 2, 4].map((across) => 4 * (down * width + across)),
  );
  const alike = (a, at, b, to, slack) => [0, 1, 2].every((k) => Math.abs(a[at + k] - b[to + k]) <= slack);
  const coloured = colours.map(() => 0);
  const targets = colours.map((hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16)));
  let ink = 0;
  let unmatched = 0;
  for (let at = 0; at < ours.length; at += 4) {
    for (const [one, other] of [
      [ours, theirs],
      [theirs, ours],
    ]) {
      if (Math.min(one[at], one[at + 1], one[at + 2]) > 180) continue;
      ink++;
      if (!near.some((offset) => alike(one, at, other, at + offset, 70))) unmatched++;
    }
    for (const [index, target] of targets.entries()) if (alike(ours, at, target, 0, 2)) coloured[index]++;
  }
  const magnification = [width / wanted.width, height / wanted.height].map(
    (ratio) => Math.round(10 * ratio) / 10,
  );
  return { magnification, coloured, unmatchedInk: unmatched / ink };
}
