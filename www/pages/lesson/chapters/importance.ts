// Chapter 5: importance functions, compared at the first choice.
import type { Branch, WalkStep } from "../../../generated/hasse_lab.js";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { branchTaken } from "../parts/poset.ts";
import { functionRow } from "../parts/rows.ts";

const ASKED_ELEMENT = "b";

export async function importance(chapter: Chapter): Promise<Marker> {
  const poset = await chapter.poset("figure");
  const firstStep = async (importance: string): Promise<WalkStep> =>
    (await poset.walk({ importance }, [ASKED_ELEMENT])).steps[0];
  const asked = (importance: string): Promise<Branch> => firstStep(importance).then(branchTaken);

  const rows = [...chapter.functions.inPaper, "ideal"].map(async (importance) => {
    const chances = (await firstStep(importance)).branches.map(({ probability }) => probability.toFixed(2));
    return functionRow(importance, [...chances, (await poset.variance({ importance })).figure]);
  });
  chapter.draw("functions", await Promise.all(rows));

  const step = await firstStep("descendants");
  const branch = branchTaken(step);
  chapter.say({
    weights: step.branches.map(({ element, weight }) => `${poset.names[element]} has ${weight}`).join(", "),
    chance: branch.chance,
    factor: step.factor,
    share: branch.share ?? "",
  });
  return byNumber({
    right: branch.probability,
    uniform: (await asked("uniform")).probability,
    weight: Number(branch.weight),
    // A weight must be positive, so an element with nothing below it keeps a trace of one.
    selfless: (await asked("d - 0.999999")).probability,
  });
}
