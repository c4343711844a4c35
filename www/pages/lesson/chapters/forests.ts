// Chapter 6: descendants is exact on a forest, which gives a bound on either side of any poset.
import { least } from "d3-array";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { branchTaken } from "../parts/poset.ts";

const DESCENDANTS = { importance: "descendants" };

export async function forests(chapter: Chapter): Promise<Marker> {
  const [forest, bounded] = await Promise.all([chapter.poset("forest"), chapter.poset("figure")]);
  const [walk, count] = await Promise.all([forest.walk(DESCENDANTS), forest.count()]);
  const weights = walk.steps.map(branchTaken).sort((a, b) => a.element - b.element);
  const tightest = least(await bounded.leaves(DESCENDANTS), (leaf) => leaf.forestBound.log10);
  chapter.say({
    size: forest.names.length,
    topWeight: weights[0].weight,
    weights: weights.map(({ weight }) => weight).join(" × "),
    count: count.figure,
    lower: bounded.drawing.lowerBound.figure,
    upper: tightest?.forestBound.figure ?? "",
    boundedCount: (await bounded.count()).figure,
  });
  return byNumber({ right: Number(count.digits) });
}
