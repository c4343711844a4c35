// The choices that the poset's text or file leaves open: its reading, its columns and its encoding.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Column, ReadOptions } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { encodingOf, hasChoices, type Offer, type Source, sizeOf, withColumn } from "../state/source.ts";
import { icon } from "../ui/icons.ts";
import { clipped, grouped } from "../ui/words.ts";
import { captionOf } from "./caption.ts";
import { taskTable } from "./readings-table.ts";
import { namedThumbnail } from "./thumbnail.ts";

const SENSES: [Column["sense"], string][] = [
  ["higher", "High"],
  ["lower", "Low"],
  ["ignored", "Leave out"],
];

/** More controls than this would slow every redraw. */
const MOST_COLUMNS = 200;

type Radio = (group: string, checked: boolean, change: (source: Source) => ReadOptions) => TemplateResult;

/** They are there, open or behind their button, for as long as there is something to choose. */
export function readings({ state, editor }: Parts<"state" | "editor">): unknown {
  const { source } = state.scene;
  const offering = editor.offering.value;
  const toggle = (): void => {
    editor.offering.value = !offering;
  };
  if (!hasChoices(source)) return nothing;
  // An arrow key clicks too. Unlike a change, a click also comes while an earlier choice is still being read.
  const radio: Radio = (group, checked, change) =>
    html`<input type="radio" name=${group} .checked=${live(checked)} @click=${() => editor.reread(change)}>`;
  const choices = (): TemplateResult => html`<div class="readings">
    ${source.table ? taskTable(source.table, editor) : nothing}
    ${source.columns.length ? columns(source, radio) : nothing}
    ${source.offers.length ? offers(source, radio) : nothing}
    ${source.encodings.length > 1 ? encodings(source, radio) : nothing}
  </div>`;
  const name = nameOf(source);
  return html`<div class="choices ${offering ? "open scroller" : "closed"}">
    <button class=${offering ? "quiet square" : "quiet"} aria-label=${name} aria-expanded=${offering}
      title=${offering ? "Hide these choices" : nothing} @click=${toggle}>${offering ? icon("close") : name}</button>
    ${offering ? choices() : nothing}
  </div>`;
}

function nameOf({ table, columns, offers }: Source): string {
  if (table) return "Table";
  if (columns.length) return "Columns";
  return offers.length ? `${offers.length} readings` : "Encoding";
}

function offers({ offers, format }: Source, radio: Radio): TemplateResult {
  const card = (offer: Offer): TemplateResult => {
    const { name, title, drawing } = offer;
    const content = (): TemplateResult => html`${drawing ? namedThumbnail(drawing) : nothing}
      <span><b>${captionOf(offer, offers)}</b> <span class="hint">${title}</span>
        <span class="hint">${drawing ? sizeOf(drawing, ", ") : "Too large to draw here"}</span></span>`;
    return html`<label class="option">${radio("reading", name === format, () => ({ format: name }))}${guard([offers], content)}</label>`;
  };
  return html`<fieldset><legend>Which did you mean?</legend>${offers.map(card)}</fieldset>`;
}

function columns({ columns }: Source, radio: Radio): TemplateResult {
  const rows = columns.slice(0, MOST_COLUMNS).map(({ name, sense }, index) => {
    const choices = SENSES.map(
      ([value, text]) =>
        html`<label>${radio(`column-${index}`, value === sense, (source) => withColumn(source, index, value))}${text}</label>`,
    );
    return html`<div class="score" role="radiogroup" aria-labelledby="column-${index}">
      <span id="column-${index}" class=${sense}>${clipped(name, 60)}</span><span class="senses">${choices}</span>
    </div>`;
  });
  const rest = html`<p class="hint">Only the first ${MOST_COLUMNS} of the ${grouped(columns.length)} columns can be changed here.</p>`;
  return html`<fieldset><legend>Which scores go on top?</legend>${rows}${columns.length > MOST_COLUMNS ? rest : nothing}</fieldset>`;
}

function encodings(source: Source, radio: Radio): TemplateResult {
  const rows = source.encodings.map(
    ({ label, title, preview }) => html`<label class="option">
      ${radio("encoding", label === encodingOf(source), () => ({ encoding: label }))}
      <span><span class="preview">${preview}</span> <span class="hint">${title}</span></span>
    </label>`,
  );
  return html`<fieldset><legend>Which names look right?</legend>${rows}</fieldset>`;
}
