// The Facts panel.
import { html, nothing, type TemplateResult } from "lit";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import type { Table } from "../estimates/tables.ts";
import { namesOf } from "../state/scene.ts";
import { selectionOf } from "../state/selection.ts";
import { until } from "../state/signals.ts";
import { quietButton } from "../ui/icons.ts";
import { type Fact, PENDING } from "./fact.ts";
import { FactList, type ListParts } from "./fact-list.ts";
import { drawingHint, frame, pressVerb } from "./frame.ts";
import { allOf, plain, shown } from "./phrase.ts";
import { type FactParts, posetFacts } from "./poset-facts.ts";
import { selectionFacts, selectionLit } from "./selection-facts.ts";

export class FactsView {
  private readonly list: FactList;

  constructor(private readonly parts: FactParts & ListParts) {
    this.list = new FactList(parts);
  }

  render(controls: unknown): TemplateResult {
    const { list, parts, selected } = this;
    const names = namesOf(parts.state.scene);
    if (names.length === 0)
      return frame("Facts", controls, html`<p class="hint">The poset has no elements yet.</p>`);
    return frame(
      "Facts",
      controls,
      html`${list.warning()}
        <div class="of-selection ${selected.length ? "" : "empty"}">
          <div class="subject"><h3>The selection${selected.length ? html`: ${shown(allOf(selected), names)}` : nothing}</h3>
            ${selected.length ? quietButton("Select none", () => list.select([])) : nothing}</div>
          ${selected.length ? list.render(this.ofSelection) : html`<p class="hint">${pressVerb()} elements of the diagram to see their bounds, their join and their meet.</p>`}
        </div>
        <div class="subject"><h3>The whole poset: ${pressVerb() === "Tap" ? "tap" : "point at"} a fact to see it</h3></div>
        ${list.render(posetFacts(parts))}`,
    );
  }

  lens(): Lens {
    const { parts, selected } = this;
    const caption = [
      selected.length
        ? `${pressVerb()} an element to add it to the selection, or to take it out.`
        : drawingHint(parts.state.scene),
    ];
    return this.list.lens(this.all, { highlight: selectionLit(parts, selected), caption });
  }

  exportable(): Exportable {
    const table = async (): Promise<Table> => {
      await until(() => this.all.every(({ value }) => value !== PENDING));
      const names = namesOf(this.parts.state.scene);
      const row = ({ title, value, caption = [] }: Fact): string[] =>
        [title, value, caption].map((words) => plain(words, names, Number.POSITIVE_INFINITY));
      return [["fact", "value", "why"], ...this.all.map(row)];
    };
    return { tables: [{ name: "Facts", table }] };
  }

  private get selected(): number[] {
    return selectionOf(this.parts.state.scene);
  }

  private get ofSelection(): Fact[] {
    return this.selected.length ? selectionFacts(this.parts, this.selected) : [];
  }

  private get all(): Fact[] {
    return namesOf(this.parts.state.scene).length ? [...this.ofSelection, ...posetFacts(this.parts)] : [];
  }
}
