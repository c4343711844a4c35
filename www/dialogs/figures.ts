// The lab's pictures as they are exported, each with its key.

import { MOST_COVERS } from "../diagram/geometry.ts";
import type { Lens } from "../diagram/lens.ts";
import { diagramPicture } from "../diagram/picture.ts";
import { shownState } from "../diagram/view.ts";
import { convergencePicture } from "../estimates/convergence.ts";
import { type DistributionParts, distributionOf, distributionPicture } from "../estimates/distribution.ts";
import { findingsOf } from "../estimates/findings.ts";
import { grown, type Picture } from "../picture/marks.ts";
import { ROOM_ON_A_SLIDE, slide } from "../picture/slide.ts";
import type { Parts } from "../state/model.ts";
import { coverCount } from "../state/poset.ts";
import { type Choices, namesOf, shows, titleOf } from "../state/scene.ts";
import type { TreeView } from "../tree/view.ts";
import { worded } from "../ui/ends.ts";
import { clipped, grouped, plural } from "../ui/words.ts";
import type { Exportable } from "./exportable.ts";

/** A longer path would take seconds to draw, and no page could hold it. */
const MOST_MARKS = 20_000;

export interface ExportedFigure {
  name: string;
  title: string;
  /** As a slide, or else cropped and bare. */
  draw(asSlide: boolean): Picture;
}

/** The views whose pictures are exported as they stand. */
export interface Views {
  readonly tree: TreeView;
  readonly diagram: { readonly lens: Lens | undefined };
  exportables(): Exportable[];
}

export function figuresOf(parts: DistributionParts & Parts<"stepper">, views: Views): ExportedFigure[] {
  const { state, stepper, runner, exact } = parts;
  const { tree } = views;
  const { lens } = views.diagram;
  const picture = (name: string, title: string, build: () => Picture, key: () => string): ExportedFigure => ({
    name,
    title,
    draw(asSlide) {
      const bare = build();
      if (bare.marks.length > MOST_MARKS)
        throw new Error(`This picture is past the limit of ${grouped(MOST_MARKS)} shapes and labels.`);
      if (!asSlide) return { ...bare, bounds: grown(bare.bounds, 6) };
      const { scene } = state;
      return slide(
        bare,
        `${title}: ${clipped(titleOf(scene, namesOf(scene)), 60)}`,
        lens ? "" : methodText(scene, runner.samples),
        key(),
      );
    },
  });
  const diagram = (): Picture => {
    if (coverCount(state.scene.drawing.poset) > MOST_COVERS)
      throw new Error(`A picture holds at most ${grouped(MOST_COVERS)} covers.`);
    return diagramPicture(state.scene.drawing, shownState(state.scene, stepper.instant, lens));
  };
  const decisions = (): Picture => {
    const drawn = tree.picture;
    if (!drawn) throw new Error(stepper.refusal ?? "The tree is still being worked out.");
    return drawn;
  };
  const key = (...parts: (string | false)[]): string => parts.filter(Boolean).join(" ");
  const hasSteps = (): boolean => stepper.depth > 0;
  return [
    picture("Diagram", "Hasse diagram", diagram, () =>
      lens
        ? lens.key
        : key(
            worded(state.scene.from, "Each maximal element has its weight beside it."),
            hasSteps() && "A badge gives a deleted element’s place in the order.",
            hasSteps() && shows(state.scene, "forest") && "Thick lines are the spanning forest.",
          ),
    ),
    ...views
      .exportables()
      .flatMap(({ pictures = [] }) =>
        pictures.map(({ name, draw, key }) => picture(name, name, draw, () => key)),
      ),
    picture("Tree", "Decision tree", decisions, () => {
      const chance = `its chance${exact.sharesShown ? " and true share" : ""}`;
      return {
        path: `Beside a branch is ${chance}. Each factor is one over the chance of the branch taken.`,
        flow: `A branch is as thick as its share of the first ${plural(runner.track().openings.length, "sample")}.`,
        whole: key(
          `On a branch is ${chance}, and under a leaf its estimate.`,
          runner.samples > 0 && "Shading shows use.",
        ),
      }[tree.style];
    }),
    picture(
      "Convergence",
      "Convergence",
      () => convergencePicture(findingsOf(parts), ...ROOM_ON_A_SLIDE),
      () =>
        "Dashed lines are exact values and bounds. The shaded 95% band is drawn only where it can be trusted.",
    ),
    picture(
      "Distribution",
      "Distribution",
      () => distributionPicture(distributionOf(parts), ...ROOM_ON_A_SLIDE),
      () =>
        "Each bar is the share of samples that gave such an estimate. The axis of estimates is logarithmic.",
    ),
  ];
}

function methodText({ importance, recursive, seed, from }: Choices, samples: number): string {
  return `Importance ${clipped(importance, 50)}, Algorithm ${recursive ? 2 : 1}${from ? " from the bottom" : ""}, seed ${seed}, ${plural(samples, "sample")}`;
}
