// Chapter 2: the decision tree, and Knuth's estimate from one path.
import { readNumber } from "../../../generated/hasse_lab.js";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { UNIFORM } from "../parts/poset.ts";

export async function tree(chapter: Chapter): Promise<Marker> {
  const poset = await chapter.poset("asked");
  const walk = await poset.walk(UNIFORM, chapter.part("asked").dataset.path?.split(" "));
  const count = await poset.count();
  const choices = walk.steps.map((step) => step.branches.map(({ element }) => poset.names[element]).sort());
  chapter.say({
    path: poset.written(walk.order),
    factors: walk.steps.map((step) => step.factor).join(" × "),
    estimate: walk.estimate.figure,
    count: count.figure,
    firstChoices: choices[0].join(", "),
    firstFactor: walk.steps[0].factor,
    choices: choices.map((names) => `{${names.join(",\u00a0")}}`).join(", then "),
  });
  return byNumber({ right: readNumber(walk.estimate.label), count: Number(count.digits) });
}
