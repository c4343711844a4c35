// Draws a picture on the page.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { inParts, type Mark, pathData } from "./marks.ts";

export function drawMarks(marks: Mark[]): SVGTemplateResult[] {
  return inParts(marks).map(drawMark);
}

// Colours go by class and the rest by attribute, since a content security policy may forbid inline styles.
function drawMark(mark: Mark): SVGTemplateResult {
  const paint = `fill-${mark.fill ?? "none"} stroke-${mark.stroke ?? "none"}${mark.dashed ? " dashed" : ""}${mark.pale ? " pale" : ""}`;
  const width = mark.strokeWidth ?? 1;
  const opacity = mark.opacity ?? 1;
  const tag = mark.tag ?? nothing;
  switch (mark.kind) {
    case "lines":
      return svg`<path class=${paint} d=${pathData(mark)} stroke-width=${width} opacity=${opacity} data-mark=${tag} />`;
    case "pill":
      return svg`<rect class=${paint} x=${mark.x - mark.width / 2} y=${mark.y - mark.height / 2} width=${mark.width}
        height=${mark.height} rx=${mark.radius} stroke-width=${width} opacity=${opacity} data-mark=${tag} />`;
    case "label":
      return svg`<text class="${paint} ${mark.face ?? ""}${mark.halo ? " halo" : ""}" x=${mark.x} y=${mark.y + 0.35 * mark.size}
        font-size=${mark.size} font-weight=${mark.bold ? 600 : 400} text-anchor=${mark.anchor ?? "middle"}
        opacity=${opacity} data-mark=${tag} data-tip=${mark.tip ?? nothing}>${mark.text}</text>`;
  }
}
