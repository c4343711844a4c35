// The filters of the list of all posets: how the address holds them, and their controls.
import { range } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import type { Address, Changes } from "./address.ts";
import { menu, segments } from "./controls.ts";
import { FACTS, type Fact, MEASURES, type Measure, type Query, SORTS } from "./query.ts";

const WISHES = { any: "Any", yes: "Yes", no: "No" };
export const LARGEST = 8;
export const SIZES = Object.fromEntries(range(1, LARGEST + 1).map((size) => [size, String(size)]));
const AMOUNTS: Record<string, string> = { 0: "Any", ...SIZES };

const facts = Object.keys(FACTS) as Fact[];
const measures = Object.keys(MEASURES) as Measure[];

export const NO_FILTERS: Changes = Object.fromEntries(
  [...facts, ...measures, "page"].map((name) => [name, undefined]),
);

/** On a phone the filters are folded away, so that the wall is in sight. */
const startsOpen = matchMedia("(min-width: 800px)").matches;

export function queryIn(address: Address): Query {
  const wishes = facts.map((fact) => ({ fact, wish: address.choice(fact, WISHES, "any") }));
  const amounts = measures.map((measure) => ({
    measure,
    amount: Number(address.choice(measure, AMOUNTS, "0")),
  }));
  return {
    facts: wishes.filter(({ wish }) => wish !== "any").map(({ fact, wish }) => [fact, wish === "yes"]),
    measures: amounts.filter(({ amount }) => amount).map(({ measure, amount }) => [measure, amount]),
    sort: address.choice("sort", SORTS, "fewest"),
  };
}

export function filters(address: Address, query: Query): TemplateResult {
  const row = (
    name: string,
    title: string,
    choices: Record<string, string>,
    control: typeof menu,
  ): TemplateResult => {
    const [usual] = Object.keys(choices);
    const choose = (choice: string): void =>
      address.set({ [name]: choice === usual ? undefined : choice, page: undefined });
    return html`<div class="filter"><span>${title}</span>${control(title, choices, address.choice(name, choices, usual), choose)}</div>`;
  };
  const inUse = query.facts.length + query.measures.length;
  return html`<details class="filters" ?open=${startsOpen}>
    <summary class="caption">Filter by facts${inUse ? ` (${inUse} in use)` : nothing}</summary>
    ${facts.map((fact) => row(fact, FACTS[fact], WISHES, segments))}
    ${measures.map((measure) => row(measure, MEASURES[measure], AMOUNTS, menu))}
    <button class="quiet link" aria-disabled=${!inUse} @click=${() => inUse && address.set(NO_FILTERS)}>Clear the filters</button>
  </details>`;
}
