// Chapter 3: every leaf contributes exactly 1 to the mean.
import { mean, sum } from "d3-array";
import type { Walk } from "../../../generated/hasse_lab.js";
import { grouped } from "../../../ui/words.ts";
import { byNumber } from "../answer.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { showMean } from "../figure.ts";
import { row } from "../rows.ts";
import { branchTaken, estimateOf, UNIFORM } from "../subject.ts";

/** The chance of reaching a leaf, from its branches and not from its estimate: their agreement is the point. */
function chanceOf({ steps }: Walk): number {
  return steps.map(branchTaken).reduce((chance, { probability }) => chance * probability, 1);
}

export async function unbiased(chapter: Chapter): Promise<Marker> {
  showMean(chapter.part("figure"), chapter.part("mean"));
  const subject = await chapter.subject("figure");
  const leaves = await subject.leaves(UNIFORM);
  const count = await subject.count();
  const contribution = (leaf: Walk): number => chanceOf(leaf) * estimateOf(leaf);
  const plainMean = mean(leaves, estimateOf) ?? Number.NaN;
  chapter.say({
    estimates: leaves.map((leaf) => leaf.estimate.label).join(", "),
    count: count.figure,
    total: sum(leaves, contribution),
  });
  const cells = (leaf: Walk): string[] => [
    `1/${grouped(1 / chanceOf(leaf))}`,
    leaf.estimate.label,
    grouped(contribution(leaf)),
  ];
  chapter.draw(
    "leaves",
    leaves.map((leaf) => row(subject.written(leaf.order), cells(leaf))),
  );
  return byNumber({ right: Number(count.digits), plain: plainMean });
}
