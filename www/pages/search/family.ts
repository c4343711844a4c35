// A family with a parameter: its controls, and the work of going through its members.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { functions } from "../../state/functions.ts";
import { download, fileStem } from "../../ui/download.ts";
import { clipped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import type { Changes } from "./address.ts";
import { formulaBox, problem, splitting, starters, typedIn } from "./controls.ts";
import { FamilyCharts } from "./family-charts.ts";
import { tableOf } from "./family-table.ts";
import { Job } from "./job.ts";
import { csvOf, type FamilyQuestion, type Member, memberOf, type Table, termsOf } from "./members.ts";
import type { Page, Tool } from "./page.ts";

const MOST_MEMBERS = 100;
const USUAL = { family: "fence of n", first: "1", last: "12" };
const STARTERS: Record<string, Changes> = Object.fromEntries(
  Object.entries({
    "fence of n": 12,
    "product(chain of 2, chain of n)": 12,
    "Young diagram 2n, n": 10,
    "J(fence of n)": 7,
    "divisors of 6n": 20,
  }).map(([family, last]) => [family, { family, first: undefined, last }]),
);

export class FamilyTool implements Tool {
  private readonly job: Job<Table>;
  private readonly charts: FamilyCharts;
  /** The counts that were last copied, and how that went. */
  private copying: { terms: string; outcome: string } | undefined;

  constructor(private readonly page: Page) {
    this.job = new Job(page);
    this.charts = new FamilyCharts(page.redrawSoon);
  }

  leave(): void {
    this.job.leave();
  }

  render(): TemplateResult {
    const { address } = this.page;
    const family = address.text("family", USUAL.family);
    const first = address.text("first", USUAL.first);
    const last = address.text("last", USUAL.last);
    const formula = functions().tidied(address.text("formula")) || undefined;
    const named = functions().names.filter((name) => name !== "ideal" && name !== formula);
    const importances = formula ? [...named, formula] : named;
    const question = { family, importances, formula, recursive: address.isOn("recursive") };
    const { job } = this;
    job.follow([question, first, last], (signal, show, soFar) =>
      tabulate(question, rangeOf(first, last), soFar?.members ?? [], signal, show),
    );
    const table = job.latest;
    const refusal = job.value?.members.find((member) => member.formulaRefusal);
    const end = (name: string, label: string, text: string): TemplateResult =>
      html`<input type="number" min="0" aria-label=${label} .value=${live(text)} @input=${(event: Event) => address.type(name, typedIn(event))}>`;
    return html`<section class="tool" aria-label="A family">
      <h2>How does a family grow?</h2>
      <div class="controls">
        <div class="field">
          <h3>The family, with <var>n</var> for its parameter</h3>
          ${formulaBox("Family", family, job.state === "failed" && !(job.error instanceof RangeError), (text) => address.type("family", text))}
        </div>
        <div class="line"><span>For <var>n</var> from</span>${end("first", "First n", first)} to ${end("last", "Last n", last)}</div>
        <div class="line">
          <span>My formula</span>
          ${formulaBox("My formula", address.text("formula"), Boolean(refusal), (text) => address.type("formula", text), "such as d^2")}
        </div>
        ${problem(refusal && `For n = ${refusal.n}: ${refusal.formulaRefusal}`)}
        ${splitting(address)}
      </div>
      <div class="result">
        <div class="answer">${this.answer(Number(last) - Number(first) + 1)}</div>
        <div class=${job.value ? "" : "stale"} aria-busy=${!job.value}>
          ${table ? this.charts.render(table) : nothing}${guard([table], () => table && tableOf(table))}
        </div>
      </div>
      <div class="aside">${this.terms(job.value)}${starters(address, "Try", STARTERS)}</div>
    </section>`;
  }

  private answer(total: number): unknown {
    const { job } = this;
    if (job.state === "failed") return problem(job.error);
    const table = job.value;
    const done = table?.members.length ?? 0;
    const said = {
      running: html`Working through ${plural(total || 0, "poset")}… <progress aria-label="Posets done" max=${total || 1} value=${done}></progress>`,
      stopped: `Stopped after ${done} of ${plural(total, "poset")}.`,
      done: "These are exact values, and not estimates. A diagram opens in Explore.",
    }[job.state];
    const isRunning = job.state === "running";
    const toggle = ({ detail }: MouseEvent): void => {
      if (detail > 1 || job.state === "done") return;
      if (job.state === "running") job.stop();
      else void job.run();
    };
    const save = (): void => table && download(`${fileStem(table.family)}.csv`, csvOf(table), "text/csv");
    return html`<p role="status">${said}</p>
      <button aria-disabled=${job.state === "done"} class="stopper" @click=${toggle}>${isRunning || job.state === "done" ? "Stop" : "Continue"}</button>
      <button aria-disabled=${!table} @click=${save}>Export CSV</button>`;
  }

  private terms(table: Table | undefined): TemplateResult {
    const members = table ? termsOf(table) : [];
    const terms = members.map(({ count }) => count?.digits).join(", ");
    const copy = async (): Promise<void> => {
      if (!terms) return;
      document.querySelector<HTMLTextAreaElement>(".terms")?.select();
      try {
        await navigator.clipboard.writeText(terms);
        this.copying = { terms, outcome: "Copied." };
      } catch {
        this.copying = {
          terms,
          outcome: "The clipboard is blocked here. The counts are selected: copy them yourself.",
        };
      }
      this.page.redrawSoon();
    };
    const span = members.length
      ? html`, for <var>n</var> from ${members[0].n} to ${members.at(-1)?.n}`
      : nothing;
    return html`<div class="field">
      <h3>The counts${span}</h3>
      <textarea class="terms" aria-label="The counts" readonly rows="3" .value=${terms}></textarea>
      <div class="line">
        <button aria-disabled=${!terms} @click=${copy}>Copy for the OEIS</button>
        <span class="hint" role="status">${this.copying?.terms === terms ? this.copying.outcome : nothing}</span>
      </div>
    </div>`;
  }
}

function rangeOf(first: string, last: string): [first: number, last: number] {
  if (![first, last].every((end) => /^\d{1,9}$/.test(end)))
    throw new RangeError("The first and the last n must be whole numbers, from 0 to 999,999,999.");
  const count = Number(last) - Number(first) + 1;
  if (count < 1) throw new RangeError("The last n must not be less than the first.");
  if (count > MOST_MEMBERS) throw new RangeError(`A table has at most ${MOST_MEMBERS} values of n.`);
  return [Number(first), Number(last)];
}

/** Goes on from the members that are `known`. A family with no member at all is refused. */
async function tabulate(
  question: FamilyQuestion,
  [first, last]: [number, number],
  known: Member[],
  signal: AbortSignal,
  show: (soFar: Table) => void,
): Promise<Table> {
  let members = known;
  const hasPoset = (): boolean => members.some(({ drawing }) => drawing);
  for (let n = first + known.length; n <= last; n++) {
    members = [...members, await memberOf(pool, question, n, signal)];
    if (hasPoset()) show({ ...question, members });
  }
  if (hasPoset()) return { ...question, members };
  const [{ text, refusal }] = members;
  throw new Error(text === question.family ? refusal : `“${clipped(text, 60)}” gives no poset. ${refusal}`);
}
