// The lab's pictures as they are exported, each with its key.
import { MOST_COVERS } from "../diagram/geometry.ts";
import { diagramScene } from "../diagram/scene.ts";
import { sampleState } from "../diagram/view.ts";
import { convergenceScene } from "../estimates/convergence.ts";
import { distributionScene } from "../estimates/distribution.ts";
import { grown, type Scene } from "../scene/scene.ts";
import { ROOM_ON_A_SLIDE, slide } from "../scene/slide.ts";
import type { Lab } from "../state/lab.ts";
import { coverCount } from "../state/poset.ts";
import { nameOf } from "../state/scene.ts";
import type { TreeView } from "../tree/view.ts";
import { clipped, grouped, plural } from "../ui/words.ts";

/** A longer path would take seconds to draw, and no page could hold it. */
const MOST_MARKS = 20_000;

export interface Picture {
  name: string;
  title: string;
  /** As a slide, or else cropped and bare. */
  draw(asSlide: boolean): Scene;
}

export function picturesOf(lab: Lab, tree: TreeView): Picture[] {
  const picture = (name: string, title: string, build: () => Scene, key: () => string): Picture => ({
    name,
    title,
    draw(asSlide) {
      const scene = build();
      if (scene.marks.length > MOST_MARKS)
        throw new Error(`This picture is past the limit of ${grouped(MOST_MARKS)} shapes and labels.`);
      if (!asSlide) return { ...scene, bounds: grown(scene.bounds, 6) };
      return slide(scene, `${title}: ${clipped(nameOf(lab.title, lab.names), 60)}`, methodText(lab), key());
    },
  });
  const diagram = (): Scene => {
    if (coverCount(lab.drawing.poset) > MOST_COVERS)
      throw new Error(`A picture holds at most ${grouped(MOST_COVERS)} covers.`);
    return diagramScene(lab.drawing, sampleState(lab));
  };
  const decisions = (): Scene => {
    const { scene } = tree;
    if (!scene) throw new Error(lab.stepper.refusal ?? "The tree is still being worked out.");
    return scene;
  };
  const key = (...parts: (string | false)[]): string => parts.filter(Boolean).join(" ");
  const hasSteps = (): boolean => lab.stepper.depth > 0;
  return [
    picture("Diagram", "Hasse diagram", diagram, () =>
      key(
        "Above a maximal element is its weight.",
        hasSteps() && "A badge gives a deleted element’s place in the order.",
        hasSteps() && lab.shows("forest") && "Thick lines are the spanning forest.",
      ),
    ),
    picture("Tree", "Decision tree", decisions, () =>
      key(
        `On a branch is its chance${lab.sharesShown ? " (true share)" : ""}, and under a leaf its estimate.`,
        hasSteps() && "The path taken is bold.",
        lab.run.samples > 0 && "Shading shows use.",
      ),
    ),
    picture(
      "Convergence",
      "Convergence",
      () => convergenceScene(lab, ...ROOM_ON_A_SLIDE, true),
      () =>
        "Dashed lines are exact values and bounds. The shaded 95% band is drawn only where it can be trusted.",
    ),
    picture(
      "Distribution",
      "Distribution",
      () => distributionScene(lab, ...ROOM_ON_A_SLIDE),
      () =>
        "Each bar is the share of samples that gave such an estimate. The axis of estimates is logarithmic.",
    ),
  ];
}

function methodText({ importance, recursive, seed, run }: Lab): string {
  return `Importance ${clipped(importance, 50)}, Algorithm ${recursive ? 2 : 1}, seed ${seed}, ${plural(run.samples, "sample")}`;
}
