// Taking the pictures, the data and the poset away.
import { html, type TemplateResult } from "lit";
import { MOST_COVERS } from "../diagram/geometry.ts";
import { diagramScene } from "../diagram/scene.ts";
import { sampleState } from "../diagram/view.ts";
import { convergenceScene } from "../estimates/convergence.ts";
import { convergenceRows, distributionRows } from "../estimates/data.ts";
import { distributionScene, requestDistribution } from "../estimates/distribution.ts";
import { grown, type Scene } from "../scene/scene.ts";
import { toPng, toSvg } from "../scene/svg.ts";
import { CODE_POINT, toTikz } from "../scene/tikz.ts";
import type { Lab } from "../state/lab.ts";
import { coverCount } from "../state/poset.ts";
import type { TreeView } from "../tree/view.ts";
import { download, toCsv } from "../ui/download.ts";
import { grouped } from "../ui/words.ts";
import type { Dialog, DialogHost } from "./host.ts";

type Export = [label: string, file: string, make: () => string | Promise<string | Blob>];

const CHART_SIZE = [900, 320] as const;
/** A longer path would take seconds to draw, and no page could hold it. */
const MOST_MARKS = 20_000;

function pictures(name: string, title: string, build: () => Scene): Export[] {
  const scene = (): Scene => {
    const { bounds, marks } = build();
    if (marks.length > MOST_MARKS)
      throw new Error(`This picture is past the limit of ${grouped(MOST_MARKS)} shapes and labels.`);
    return { bounds: grown(bounds, 6), marks };
  };
  return [
    ["SVG", `${name}.svg`, () => toSvg(scene(), title)],
    ["PNG", `${name}.png`, () => toPng(scene())],
    ["TikZ", `${name}.tex`, () => toTikz(scene())],
  ];
}

function table(rows: Parameters<typeof toCsv>[0]): string {
  if (rows.length < 2) throw new Error("There are no samples to export yet. Finish one, or press Run.");
  return toCsv(rows);
}

export function exportDialog(lab: Lab, host: DialogHost, tree: TreeView): Dialog {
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
  const text = (label: string, format: string, extension: string): Export => [
    label,
    `poset.${extension}`,
    () => lab.ask("write", [format]),
  ];
  const groups: [title: string, exports: Export[]][] = [
    ["Diagram", pictures("diagram", "Hasse diagram", diagram)],
    ["Tree", pictures("tree", "Decision tree", decisions)],
    [
      "Convergence",
      [
        ...pictures("convergence", "Convergence", () => convergenceScene(lab, ...CHART_SIZE)),
        ["CSV", "convergence.csv", () => table(convergenceRows(lab))],
      ],
    ],
    [
      "Distribution",
      [
        ...pictures("distribution", "Distribution", () => distributionScene(lab, ...CHART_SIZE)),
        ["CSV", "distribution.csv", () => table(distributionRows(lab))],
      ],
    ],
    [
      "Poset",
      [
        text("Relations", "relations", "txt"),
        text("DOT", "dot", "gv"),
        text("Mermaid", "mermaid", "mmd"),
        text("Sage", "sage", "sage"),
        text("Matrix", "matrix", "csv"),
      ],
    ],
    [
      "Poset, positions and settings",
      [["JSON", "hasse-lab.json", () => lab.ask("save", [lab.drawing.points, lab.choices])]],
    ],
  ];
  const button = (group: string, [label, file, make]: Export): TemplateResult => {
    const save = async (): Promise<string> => {
      const content = await make();
      download(file, content);
      const lacking = file.endsWith(".tex") && CODE_POINT.test(String(content));
      return `Saved as ${file}.${lacking ? " pdflatex lacks some characters in these names, so they stand as code points. SVG and PNG keep them." : ""}`;
    };
    return html`<button aria-label="${group} as ${label}" @click=${() => host.attempt(save)}>${label}</button>`;
  };
  return {
    title: "Export",
    update() {
      // Asked for now, so that they are in by the time a button is pressed.
      requestDistribution(lab);
      tree.update(false);
    },
    render() {
      return html`<p>Pictures show the current weights and path.</p>
        <dl class="exports">${groups.map(([title, exports]) => html`<dt>${title}</dt><dd>${exports.map((entry) => button(title, entry))}</dd>`)}</dl>`;
    },
  };
}
