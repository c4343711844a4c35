// What sets one reading of a text apart from the others, in plain words.
import type { PackedPoset } from "../generated/hasse_lab.js";
import { coverCount, coverEnds } from "../state/poset.ts";
import type { Offer } from "../state/source.ts";
import { clipped } from "../ui/words.ts";

export function captionOf(offer: Offer, offers: Offer[]): string {
  const others = offers.flatMap((other) => (other !== offer && other.drawing ? [other.drawing.poset] : []));
  if (!offer.drawing || others.length === 0) return offer.direction;
  const { poset } = offer.drawing;
  const quoted = (name: string): string => `“${clipped(name, 20)}”`;
  const isJoined = (within: PackedPoset, name: string): boolean => pairs(within).flat().includes(name);
  const theirs = others.map((other) => new Set(pairs(other).map((pair) => JSON.stringify(pair))));

  const lone = poset.elements.find(
    (name) => !isJoined(poset, name) && others.every((other) => isJoined(other, name)),
  );
  if (lone !== undefined) return `${quoted(lone)} stands alone.`;
  const whole = poset.elements.find((name) =>
    others.every(({ elements }) => !elements.includes(name) && elements.some((part) => name.includes(part))),
  );
  if (whole !== undefined) return `${quoted(whole)} is one name.`;
  const cover = pairs(poset).find((pair) => theirs.every((covers) => !covers.has(JSON.stringify(pair))));
  return cover ? `${quoted(cover[0])} is above ${quoted(cover[1])}.` : offer.direction;
}

function pairs(poset: PackedPoset): string[][] {
  return Array.from({ length: coverCount(poset) }, (_, index) =>
    coverEnds(poset, index).map((end) => poset.elements[end]),
  );
}
