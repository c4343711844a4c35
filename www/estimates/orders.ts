// The extensions themselves: listed, drawn at random, and summed up in mean ranks and two heat maps.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Point, Workbench } from "../generated/hasse_lab.js";
import { drawMarks } from "../picture/screen.ts";
import { Surface } from "../picture/surface.ts";
import type { Calculation } from "../state/calculations.ts";
import type { Parts } from "../state/model.ts";
import { shapeNumber } from "../state/poset.ts";
import { namesOf, sampledPoset } from "../state/scene.ts";
import { whenever } from "../state/signals.ts";
import { worded } from "../ui/ends.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { classOfNames } from "../ui/maths.ts";
import { clipped, grouped, roughlyText } from "../ui/words.ts";
import { unseenTable } from "./data.ts";
import { type Heat, heatMarks, percent, sampledPercent } from "./heatmap.ts";
import { byRank, rankTable } from "./ranks.ts";

const PAGE = 6;
/** In characters. */
const LONGEST_IN_FULL = 36;
/** Past this, a cell would be smaller than a pixel. */
const LARGEST_MAP = 160;
const LARGEST_TABLE = 30;

type Marginals = ReturnType<Workbench["marginals"] | Workbench["sampledMarginals"]>;

export class OrdersView {
  /** For each page before this one, its last order. */
  private earlier: number[][] = [];
  private draws = 0;
  private readonly maps: { surface: Surface; pointer?: Point }[];

  constructor(private readonly parts: Parts<"state" | "exact" | "calculations" | "redraw">) {
    this.maps = [0, 1].map(() => ({ surface: new Surface(parts.redraw) }));
    whenever(
      () => shapeNumber(sampledPoset(parts.state.scene)),
      () => Object.assign(this, { earlier: [], draws: 0 }),
    );
  }

  render(): TemplateResult {
    const { calculations, exact, redraw } = this.parts;
    const { count } = exact;
    const orders = calculations.read("orders", this.earlier.at(-1), PAGE + 1).value ?? [];
    const drawn = this.draws ? this.draw() : {};
    const page = orders.slice(0, PAGE);
    // Neighbours in a list of long orders differ only near their ends.
    const long = page.length > 1 && this.written(page[0]).length > LONGEST_IN_FULL;
    const common = long ? page[0].findIndex((element, place) => element !== page[page.length - 1][place]) : 0;
    const first = this.earlier.length * PAGE + 1;
    const act = (change: () => unknown) => (): void => {
      change();
      redraw();
    };
    return html`<div class="orders ${classOfNames(this.names)}">
      <div class="listing">
        <div class="pager">
          <b>${count.value ? `${roughlyText(count.value.figure)} in all` : "Orders"}, ${worded(this.parts.state.scene.from, "top first")}</b>
          ${iconButton(
            "previous",
            "Previous orders",
            act(() => this.earlier.pop()),
            this.earlier.length > 0,
          )}
          ${iconButton(
            "next",
            "Next orders",
            act(() => this.earlier.push(orders[PAGE - 1])),
            orders.length > PAGE,
          )}
        </div>
        ${common ? html`<p class="scroller hint" tabindex="0">These all begin ${this.written(page[0].slice(0, common))}</p>` : nothing}
        <ol class="scroller" tabindex="0" aria-label="Orders from number ${grouped(first)}" start=${first}>
          ${page.map((order) => html`<li>${common ? "… " : ""}${this.written(order.slice(common))}</li>`)}
        </ol>
        <div class="pager">${quietButton(
          "Draw one at random",
          act(() => this.draws++),
        )}<output class="scroller" tabindex=${this.draws ? 0 : nothing} aria-label="The order drawn">${drawn.value ? this.written(drawn.value) : drawn.refusal}</output></div>
      </div>
      ${this.names.length ? this.summaries() : nothing}
    </div>`;
  }

  private get names(): string[] {
    return namesOf(this.parts.state.scene);
  }

  private draw(): Calculation<number[]> {
    const { calculations, exact, state } = this.parts;
    const { seed } = state.scene;
    // `ideal` gives every order the same chance, where it can be had.
    const uniformly = { importance: "ideal", recursive: true };
    const walk = exact.count.refusal
      ? undefined
      : calculations.read("walk", uniformly, seed, this.draws, [], false);
    return walk && !walk.refusal
      ? { value: walk.value?.order }
      : calculations.read("uniformOrder", seed, this.draws);
  }

