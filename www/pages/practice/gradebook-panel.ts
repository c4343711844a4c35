// The gradebook that a lecturer has brought: where its scores go, who has no place in it, and the file to upload.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Filling, filling, likelyColumn } from "../../practice/marking/filling.ts";
import { type Gradebook, type Row, readGradebook } from "../../practice/marking/gradebook.ts";
import type { Markbook } from "../../practice/marking/markbook.ts";
import { type Match, matchesOf } from "../../practice/marking/matching.ts";
import { type Parcel, parcelsIn } from "../../practice/marking/parcels.ts";
import type { MarkedSet, Standing } from "../../practice/marking/standings.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { percent } from "../../practice/state/score.ts";
import { download } from "../../ui/download.ts";
import { clipped, grouped, plural } from "../../ui/words.ts";
import { messageOf } from "../../workers/errors.ts";
import { placed } from "./dropped.ts";
import { fileButton, type Page, typedIn } from "./screen.ts";

const UPLOADS: Record<Gradebook["form"], string> = {
  "Canvas gradebook": "In Canvas, open Grades and choose Import.",
  "Moodle grading worksheet": "In the assignment’s submissions, choose Upload grading worksheet.",
  "Moodle gradebook": "In Moodle’s Grades, choose Import, and map only this column.",
};

/** It holds all of a class's grades, so it goes when the tab does. */
const kept = new ListStore(() => sessionStorage, "gradebook:");

export class GradebookPanel {
  private gradebook: Gradebook | undefined;
  private fileName = "";
  private refusal = "";
  /** The lecturer's own choices of a column and its points, which hold for one set. */
  private chosen: { code?: string; column?: string; outOf?: string } = {};
  /** The student whose menu of rows has been opened. Each menu is as long as the class. */
  private choosing = "";

  constructor(
    private readonly page: Page,
    private readonly book: Markbook,
  ) {
    const [path, text] = kept.get("file");
    const [code, column, outOf] = kept.get("chosen");
    if (text && this.takes({ path, text })) this.choose({ code, column, outOf });
  }

