// A family's members, row by row.
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { thumbnail } from "../../diagram/thumbnail.ts";
import { functions } from "../../state/functions.ts";
import { clipped, figureText, grouped, roughlyText } from "../../ui/words.ts";
import { excuse, type Member, PAST_BUDGET, type Table } from "./members.ts";
import { exploreLink } from "./page.ts";

export function tableOf(table: Table): TemplateResult {
  const { importances, members } = table;
  const heading = (importance: string): TemplateResult =>
    html`<th scope="col" class="ink-${functions().familyOf(importance)}">${clipped(importance, 16)}</th>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label="Table of the family"><table class="members">
    <thead>
      <tr><td colspan="4"></td><th class="over" scope="colgroup" colspan=${importances.length}>Relative variance</th></tr>
      <tr><th scope="col"><var>n</var></th><th scope="col">Poset</th><th scope="col">Elements</th><th scope="col">Orders</th>${importances.map(heading)}</tr>
    </thead>
    <tbody>${members.map((member) => guard([member], () => html`<tr><th scope="row">${member.n}</th>${cells(table, member)}</tr>`))}</tbody>
  </table></div>`;
}

function cells(table: Table, member: Member): TemplateResult {
  const { drawing, text, count, variances, refusal } = member;
  if (!drawing) return html`<td class="problem" colspan=${3 + table.importances.length}>${refusal}</td>`;
  const variance = (importance: string): TemplateResult => {
    const found = variances.get(importance);
    return found
      ? html`<td>${figureText(found.figure)}</td>`
      : html`<td class="hint">${excuse(table, member, importance)}</td>`;
  };
  return html`<td><a href=${exploreLink(text, "ordered-set")} title=${text} aria-label="Open ${text} in Explore">${thumbnail(drawing)}</a></td>
    <td>${grouped(drawing.points.length)}</td>
    ${count ? html`<td>${roughlyText(count.figure)}</td>` : html`<td class="hint">${PAST_BUDGET}</td>`}
    ${table.importances.map(variance)}`;
}