  private written(order: number[]): string {
    const { names } = this;
    return order
      .map((element) => clipped(names[element], 40))
      .join(names.some((name) => name.includes(" ")) ? ", " : " ");
  }

  private summaries(): unknown {
    const { names } = this;
    const { calculations, exact, state } = this.parts;
    const mapped = names.length <= LARGEST_MAP;
    const whole = exact.count.value && mapped ? calculations.read("marginals") : {};
    const ranks = exact.count.value && !mapped ? calculations.read("meanRanks") : {};
    const isTooHard = exact.count.refusal ?? whole.refusal ?? ranks.refusal;
    const { value: sampled, refusal } = isTooHard
      ? calculations.read("sampledMarginals", state.scene.seed, mapped)
      : {};
    const maps = whole.value ?? sampled;
    const found = maps?.[0] ?? ranks.value;
    const what = mapped ? "mean ranks or heat maps" : "mean ranks";
    if (!found)
      return html`<p class="hint">${refusal ? `No ${what}. ${refusal}` : "Working out the mean ranks…"}</p>`;
    const source = sampled && `These are from ${grouped(sampled[4])} uniformly random orders.`;
    return html`${guard([found, names, state.scene.from], () => rankTable(names, found, state.scene.from, sampled?.[3]))}
      ${maps && mapped ? this.heatMaps(maps) : html`<p class="hint">${source} The heat maps go up to ${LARGEST_MAP} elements.</p>`}`;
  }

  private heatMaps(value: Marginals): unknown {
    const { names } = this;
    return this.maps.map((map, index) => {
      const { surface, pointer } = map;
      const pointAt = (event: PointerEvent): void => {
        map.pointer =
          event.type === "pointerleave" && event.pointerType === "mouse" ? undefined : surface.locate(event);
        this.parts.redraw();
      };
      const heat = (): Heat => heats(names, value)[index];
      return html`<div class="heat">
        <svg class="graphic" viewBox=${surface.viewBox} aria-hidden="true" ${ref(surface.attach)}
          @pointermove=${pointAt} @pointerdown=${pointAt} @pointerleave=${pointAt}>
          ${guard([value, names, surface.width, surface.height, pointer], () => surface.width && drawMarks(heatMarks(heat(), surface.width, surface.height, pointer)))}
        </svg>
        ${guard([value, names], () => (names.length <= LARGEST_TABLE ? table(heat()) : nothing))}
      </div>`;
    });
  }
}

/** The elements are sorted by their mean rank, which gathers the weight along the diagonal. */
function heats(names: string[], [ranks, position, precedes, , orders]: Marginals): Heat[] {
  const size = names.length;
  const sorted = byRank(ranks);
  const ranked = sorted.map((element) => names[element]);
  // A long name has no room at the head of a column, so a number stands for it there.
  const isNumbered = names.some(({ length }) => length > 4);
  const numbers = names.map((_, index) => String(index + 1));
  const place = (row: number, column: number): number => position[sorted[row] * size + column];
  const before = (row: number, column: number): number => precedes[sorted[row] * size + sorted[column]];
  const told = (chance: number): string => (orders ? sampledPercent(chance, orders) : percent(chance));
  const name = (row: number): string => clipped(ranked[row], 12);
  return [
    {
      title: "Chance of each place",
      rows: ranked,
      columns: numbers,
      chance: place,
      describe: (row, column) => `${name(row)} takes place ${column + 1}: ${told(place(row, column))}`,
      orders,
    },
    {
      title: "Row precedes column",
      rows: isNumbered ? ranked.map((name, row) => `${row + 1}. ${name}`) : ranked,
      columns: isNumbered ? numbers : ranked,
      chance: before,
      describe: (row, column) => `${name(row)} precedes ${name(column)}: ${told(before(row, column))}`,
      orders,
    },
  ];
}

function table({ title, rows, columns, chance }: Heat): TemplateResult {
  const body = rows.map((name, row) => [name, ...columns.map((_, column) => percent(chance(row, column)))]);
  return unseenTable(title, ["Element", ...columns], body);
}
