// Chapter 3: every leaf contributes exactly 1 to the mean.

import { grouped } from "../../../ui/words.ts";
import { showPile } from "../figures/pile.ts";
import type { Chapter } from "../parts/chapter.ts";
import { UNIFORM } from "../parts/poset.ts";
import { row } from "../parts/rows.ts";

export async function unbiased(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("question");
  const { leaves, total } = await poset.leafTable(UNIFORM);
  chapter.fillBlanks({ estimates: leaves.map(({ estimate }) => grouped(estimate)).join(", "), total });
  const rows = leaves.map(({ order, oneIn, estimate, contribution }) =>
    row(order.join(" "), [`1/${grouped(oneIn)}`, grouped(estimate), grouped(contribution)]),
  );
  chapter.draw("leaves", rows);
  await Promise.all([chapter.ask("mean"), showPile(chapter.part("pile"), poset)]);
}
