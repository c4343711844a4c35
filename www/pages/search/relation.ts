// A relation, given as pairs or a matrix, turns into its Hasse diagram in steps.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Relation } from "../../generated/hasse_lab.js";
import { faultIn, type Fault as TextFault } from "../../state/fault.ts";
import { textBox } from "../../ui/textbox.ts";
import { LONGEST_TEXT } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { Refusal } from "../../workers/errors.ts";
import type { Changes } from "./address.ts";
import { type ArrowDiagram, arrowDiagram } from "./arrows.ts";
import { problem, starters } from "./controls.ts";
import { Job } from "./job.ts";
import { exploreLink, type Page, type Tool } from "./page.ts";
import { inWords, relationPicture, type Showing } from "./relation-picture.ts";
import {
  AXIOMS,
  type Axiom,
  type Fault,
  faultsOf,
  isOrder,
  LAST_STEP,
  remedyOf,
  stepSentence,
  verdictOf,
} from "./verdict.ts";

const DIVISIBILITY =
  "{(1,1), (1,2), (1,3), (1,4), (1,6), (1,12), (2,2), (2,4), (2,6), (2,12), (3,3), (3,6), (3,12), (4,4), (4,12), (6,6), (6,12), (12,12)}";
const FROM_THE_START: Changes = { step: undefined, closure: undefined, axiom: undefined };
const STARTERS: Record<string, Changes> = Object.fromEntries(
  Object.entries({
    "Divisibility, as pairs": DIVISIBILITY,
    "A matrix": "1 0 1 1 1\n0 1 0 1 1\n0 0 1 0 1\n0 0 0 1 1\n0 0 0 0 1",
    "A strict order": "{(a,b), (a,c), (a,d), (b,d), (c,d)}",
    "One that is not transitive": "{(a,a), (b,b), (c,c), (d,d), (a,b), (a,c), (b,d), (c,d)}",
    "One that is not antisymmetric": "{(1,1), (2,2), (3,3), (1,2), (1,3), (2,3), (3,2)}",
  }).map(([title, relation]) => [title, { ...FROM_THE_START, relation }]),
);
const TOO_LONG = "That text is too long to be a relation of a few elements. Explore opens larger posets.";

interface Reading {
  relation: Relation;
  diagram: ArrowDiagram;
}

export class RelationTool implements Tool {
  private readonly job: Job<Reading>;
  /** The text that was in the box when a paste was turned away. */
  private refusedPasteInto: string | undefined;

  constructor(private readonly page: Page) {
    this.job = new Job(page);
  }

  leave(): void {
    this.job.leave();
  }

  render(): TemplateResult {
    const { address } = this.page;
    const text = address.text("relation", DIVISIBILITY);
    const isTooLong = text.length > LONGEST_TEXT;
    const job = this.job.follow(text, async (signal) => {
      if (isTooLong) throw new Error(TOO_LONG);
      const relation = await pool.ask("readRelation", [text], signal);
      return { relation, diagram: arrowDiagram(relation) };
    });
    const box = textBox({
      label: "Relation",
      text: isTooLong ? "" : text,
      fault: job.state === "failed" ? faultOf(text, job.error) : undefined,
      describedBy: "reading",
      typed: (typed) => address.type("relation", typed, FROM_THE_START),
      divert: () => {
        this.refusedPasteInto = text;
        this.page.redrawSoon();
      },
    });
    const reading = job.latest;
    const showing = reading && this.showing(reading.relation);
    const convention = reading?.relation.isMatrix
      ? html`A 1 in row <var>a</var> and column <var>b</var> is the pair (<var>a</var>, <var>b</var>), which puts <var>b</var> on top.`
      : html`The pair (<var>a</var>, <var>b</var>) puts <var>b</var> on top.`;
    return html`<section class="tool" aria-label="A relation">
      <h2>Is this relation a partial order?</h2>
      <div class="controls">
        <div class="field"><h3>Pairs, or a matrix of 0 and 1</h3>${box}<p class="hint" id="reading">${convention}</p></div>
        ${problem(this.refusedPasteInto === text ? TOO_LONG : job.error)}
      </div>
      <div class=${job.value ? "result" : "result stale"}>${reading && showing ? this.result(reading, showing) : nothing}</div>
      <div class="aside">
        ${job.state !== "failed" && reading ? this.axioms(reading.relation, showing?.fault) : nothing}
        ${starters(address, "Try", STARTERS)}
      </div>
    </section>`;
  }

