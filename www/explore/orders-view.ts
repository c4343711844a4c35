// The Orders panel: whether a list is an order, and which of two elements comes first how often.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import { percent } from "../estimates/heatmap.ts";
import type { Table } from "../estimates/tables.ts";
import type { PairTable } from "../generated/hasse_lab.js";
import type { Calculation } from "../state/calculations.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { selectionOf } from "../state/selection.ts";
import { named } from "../ui/maths.ts";
import { pairMenus } from "../ui/pair-menus.ts";
import type { Fact } from "./fact.ts";
import { FactList, type ListParts } from "./fact-list.ts";
import { frame, pressVerb } from "./frame.ts";
import { OrderCheck } from "./order-check.ts";
import { pairFact } from "./pair-facts.ts";
import { allOf, phrase, shown } from "./phrase.ts";
import { selectedTint } from "./selection-facts.ts";

const TOO_LARGE = "The table of all pairs goes up to 40 elements.";

export class OrdersView {
  private readonly list: FactList;
  private readonly check: OrderCheck;

  constructor(private readonly parts: ListParts & Parts<"calculations">) {
    this.list = new FactList(parts);
    this.check = new OrderCheck(parts);
  }

  render(controls: unknown): TemplateResult {
    const { list, check, pair, names } = this;
    if (names.length < 2)
      return frame(
        "Orders",
        controls,
        html`<p class="hint">It takes two elements to have a choice of orders.</p>`,
      );
    return frame(
      "Orders",
      controls,
      html`${list.warning()}${check.render()}
        <div class="pairing" @pointerdown=${() => check.activate(false)} @focusin=${() => check.activate(false)}>
          <div class="subject"><h3>Which comes first?</h3>${pair ? pairMenus(names, pair, (next) => list.select(next), "and") : nothing}</div>
          ${list.render(this.facts)}${this.allPairs()}
        </div>`,
    );
  }

  lens(): Lens {
    const selected = selectionOf(this.parts.state.scene);
    const pair = this.pair ?? [];
    const highlight = {
      tints: [
        { elements: pair, ink: "accent" as const },
        selectedTint(selected.length === 1 ? selected : pair),
      ],
    };
    const caption = [`${pressVerb()} two elements, or a cell of the table, to compare them.`];
    return this.check.lens() ?? this.list.lens(this.facts, { highlight, caption }, 2);
  }

  exportable(): Exportable {
    const table = async (): Promise<Table> => {
      const { state, calculations } = this.parts;
      if (state.scene.conceal) throw new Error("This table gives the exact answer away. Reveal that first.");
      const { elements, shares } = await calculations.ask("pairTable", state.scene.from === "bottom");
      if (elements.length < this.names.length) throw new Error(TOO_LARGE);
      const names = elements.map((element) => this.names[element]);
      const cells = (row: number[], at: number): Table[number] =>
        row.map((share, column) => (column === at ? "" : Number(share.toPrecision(6))));
      return [["row before column", ...names], ...shares.map((row, at) => [names[at], ...cells(row, at)])];
    };
    return { tables: [{ name: "All pairs", table }] };
  }

  private get names(): string[] {
    return namesOf(this.parts.state.scene);
  }

  private get table(): Calculation<PairTable> {
    const { state, calculations } = this.parts;
    return state.scene.conceal ? {} : calculations.read("pairTable", state.scene.from === "bottom");
  }

  /** The last two that were selected, made up if need be from the most balanced pair. */
  private get pair(): number[] | undefined {
    const selected = selectionOf(this.parts.state.scene);
    if (selected.length >= 2) return selected.slice(-2);
    const { value, refusal } = this.table;
    const isWaiting = !value && !refusal && !this.parts.state.scene.conceal;
    if (isWaiting || this.names.length < 2) return undefined;
    return [...new Set([...selected, ...(value?.balanced ?? [0, 1])])].slice(0, 2);
  }

  private get facts(): Fact[] {
    const { pair, parts } = this;
    return pair
      ? [pairFact(parts, "before", pair[0], pair[1]), pairFact(parts, "after", pair[1], pair[0])]
      : [];
  }

  private allPairs(): unknown {
    const { value: table, refusal } = this.table;
    const { names, pair } = this;
    if (this.parts.state.scene.conceal) return html`<p class="hint">The table of all pairs is concealed.</p>`;
    if (!table)
      return html`<p class="hint">${refusal ? `There is no table of all pairs. ${refusal}` : "Working out all the pairs…"}</p>`;
    const { balanced, elements } = table;
    const remark = balanced
      ? phrase`The most balanced pair is ${allOf(balanced)}${elements.length ? ", in bold" : ""}. The 1/3–2/3 conjecture says that, unless the poset is a chain, some pair lies between those two shares.`
      : ["This is a chain, so each pair is the same way round in its one order."];
    return html`${elements.length ? guard([table, names, pair?.[0], pair?.[1]], () => this.grid(table)) : html`<p class="hint">${TOO_LARGE}</p>`}
      <p class="hint">${shown(remark, names)}</p>`;
  }

  private grid({ elements, shares, balanced }: PairTable): TemplateResult {
    const { names, pair } = this;
    const cell = (row: number, column: number): TemplateResult => {
      if (row === column) return html`<td></td>`;
      const ends = [elements[row], elements[column]];
      const share = shares[row][column];
      const looks = [
        share % 1 === 0 && "certain",
        ends.every((end) => balanced?.includes(end)) && "balanced",
        String(ends) === String(pair) && "chosen",
      ];
      return html`<td class=${looks.filter(Boolean).join(" ")} .style=${`--_share:${share}`} @click=${() => this.list.select(ends)}>${percent(share).slice(0, -1)}</td>`;
    };
    return html`<p class="hint" id="pairs-title">In what percentage of the orders the row comes before the column</p>
    <div class="scroller" tabindex="0" role="group" aria-label="All pairs"><table class="pairs" aria-labelledby="pairs-title">
      <tr><td></td>${elements.map((element) => html`<th scope="col">${named(names[element], 9)}</th>`)}</tr>
      ${elements.map((element, row) => html`<tr><th scope="row">${named(names[element], 16)}</th>${elements.map((_, column) => cell(row, column))}</tr>`)}
    </table></div>`;
  }
}
