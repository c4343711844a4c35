// A relation as arrows: at one step on the way to its Hasse diagram, or with the witness against an axiom.
import { html, type TemplateResult } from "lit";
import { wholeBox } from "../../diagram/geometry.ts";
import { diagramPicture } from "../../diagram/picture.ts";
import { boxAround, grown, lines, type Mark, union } from "../../picture/marks.ts";
import type { Ink } from "../../picture/palette.ts";
import { drawMarks } from "../../picture/screen.ts";
import type { ArrowDiagram, DrawnArrow } from "./arrows.ts";
import { type Fault, LAST_STEP } from "./verdict.ts";

/** What has just gone leaves a trace, until the next step. */
const TRACE = 0.3;
/** A smaller picture is not blown up to fill the room. */
const LEAST = { width: 300, height: 260 };
/** Sooner than shrink past this, the picture scrolls. */
const LEAST_SCALE = 0.6;

export interface Showing {
  step: number;
  /** Whether the closure's pairs are drawn too. */
  isClosed: boolean;
  fault: Fault | undefined;
}

interface Look {
  ink: Ink;
  strokeWidth: number;
  opacity: number;
  dashed: boolean;
}

function lookOf({ from, to, given, through }: DrawnArrow, { step, isClosed, fault }: Showing): Look {
  if (fault) {
    return fault.pairs.some(([a, b]) => a === from && b === to)
      ? { ink: "warning", strokeWidth: 2, opacity: 1, dashed: !given }
      : { ink: "line", strokeWidth: 1.2, opacity: given ? 0.7 : 0, dashed: false };
  }
  const goesAt = from === to ? 1 : through === undefined ? Number.POSITIVE_INFINITY : 2;
  const isHeavy = !given && step < goesAt;
  const opacity = (!given && !isClosed) || step > goesAt ? 0 : step === goesAt ? TRACE : 1;
  return {
    ink: isHeavy ? "text" : "line",
    strokeWidth: isHeavy ? 1.7 : 1.2,
    opacity,
    dashed: step >= goesAt,
  };
}

export function relationPicture(
  { drawing, arrows }: ArrowDiagram,
  showing: Showing,
  description: string,
): TemplateResult {
  const hasHeads = Boolean(showing.fault) || showing.step < LAST_STEP;
  // Every arrow keeps its marks from step to step, so that it can fade.
  const arrowMarks = arrows.flatMap((arrow): Mark[] => {
    const { ink, ...look } = lookOf(arrow, showing);
    const tag = `${arrow.from} ${arrow.to}`;
    return [
      lines([arrow.line], { ...look, stroke: ink, tag: `arrow ${tag}` }),
      lines([arrow.head], { fill: ink, opacity: hasHeads ? look.opacity : 0, tag: `head ${tag}` }),
    ];
  });
  const { marks } = diagramPicture(drawing, { ink: "warning", marked: showing.fault?.pairs.flat() });
  const reach = arrows.flatMap(({ line }) => line.map((point) => boxAround(point, 10, 10)));
  const box = union([grown(wholeBox(drawing), -20, -10), ...reach]);
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  const view = grown(box, Math.max(0, LEAST.width - width) / 2, Math.max(0, LEAST.height - height) / 2);
  return html`<div class="arrows scroller" tabindex="0" role="group" aria-label="Diagram of the relation">
    <svg class="graphic" viewBox="${view.left} ${view.top} ${view.right - view.left} ${view.bottom - view.top}" role="img"
      aria-label=${description} .style=${`min-width:${LEAST_SCALE * width}px;min-height:${LEAST_SCALE * Math.max(height, 400)}px`}>
      ${drawMarks([...arrowMarks, ...marks.filter(({ kind }) => kind !== "lines")])}
    </svg>
  </div>`;
}

/** The lines that can be seen, for a screen reader. */
export function inWords({ drawing, arrows }: ArrowDiagram, showing: Showing): string {
  const names = drawing.poset.elements;
  const isPresent = (arrow: DrawnArrow): boolean =>
    showing.fault ? arrow.given : lookOf(arrow, showing).opacity === 1;
  const drawn = arrows.filter(isPresent).map(({ from, to }) => `${names[from]} to ${names[to]}`);
  const kind = showing.fault || showing.step < LAST_STEP ? "Arrows" : "Lines up";
  return `A diagram of ${names.join(", ")}. ${kind}: ${drawn.join("; ") || "none"}.`;
}
