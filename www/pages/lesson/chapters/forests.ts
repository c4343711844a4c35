// Chapter 6: descendants is exact on a forest, which gives a bound on either side of any poset.

import { picture } from "../../../diagram/still.ts";
import { showSamples } from "../figures/another-sample.ts";
import { showWalks } from "../figures/walk.ts";
import type { Chapter } from "../parts/chapter.ts";

const DESCENDANTS = { importance: "descendants" };

export async function forests(chapter: Chapter): Promise<void> {
  await showWalks(chapter.part("walks"), await chapter.poset("walks"), DESCENDANTS);
  await chapter.ask("count");
  const bounded = await chapter.poset("bounds");
  chapter.fillBlanks({ lower: bounded.drawing.lowerBound.figure, count: (await bounded.count()).figure });
  await showSamples(chapter.part("bounds"), bounded, {
    method: DESCENDANTS,
    button: "Another walk",
    picture: (walk) =>
      picture(bounded.drawing, { walk, depth: walk.steps.length, forest: true, ink: "descendants" }),
    caption: ({ order, forestBound }) =>
      `The walk ${bounded.written(order)} keeps the thick lines. That forest has ${forestBound.label} orders.`,
  });
}
