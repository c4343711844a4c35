// Chapter 2: the decision tree, and Knuth's estimate from one path.

import { stillTree } from "../figures/tree.ts";
import { showWalks } from "../figures/walk.ts";
import type { Chapter } from "../parts/chapter.ts";
import { UNIFORM } from "../parts/poset.ts";

export async function tree(chapter: Chapter): Promise<void> {
  await showWalks(chapter.part("walks"), await chapter.poset("walks"), UNIFORM, true);
  const poset = await chapter.poset("question");
  const { order, estimate } = await poset.walk(UNIFORM, chapter.part("question").dataset.path?.split(" "));
  chapter.fillBlanks({
    path: poset.written(order),
    estimate: estimate.figure,
    count: (await poset.count()).figure,
  });
  chapter.draw("asked", stillTree(await poset.leaves(UNIFORM), poset.names, "uniform", order));
  await chapter.ask("estimate");
}
