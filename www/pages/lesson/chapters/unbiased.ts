// Chapter 3: every leaf contributes exactly 1 to the mean.
import { grouped } from "../../../ui/words.ts";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { showMean } from "../parts/figure.ts";
import { UNIFORM } from "../parts/poset.ts";
import { row } from "../parts/rows.ts";

export async function unbiased(chapter: Chapter): Promise<Marker> {
  showMean(chapter.part("figure"), chapter.part("mean"));
  const poset = await chapter.poset("figure");
  const [{ leaves, total, plainMean }, count] = await Promise.all([poset.leafTable(UNIFORM), poset.count()]);
  chapter.say({
    estimates: leaves.map(({ estimate }) => grouped(estimate)).join(", "),
    count: count.figure,
    total,
  });
  const rows = leaves.map(({ order, oneIn, estimate, contribution }) =>
    row(order.join(" "), [`1/${grouped(oneIn)}`, grouped(estimate), grouped(contribution)]),
  );
  chapter.draw("leaves", rows);
  return byNumber({ right: Number(count.digits), plain: plainMean });
}