  private showing(relation: Relation): Showing {
    const { address } = this.page;
    const faults = faultsOf(relation);
    const isClosed = address.isOn("closure") && !relation.cycle;
    const asked = address.choice("axiom", { ...AXIOMS, none: "" }, "none");
    const fault =
      faults.find(({ axiom }) => axiom === asked) ?? (isClosed || isOrder(relation) ? undefined : faults[0]);
    return { step: fault ? 0 : Math.min(LAST_STEP, address.wholeNumber("step", 0)), isClosed, fault };
  }

  private result({ relation, diagram }: Reading, showing: Showing): TemplateResult {
    const { address } = this.page;
    const { step, isClosed, fault } = showing;
    const hasFailed = this.job.state === "failed";
    const canStep = !hasFailed && (isClosed || isOrder(relation));
    const stepper = (text: string, to: number): TemplateResult => {
      const exists = canStep && to >= 0 && to <= LAST_STEP;
      return html`<button class=${to > step ? "stepper primary" : "stepper"} aria-disabled=${!exists}
        @click=${() => exists && address.set({ step: to || undefined, axiom: undefined })}>${text}</button>`;
    };
    const close = (): void => address.set({ ...FROM_THE_START, closure: isClosed ? undefined : "true" });
    const canClose = !hasFailed && !relation.cycle && relation.arrows.some(({ given }) => !given);
    const shown = relation.arrows.filter(({ given }) => given || isClosed);
    const sentence = fault ? `${fault.sentence} ${remedyOf(relation)}` : stepSentence(relation, shown, step);
    const link = canStep && step === LAST_STEP && relation.text;
    return html`<p class="verdict" role="status"><b>${hasFailed ? "The text could not be read." : verdictOf(relation)}</b></p>
      <div class="line steps">
        ${stepper("Back", step - 1)}${stepper("Step", step + 1)}
        ${canClose ? html`<button aria-pressed=${isClosed} @click=${close}>Add the missing pairs</button>` : nothing}
      </div>
      <p class="sentence" role="status">
        ${hasFailed ? "The faint picture is of the last text that could be read." : sentence}
        ${link ? html`<a href=${exploreLink(link, "relations")}>Open it in Explore</a>` : nothing}
      </p>
      ${keyed(diagram, relationPicture(diagram, showing, inWords(diagram, showing)))}`;
  }

  private axioms(relation: Relation, shown: Fault | undefined): TemplateResult {
    const faults = faultsOf(relation);
    const row = (axiom: Axiom): TemplateResult => {
      const fault = faults.find((found) => found.axiom === axiom);
      const show = (): void => {
        this.page.address.set({ ...FROM_THE_START, axiom });
        document.querySelector(".arrows")?.scrollIntoView({ block: "nearest" });
      };
      const button = html`<button class="quiet link" aria-label="Show why it is not ${axiom}" aria-pressed=${shown?.axiom === axiom} @click=${show}>show</button>`;
      return html`<div>
        <dt>${AXIOMS[axiom]}</dt><dd>${fault ? `No: ${fault.brief}` : "Yes"}</dd>${fault ? html`<dd>${button}</dd>` : nothing}
      </div>`;
    };
    return html`<div><h3>The axioms</h3><dl class="axioms">${(Object.keys(AXIOMS) as Axiom[]).map(row)}</dl></div>`;
  }
}

/** Where only the line is known, a mark at its start would point at the wrong place. */
function faultOf(text: string, error: unknown): TextFault {
  const fault = faultIn(text, error);
  const place = error instanceof Refusal ? error.place : undefined;
  return place?.column === 1 && !place.length ? { ...fault, span: undefined } : fault;
}
