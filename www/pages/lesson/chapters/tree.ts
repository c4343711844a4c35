// Chapter 2: the decision tree, and Knuth's estimate from one path.
import { byNumber } from "../answer.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { estimateOf, UNIFORM } from "../subject.ts";

export async function tree(chapter: Chapter): Promise<Marker> {
  const subject = await chapter.subject("asked");
  const walk = await subject.walk(UNIFORM, chapter.part("asked").dataset.path?.split(" "));
  const count = await subject.count();
  const choices = walk.steps.map((step) => step.branches.map(({ element }) => subject.names[element]).sort());
  chapter.say({
    path: subject.written(walk.order),
    factors: walk.steps.map((step) => step.factor).join(" × "),
    estimate: walk.estimate.figure,
    count: count.figure,
    firstChoices: choices[0].join(", "),
    firstFactor: walk.steps[0].factor,
    choices: choices.map((names) => `{${names.join(",\u00a0")}}`).join(", then "),
  });
  return byNumber({ right: estimateOf(walk), count: Number(count.digits) });
}