  /** Says whether the file is a gradebook, even a damaged one. */
  takes({ path, text }: Parcel): boolean {
    try {
      const gradebook = readGradebook(text);
      if (!gradebook) return false;
      this.gradebook = gradebook;
      this.fileName = path.replace(/.*\//, "");
      this.refusal = "";
      this.choose({});
      if (!kept.set("file", [path, text])) kept.set("file", []);
    } catch (error) {
      this.refusal = `${clipped(path, 100)} was not taken. ${messageOf(error)}`;
    }
    return true;
  }

  render(set: MarkedSet | undefined, standings: Standing[]): TemplateResult {
    const { gradebook } = this;
    const chosen = ([file]: File[]): Promise<void> =>
      this.page.act(async () => {
        const [parcel] = await parcelsIn(placed(file));
        if (parcel && this.takes(parcel)) return;
        this.refusal = `${clipped(file.name, 100)} was not taken. ${parcel?.refusal ?? "It is not a gradebook as Canvas or Moodle exports one in CSV."}`;
      });
    const start = html`<div class="drop"><p>Drop the CSV that Canvas or Moodle exports, and get it back with the scores filled in.</p>
      ${fileButton("Choose the gradebook", chosen)}</div>`;
    const loaded = ({ form, rows }: Gradebook): TemplateResult =>
      html`<p class="file"><span>${clipped(this.fileName, 60)}<span class="hint">${form}, ${plural(rows.length, "student")}</span></span>${fileButton("Choose another", chosen, { style: "quiet link" })}</p>`;
    return html`<section class="card" aria-labelledby="gradebook"><h2 id="gradebook">Gradebook</h2>
      ${gradebook ? loaded(gradebook) : start}
      ${this.refusal ? html`<p class="told wrong" role="alert">${this.refusal}</p>` : nothing}
      ${gradebook && set ? this.filled(gradebook, set, standings) : nothing}</section>`;
  }

  private choose(chosen: GradebookPanel["chosen"]): void {
    this.chosen = chosen;
    kept.set("chosen", [chosen.code ?? "", chosen.column ?? "", chosen.outOf ?? ""]);
  }

  private filled(gradebook: Gradebook, { code, title }: MarkedSet, standings: Standing[]): TemplateResult {
    const chosen = this.chosen.code === code ? this.chosen : { code };
    const column =
      gradebook.columns.find(({ index }) => String(index) === chosen.column) ??
      likelyColumn(gradebook, title);
    const outOf = column?.outOf ?? Number(chosen.outOf);
    const change = (name: "column" | "outOf") => (event: Event) =>
      this.page.act(() => this.choose({ ...chosen, outOf: undefined, [name]: typedIn(event) }));
    const matches = matchesOf(gradebook, standings, this.book.contents.decisions);
    const result = column && outOf > 0 ? filling(gradebook, matches, column, outOf) : undefined;
    const save = (): void =>
      download(`${this.fileName.replace(/\.\w+$/, "")}-filled.csv`, result?.text ?? "", "text/csv");
    const strays = matches.filter(({ row }) => !row).length;
    const matched = new Set(matches.map(({ row }) => row));
    const without = gradebook.rows.filter((row) => !matched.has(row));
    return html`<div class="row target">
        <label class="field">Column <select @change=${change("column")}>${column ? nothing : html`<option selected>Choose one</option>`}
          ${gradebook.columns.map((other) => html`<option value=${other.index} .selected=${live(other === column)}>${clipped(other.title, 60)}</option>`)}</select></label>
        <label class="field">Out of <input type="number" min="0" step="any" ?disabled=${!column} ?readonly=${Boolean(column?.outOf)} .value=${String(column?.outOf ?? chosen.outOf ?? "")} @input=${change("outOf")}></label></div>
      ${
        result
          ? html`<p><b>${grouped(result.filled)} of ${plural(gradebook.rows.length, "student")}</b> get a score.
              ${strays ? html`<b class="problem">${plural(strays, "hand-in")} ${strays === 1 ? "is" : "are"} not matched.</b>` : nothing}</p>
            <button class="primary" @click=${save}>Download the filled gradebook</button>
            <p class="hint">${UPLOADS[gradebook.form]}</p>`
          : html`<p class="told">${column ? "The file does not say how many points this assignment has. Give that number." : "Choose the assignment that these scores are for."}</p>`
      }
      ${this.unmatched(gradebook, matches, without)}${remarks(without, result)}`;
  }

  private unmatched({ rows }: Gradebook, matches: Match[], without: Row[]): unknown {
    const { decisions } = this.book.contents;
    const listed = matches.filter(({ row, standing }) => !row || decisions[standing.key]?.row !== undefined);
    const free = new Set(without);
    const entry = ({ standing, row, reason }: Match): TemplateResult => {
      const { key, name, counted, score } = standing;
      const decide = (event: Event): Promise<void> =>
        this.page.act(() =>
          this.book.decide(key, { row: typedIn(event) === "?" ? undefined : typedIn(event) }),
        );
      const open = (): void => {
        this.choosing = key;
        this.page.redraw();
      };
      const isOpen = this.choosing === key || listed.length <= 20;
      const option = (other: Row): TemplateResult =>
        html`<option value=${other.key} .selected=${other === row}>${clipped(labelOf(other), 70)}</option>`;
      const others = rows.filter((other) => !free.has(other));
      return html`<li><span><b>${clipped(name, 40)}</b> (${name === counted.student ? "" : `${clipped(counted.student, 40)}, `}${percent(score)}) ${reason ?? "is matched, as you chose"}.</span>
        <select aria-label="Row for ${name}" @change=${decide} @focus=${open} @pointerdown=${open}>
          <option value="?" .selected=${live(!row && decisions[key]?.row !== "")}>Choose their row</option><option value="" .selected=${live(decisions[key]?.row === "")}>Leave them out</option>
          <optgroup label="With no score yet">${isOpen ? without.map(option) : nothing}</optgroup>
          <optgroup label="With a score">${(isOpen ? others : others.filter((other) => other === row)).map(option)}</optgroup></select></li>`;
    };
    return listed.length
      ? html`<ul class="unmatched" aria-label="Not matched">${listed.map(entry)}</ul>`
      : nothing;
  }
}

function labelOf({ name, aliases, id }: Row): string {
  return [name || `Participant ${id}`, aliases[0]].filter(Boolean).join(" · ");
}

function remarks(without: Row[], result: Filling | undefined): TemplateResult {
  const list = (heading: string, lines: string[]): unknown =>
    lines.length
      ? html`<details><summary>${heading} (${grouped(lines.length)})</summary><ul aria-label=${heading}>${lines.map((line) => html`<li>${clipped(line, 160)}</li>`)}</ul></details>`
      : nothing;
  return html`${list("No marked hand-in, so left as they were", without.map(labelOf))}
    ${list("Not to be scored, so left as they were", result?.spared.map(({ row, reason }) => `${labelOf(row)} ${reason}.`) ?? [])}
    ${list("An earlier score is replaced", result?.replaced.map(({ row, was, now }) => `${labelOf(row)}: ${was} becomes ${now}`) ?? [])}`;
}
