// Taking the pictures, the data and the poset away.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { convergenceRows, distributionRows } from "../estimates/data.ts";
import { type DistributionParts, distributionOf } from "../estimates/distribution.ts";
import { findingsOf } from "../estimates/findings.ts";
import {
  compareRows,
  compareSummary,
  orderRows,
  rankRows,
  type Table,
  toTabular,
} from "../estimates/tables.ts";
import { toPng, toSvg } from "../picture/svg.ts";
import { CODE_POINT, toTikz } from "../picture/tikz.ts";
import type { Parts } from "../state/model.ts";
import { namesOf, settingsOf, titleOf } from "../state/scene.ts";
import { checkbox } from "../ui/checkbox.ts";
import { download, fileStem, toCsv } from "../ui/download.ts";
import { plural } from "../ui/words.ts";
import { type ExportedFigure, figuresOf, type Views } from "./figures.ts";
import type { Dialog, DialogHost } from "./host.ts";

/** `ending` follows the scene's name in the file's. `make` may add a remark on what it made. */
type Export = [label: string, ending: string, make: (remarks: string[]) => string | Promise<string | Blob>];
type Group = [title: string, exports: Export[]];

type ExportParts = DistributionParts & Parts<"stepper">;

function sampleTable(rows: Parameters<typeof toCsv>[0]): string {
  if (rows.length < 2) throw new Error("There are no samples to export yet. Finish one, or press Run.");
  return toCsv(rows);
}

function tableExports(name: string, table: (remarks: string[]) => Promise<Table>): Export[] {
  return [
    ["CSV", `-${name}.csv`, async (remarks) => toCsv(await table(remarks))],
    ["LaTeX", `-${name}.tex`, async (remarks) => toTabular(await table(remarks))],
  ];
}

function tableGroups(parts: ExportParts, rival: string): Group[] {
  const exact = (name: string, make: (remarks: string[]) => Promise<Table>): Export[] => {
    const table = (remarks: string[]): Promise<Table> => {
      if (parts.state.scene.conceal)
        throw new Error("This table gives the exact answer away. Reveal that first.");
      return make(remarks);
    };
    return tableExports(name, table);
  };
  const orders = async (remarks: string[]): Promise<Table> => {
    const { table, isWhole } = await orderRows(parts);
    if (!isWhole) remarks.push(`It holds only the first ${plural(table.length - 1, "order")}.`);
    return table;
  };
  return [
    [
      "Compare",
      [
        ["CSV", "-compare.csv", async () => toCsv(await compareRows(parts, rival))],
        ["LaTeX", "-compare.tex", async () => toTabular(await compareSummary(parts, rival))],
      ],
    ],
    ["Orders", exact("orders", orders)],
    ["Mean ranks", exact("mean-ranks", () => rankRows(parts))],
  ];
}

function posetGroups({ calculations, runner }: ExportParts): Group[] {
  const text = (label: string, format: string, extension: string): Export => [
    label,
    `.${extension}`,
    () => calculations.ask("write", format),
  ];
  const scene = (): Promise<string> => {
    const shown = runner.sceneOnShow;
    return calculations.ask("save", shown.drawing.points, { ...settingsOf(shown), present: undefined });
  };
  return [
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
    ["Whole scene", [["JSON", ".json", scene]]],
  ];
}

/** `rival` is the formula that the user has added to Compare. */
export function exportDialog(parts: ExportParts, host: DialogHost, views: Views, rival = ""): Dialog {
  let asSlide = true;
  let what = "Diagram";
  let format = "SVG";
  const { state, stepper } = parts;
  if (stepper.playing) stepper.togglePlay();
  stepper.rest();
  const data: Record<string, (() => string) | undefined> = {
    Convergence: () => sampleTable(convergenceRows(findingsOf(parts), state.scene)),
    Distribution: () => sampleTable(distributionRows(distributionOf(parts).bars)),
  };
  const pictureGroup = ({ name, title, draw }: ExportedFigure): Group => {
    const stem = `-${name.toLowerCase()}`;
    const csv = data[name];
    const exports: Export[] = [
      ["SVG", `${stem}.svg`, () => toSvg(draw(asSlide), title)],
      ["PNG", `${stem}.png`, () => toPng(draw(asSlide))],
      ["TikZ", `${stem}.tex`, () => toTikz(draw(asSlide))],
    ];
    return [name, csv ? [...exports, ["CSV", `${stem}.csv`, csv]] : exports];
  };
  const groups = [
    ...figuresOf(parts, views).map(pictureGroup),
    ...views
      .exportables()
      .flatMap(({ tables = [] }) =>
        tables.map(({ name, table }): Group => [name, tableExports(fileStem(name), table)]),
      ),
    ...tableGroups(parts, rival),
    ...posetGroups(parts),
  ];
  const save = async ([, ending, make]: Export): Promise<string> => {
    const file = fileStem(titleOf(state.scene, namesOf(state.scene))) + ending;
    const remarks = [`Saved as ${file}.`];
    const content = await make(remarks);
    download(file, content);
    if (ending.endsWith(".tex") && CODE_POINT.test(String(content)))
      remarks.push(
        "pdflatex lacks some characters in these names, so they stand as code points. The other formats keep them.",
      );
    return remarks.join(" ");
  };
  const choice = (
    name: string,
    options: string[],
    chosen: string,
    choose: (option: string) => void,
  ): TemplateResult => {
    const changed = ({ target }: Event): void => {
      choose((target as HTMLSelectElement).value);
      host.redraw();
    };
    const id = `export-${name.replace(" ", "-")}`;
    return html`<div><label for="${id}">${name}</label>
      <select id="${id}" @change=${changed}>${options.map((option) => html`<option .selected=${live(option === chosen)}>${option}</option>`)}</select></div>`;
  };
  const titles = groups.map(([title]) => title);
  const setSlide = (on: boolean): void => {
    asSlide = on;
  };
  return {
    title: "Export",
    update() {
      // Asked for now, so that they are in by the time a button is pressed.
      distributionOf(parts);
      findingsOf(parts);
      views.tree.update();
    },
    render() {
      const [, exports] = groups[titles.indexOf(what)];
      const chosen = exports.find(([label]) => label === format) ?? exports[0];
      const isPicture = ["SVG", "PNG", "TikZ"].includes(chosen[0]);
      return html`<div class="exports">
          ${choice("What", titles, what, (option) => {
            what = option;
          })}
          ${choice(
            "As what",
            exports.map(([label]) => label),
            chosen[0],
            (option) => {
              format = option;
            },
          )}
          <button class="primary" @click=${() => host.attempt(() => save(chosen), "Working it out…")}>Download</button>
        </div>
        ${checkbox("Set a picture on a 16:9 slide, with a title and a key", asSlide, setSlide, isPicture)}`;
    },
  };
}
