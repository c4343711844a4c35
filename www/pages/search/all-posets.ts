// All the posets of one size, filtered and sorted, as a wall of small diagrams.
import { max, range } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { CensusRow, Method } from "../../generated/hasse_lab.js";
import { functions } from "../../state/functions.ts";
import { clipped, grouped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import type { Changes } from "./address.ts";
import { formulaBox, menu, problem, segments, splitting, starters } from "./controls.ts";
import { filters, NO_FILTERS, queryIn, SIZES } from "./filters.ts";
import { Job } from "./job.ts";
import type { Page, Tool } from "./page.ts";
import { matches, type Query, SORTS } from "./query.ts";
import { pager, TILES_ON_A_PAGE, varianceText, type Wall, wallOf } from "./wall.ts";

/** Few enough posets for one call to be short, even on the page's own thread. */
const PART = 250;

const STARTERS: Record<string, Changes> = {
  "On which posets is spaces exact?": { ...NO_FILTERS, function: "spaces", exact: "yes", sort: "most" },
  "Where is my formula worst?": { ...NO_FILTERS, function: "formula", sort: "worst" },
  "Which lattices are not modular?": { ...NO_FILTERS, lattice: "yes", modular: "no", sort: undefined },
};

/** Something about each poset of one size. Until it is whole, it has only a count of those that are `done`. */
interface Listing<T> {
  total: number;
  done: number;
  items?: T[];
}

interface Found {
  places: number[];
  rows: CensusRow[];
  variances: number[];
}

export class AllPosets implements Tool {
  private readonly rows: Job<Listing<CensusRow>>;
  private readonly variances: Job<Listing<number>>;
  private readonly wall: Job<Wall>;

  constructor(private readonly page: Page) {
    this.rows = new Job(page);
    this.variances = new Job(page);
    this.wall = new Job(page);
  }

  leave(): void {
    for (const job of [this.rows, this.variances, this.wall]) job.leave();
  }

  render(): TemplateResult {
    const { address } = this.page;
    const size = Number(address.choice("size", SIZES, "6"));
    const names = Object.fromEntries(functions().names.map((name): [string, string] => [name, name]));
    const choices: Record<string, string> = { ...names, formula: "my formula" };
    const chosen = address.choice("function", choices, "descendants");
    const importance = chosen === "formula" ? address.text("formula", "d^2") : chosen;
    const method = { importance, recursive: address.isOn("recursive") };
    const query = queryIn(address);
    const found = this.find(size, method, query);
    const pages = Math.ceil((found?.places.length ?? 0) / TILES_ON_A_PAGE);
    const page = Math.max(1, Math.min(pages, address.wholeNumber("page", 1)));
    if (found) this.drawTiles(size, method, found, page);
    const wall = this.wall.latest;
    const isStale = !found || this.wall.state !== "done";
    const choose = (name: string) => (choice: string) => address.set({ [name]: choice, page: undefined });
    const typed = (text: string): void => address.type("formula", text, { page: undefined });
    return html`<section class="tool listing ink-${chosen}" aria-label="All posets">
      <h2>Which small posets are there?</h2>
      <div class="controls">
        <div class="field"><h3>Elements</h3>${segments("Elements", SIZES, String(size), choose("size"))}</div>
        <div class="field">
          <h3>Importance function</h3>
          <div class="line">
            ${menu("Importance function", choices, chosen, choose("function"))}
            ${chosen === "formula" ? formulaBox("Formula", importance, this.variances.state === "failed", typed) : nothing}
            ${splitting(address)}
          </div>
          ${chosen === "formula" ? html`<p class="hint">${functions().describe("formula")}</p>` : nothing}
        </div>
        ${filters(address, query)}
      </div>
      <div class="result">
        ${starters(address, "Try", STARTERS)}
        <div class="answer">
          ${this.answer(size, importance, found)}
          ${menu("Sort", SORTS, query.sort, choose("sort"))}
        </div>
        <div class=${isStale ? "stale" : ""} aria-busy=${isStale}>${guard([wall], () => wall && wallOf(wall))}</div>
        ${pages > 1 ? pager(page, pages, (to) => address.set({ page: to })) : nothing}
      </div>
    </section>`;
  }

  /** Nothing until the workers have been through every poset. */
  private find(size: number, method: Method, query: Query): Found | undefined {
    this.rows.follow(size, (signal, show) =>
      listing(size, signal, show, (from, to) => pool.ask("censusRows", [size, from, to], signal)),
    );
    this.variances.follow([size, method], (signal, show) =>
      listing(size, signal, show, (from, to) =>
        pool.ask("censusVariances", [size, from, to, method], signal),
      ),
    );
    const rows = this.rows.value?.items;
    const variances = this.variances.value?.items;
    return rows && variances && { rows, variances, places: matches(rows, variances, query) };
  }

  private drawTiles(size: number, method: Method, { places, rows, variances }: Found, page: number): void {
    const shown = places.slice((page - 1) * TILES_ON_A_PAGE, page * TILES_ON_A_PAGE);
    this.wall.follow([size, method, shown], async (signal) => {
      const tiles = await pool.ask("censusTiles", [size, shown], signal);
      return {
        method,
        tiles: tiles.map((tile, k) => ({
          ...tile,
          orders: rows[shown[k]].orders,
          variance: variances[shown[k]],
        })),
      };
    });
  }

  private answer(size: number, importance: string, found: Found | undefined): unknown {
    const error = this.rows.error ?? this.variances.error ?? this.wall.error;
    if (error !== undefined) return problem(error);
    const share = (part: Listing<unknown> | undefined): number => (part ? part.done / part.total : 0);
    const said = found
      ? finding(size, importance, found)
      : html`Going through the posets of ${plural(size, "element")}…
        <progress aria-label="Posets gone through" max="2" value=${share(this.rows.value) + share(this.variances.value)}></progress>`;
    return html`<p role="status">${said}</p>`;
  }
}

/** Asks for all the parts at once, and the workers take them as they come free. */
async function listing<T>(
  size: number,
  signal: AbortSignal,
  show: (soFar: Listing<T>) => void,
  ask: (from: number, to: number) => Promise<Iterable<T>>,
): Promise<Listing<T>> {
  const total = await pool.ask("censusTotal", [size], signal);
  let done = 0;
  const part = async (from: number): Promise<T[]> => {
    const items = [...(await ask(from, from + PART))];
    done += items.length;
    show({ total, done });
    return items;
  };
  const items = (await Promise.all(range(0, total, PART).map(part))).flat();
  return { total, done, items };
}

function finding(size: number, importance: string, { places, rows, variances }: Found): TemplateResult {
  const all = `${plural(rows.length, "poset")} of ${plural(size, "element")}`;
  if (places.length === 0) return html`<b>No poset</b> of ${plural(size, "element")} fits the filters.`;
  const fitting =
    places.length === rows.length
      ? html`There ${rows.length === 1 ? "is" : "are"} <b>${all}</b>.`
      : html`<b>${grouped(places.length)}</b> of the ${all} ${places.length === 1 ? "fits" : "fit"}.`;
  const exact = places.filter((place) => variances[place] === 0).length;
  const name = html`<b class="inked">${clipped(importance, 40)}</b>`;
  if (exact === places.length)
    return html`${fitting} ${name} is exact on ${exact === 1 ? "it" : "all of them"}.`;
  const worst = varianceText(max(places, (place) => variances[place]) ?? 0);
  return html`${fitting} ${name} is exact on ${exact ? grouped(exact) : "none"} of them, and its relative variance is ${worst} at worst.`;
}
