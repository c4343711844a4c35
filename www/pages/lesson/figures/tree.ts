// A whole decision tree, with its chances in the function's colour and its estimates in the accent's, as in the text.
import type { TemplateResult } from "lit";
import type { Walk } from "../../../generated/hasse_lab.js";
import type { Mark } from "../../../picture/marks.ts";
import type { Ink } from "../../../picture/palette.ts";
import { still } from "../../../picture/still.ts";
import { wholeTree } from "../../../tree/nodes.ts";
import { wholeFigure } from "../../../tree/whole.ts";
import { placeWhole } from "../../../tree/whole-layout.ts";

export function stillTree(leaves: Walk[], names: string[], ink: Ink, path: number[] = []): TemplateResult {
  const { bounds, marks } = wholeFigure(placeWhole(wholeTree(leaves), names, 400, 250), {
    names,
    path,
    ink,
    weighing: false,
    openings: [],
  });
  const coloured = (mark: Mark): Mark => {
    if (mark.tag?.startsWith("chance")) return { ...mark, fill: ink };
    return /^(estimate|row title)/.test(mark.tag ?? "") ? { ...mark, fill: "accent" } : mark;
  };
  const description = leaves.map(
    ({ order, estimate }) =>
      `${order.map((element) => names[element]).join(" ")} has the estimate ${estimate.label}`,
  );
  return still(
    { bounds, marks: marks.map(coloured) },
    `A decision tree, in which ${description.join("; ")}.`,
  );
}
