// What the lab says of its state, to the eye and to a screen reader.
import type { Doubt, PackedPoset, Progress } from "../generated/hasse_lab.js";
import { worded } from "../ui/ends.ts";
import { clipped, figureText, grouped, listed, plural, roughlyText } from "../ui/words.ts";
import { coverCount, coverEnds } from "./poset.ts";
import { type Scene, sampledPoset } from "./scene.ts";

export const DOUBTS: Record<Doubt, string> = {
  fewSamples: "Too few samples for an error bar.",
  fewEffectiveSamples: "Unreliable: a few large samples outweigh all the rest.",
  heavyTail: "Unreliable: the largest samples suggest that larger ones are still to come.",
  starvedBranches:
    "Unreliable: these weights make some branches so unlikely that they may never have been tried.",
  belowLowerBound: "Unreliable: the mean is below the proven lower bound.",
  largeVariance: "Unreliable: the true variance is too large for so few samples.",
};

export function questionOn({ drawing, from }: Pick<Scene, "drawing" | "from">): string {
  const names = drawing.poset.elements;
  const these = names.length > 1 ? `these ${grouped(names.length)} elements` : "the elements";
  return `In how many orders can ${these} be listed, ${worded(from, "top first")}?`;
}

export function meanText({ mean }: Progress): string {
  return mean.error ? figureText(mean) : roughlyText(mean);
}

export function resultText(progress: Progress | undefined): string {
  if (!progress) return "There are no samples yet.";
  const margin = progress.mean.error ? ", with a 95% margin" : "";
  const result = `The mean of ${plural(progress.estimate.samples, "sample")} is ${meanText(progress)}${margin}.`;
  return progress.doubt ? `${result} ${DOUBTS[progress.doubt]}` : result;
}

/** The elements that cover this one and have not been deleted. */
export function stillAbove(poset: PackedPoset, deleted: number[], element: number): number[] {
  const above: number[] = [];
  for (let index = 0; index < coverCount(poset); index++) {
    const [upper, lower] = coverEnds(poset, index);
    if (lower === element && !deleted.includes(upper)) above.push(upper);
  }
  return above;
}

export function whyNotNext(scene: Scene, deleted: number[], element: number): string {
  const poset = sampledPoset(scene);
  const name = (of: number): string => clipped(poset.elements[of], 30);
  if (deleted.includes(element))
    return `${name(element)} was deleted already, at step ${deleted.indexOf(element) + 1} of this sample.`;
  const above = stillAbove(poset, deleted, element).map(name);
  return above.length
    ? `${name(element)} is not ${worded(scene.from, "maximal")}, so it cannot go next: ${listed(above, 4)} ${above.length > 1 ? "are" : "is"} still ${worded(scene.from, "above")} it.`
    : `${name(element)} must wait, since Algorithm 2 is treating another part first.`;
}
