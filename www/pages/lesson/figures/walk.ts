// One walk after another, with a single button that takes the next step.
import { html, render } from "lit";
import { picture } from "../../../diagram/still.ts";
import type { Method, WalkStep } from "../../../generated/hasse_lab.js";
import type { Ink } from "../../../picture/palette.ts";
import { equalsText } from "../../../ui/words.ts";
import { branchTaken, type LessonPoset } from "../parts/poset.ts";
import { stillTree } from "./tree.ts";

/** With `tree`, the figure is for a reader who has not yet met weights. */
export async function showWalks(
  frame: HTMLElement,
  poset: LessonPoset,
  method: Method,
  tree = false,
): Promise<void> {
  const { drawing, names } = poset;
  const ink = method.importance as Ink;
  const leaves = tree ? await poset.leaves(method) : [];
  const isEven = method.importance === "uniform";
  let sample = 0;
  let depth = 0;
  let walk = await poset.walk(method);

  // Left unreduced, so that the weights can be found in it.
  const factor = (step: WalkStep): string =>
    method.importance === "descendants" ? `${step.total}/${branchTaken(step).weight}` : step.factor;
  const sentenceOn = (step: WalkStep): string => {
    const name = names[step.chosen];
    const { chance, weight } = branchTaken(step);
    const split = step.split
      ? `The pieces interleave in ${step.split.formula} = ${step.split.factor} ways. Then, in one piece: `
      : "";
    if (!isEven) return `${name} had weight ${weight} out of ${step.total}, so multiply by ${factor(step)}.`;
    return (
      split +
      (step.branches.length > 1
        ? `${name} was picked from ${step.branches.length} choices, with chance ${chance}. Multiply by ${step.factor}.`
        : `${name} was the only choice.`)
    );
  };
  const advance = async (): Promise<void> => {
    if (depth < names.length) depth++;
    else {
      walk = await poset.walk(method, [], ++sample);
      depth = 0;
    }
    draw();
  };
  const draw = (): void => {
    const taken = walk.steps.slice(0, depth);
    const last = walk.steps[depth - 1];
    const deleted = taken.map(({ chosen }) => chosen);
    const marked = walk.steps[depth]?.branches.map(({ element }) => element);
    const factors = taken.flatMap((step) => [...(step.split ? [step.split.factor] : []), factor(step)]);
    const product = `${factors.join(" × ") || 1}${factors.length > 1 ? ` ${equalsText(last.product)}` : ""}`;
    const opening = `The ringed elements are maximal${walk.steps[0].split ? " in the piece that goes first" : ""}.`;
    render(
      html`<div class="pair">${picture(drawing, isEven ? { deleted, marked, ink } : { walk, depth, ink })}${tree ? stillTree(leaves, names, ink, deleted) : ""}</div>
        <div class="control"><button class="primary" @click=${advance}>${depth < names.length ? "Step" : "Another walk"}</button>
          <p role="status">${last ? sentenceOn(last) : opening}<br>
            <b class="ink-accent">${depth < names.length ? "So far" : "Estimate"}: ${product}</b></p></div>`,
      frame,
    );
  };
  draw();
}
