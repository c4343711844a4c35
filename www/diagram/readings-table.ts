// A task table as it was read: the columns that were taken, and the rows that were left out.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { SheetRow, TableChoice, TaskSheet } from "../generated/hasse_lab.js";
import type { Editor } from "../state/editor.ts";
import { withRow, withTable } from "../state/source.ts";
import { icon } from "../ui/icons.ts";
import { clipped, plural } from "../ui/words.ts";

/** The rows that are struck out tell of the rest. */
const MOST_DOUBTS = 2;
/** With more columns than fit the panel, those that were taken come first. */
const COLUMNS_IN_SIGHT = 4;

export function taskTable(sheet: TaskSheet, editor: Editor): TemplateResult {
  const { doubts, moreRows } = sheet;
  const leftOut = sheet.rows.filter(({ isTask }) => !isTask).length;
  const remarks = [
    leftOut ? `${plural(leftOut, "row")} ${leftOut === 1 ? "is" : "are"} left out.` : "",
    "The ticked rows are tasks.",
    moreRows ? `The table goes on for ${plural(moreRows, "more row")}.` : "",
  ];
  return html`<fieldset class="task-table">
    <legend>Is the table read rightly?</legend>
    ${doubts.slice(0, MOST_DOUBTS).map((doubt) => html`<p class="doubt">${icon("warning")} ${doubt}</p>`)}
    ${columns(sheet, (choice) => editor.reread((source) => withTable(source, choice)))}
    ${rows(sheet, editor)}
    <span class="hint">${remarks.join(" ")}</span>
  </fieldset>`;
}

function columns(sheet: TaskSheet, choose: (choice: TableChoice) => void): TemplateResult {
  const { headings, names, lists, areSuccessors } = sheet;
  const options = (chosen: number): TemplateResult[] =>
    headings.map(
      (heading, index) =>
        html`<option value=${index} .selected=${live(index === chosen)}>${clipped(heading, 40)}</option>`,
    );
  const picked = (event: Event): number => (event.target as HTMLSelectElement).selectedIndex;
  return html`<div class="task-columns">
    <label for="task-names">Names are in</label>
    <select id="task-names" @change=${(event: Event) => choose({ names: picked(event) })}>${options(names)}</select>
    <select aria-label="What the column of tasks lists" @change=${(event: Event) => choose({ areSuccessors: picked(event) === 1 })}>
      <option .selected=${live(!areSuccessors)}>Predecessors are in</option>
      <option .selected=${live(areSuccessors)}>Successors are in</option>
    </select>
    <select aria-label="${areSuccessors ? "Successors" : "Predecessors"} are in"
      @change=${(event: Event) => choose({ lists: picked(event) })}>${options(lists[0])}</select>
  </div>`;
}

function rows({ headings, names, lists, rows }: TaskSheet, editor: Editor): TemplateResult {
  const taken = [names, ...lists];
  const shown = [...new Set([...(headings.length > COLUMNS_IN_SIGHT ? taken : []), ...headings.keys()])];
  const style = (column: number): unknown => (taken.includes(column) ? "taken" : nothing);
  const row = ({ key, line, cells, isTask }: SheetRow): TemplateResult => {
    const ticked = (event: Event): void => {
      const { checked } = event.target as HTMLInputElement;
      void editor.reread((source) => withRow(source, key, checked));
    };
    const name = cells[names] || cells.find(Boolean) || `Line ${line}`;
    return html`<tr class=${isTask ? nothing : "left-out"}>
      <td><label><input type="checkbox" aria-label="“${name}” is a task" .checked=${live(isTask)} @change=${ticked}></label></td>
      ${shown.map((column) => html`<td class=${style(column)} title=${cells[column] || nothing}>${cells[column]}</td>`)}
    </tr>`;
  };
  return html`<div class="task-rows" role="group" aria-label="The table’s rows" tabindex="0"><table>
    <thead><tr><td></td>${shown.map((column) => html`<th scope="col" class=${style(column)}>${headings[column]}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>`;
}
