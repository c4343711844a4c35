// A lecturer drops hand-ins and a gradebook on the page, which marks the first afresh and fills in the second.
import { html, nothing, type TemplateResult } from "lit";
import type { Failure } from "../../practice/marking/hand-ins.ts";
import { Markbook } from "../../practice/marking/markbook.ts";
import { isTable, type Parcel, type PlacedFile, parcelsIn } from "../../practice/marking/parcels.ts";
import { senderOf } from "../../practice/marking/sender.ts";
import { type MarkedSet, setsIn, standingsOf } from "../../practice/marking/standings.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { Queue } from "../../state/queue.ts";
import { iconButton } from "../../ui/icons.ts";
import { clipped, grouped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { filesDropped, placed } from "./dropped.ts";
import { GradebookPanel } from "./gradebook-panel.ts";
import { askForLastingStorage, howLongKept } from "./lasting.ts";
import { marksPanel } from "./marks-panel.ts";
import { CHEATING_NOTICE, fileButton, type Page, type Screen, typedIn } from "./screen.ts";

/** It outlasts the screen, so that links that are opened one after another add up even where nothing is stored. */
const book = new Markbook(pool, new ListStore(() => localStorage, "marking:"));
const arrivals = new Queue(() => {});

export class Marking implements Screen {
  private readonly gradebook: GradebookPanel;
  /** Those of the text that is in the box now, or of the link that was opened. */
  private textFailures: Failure[] = [];
  private progress = "";
  private undoRemoval: (() => void) | undefined;
  private isLasting = false;

  constructor(private readonly page: Page) {
    this.gradebook = new GradebookPanel(page, book);
  }

  async open(address: URLSearchParams): Promise<void> {
    // On the whole page, or a drop that just missed would open the file in place of the marks.
    for (const type of ["dragover", "drop"] as const) document.addEventListener(type, this.dropped);
    book.catchUp();
    if (!address.has("handin")) return;
    this.textFailures = await book.takeText("this link", location.hash);
    // Or a reload would bring back a mark that has been removed.
    if (this.textFailures.length === 0) history.replaceState(null, "", "#mark");
  }

  catchUp(): void {
    book.catchUp();
  }

  leave(): void {
    for (const type of ["dragover", "drop"] as const) document.removeEventListener(type, this.dropped);
  }

  render(): TemplateResult {
    const sets = setsIn(book.contents);
    const set = sets.find(({ code }) => code === book.contents.code) ?? sets[0];
    const standings = set ? standingsOf(book.contents, set.code) : [];
    const remove = (): Promise<void> =>
      this.page.act(() => {
        this.undoRemoval = book.removeSet(set.code);
      });
    const undo = (): Promise<void> =>
      this.page.act(() => {
        this.undoRemoval?.();
        this.undoRemoval = undefined;
      });
    return html`<div class="page-head"><h1>Mark hand-ins</h1>
        ${this.undoRemoval ? html`<button @click=${undo}>Bring the removed marks back</button>` : nothing}</div>
      <div class="halves marking ${set ? "" : "empty"}">
        <div class="stack">${this.intake(set)}${this.gradebook.render(set, standings)}</div>
        <div class="stack">${set ? html`${this.setChooser(sets, set)}${marksPanel(this.page, book, set, standings, remove)}` : nothing}
          ${set ? html`<p class=${book.isKept ? "hint" : "problem"}>${book.isKept ? howLongKept("these marks", this.isLasting) : "This browser will not store these marks, so download them before you leave."}</p>` : nothing}
          <p class="hint">${CHEATING_NOTICE}</p></div>
      </div>`;
  }

  private intake(set: MarkedSet | undefined): TemplateResult {
    const chosen = (files: File[]): void => this.take(async () => files.map(placed));
    const pasted = (event: Event): Promise<void> => {
      const text = typedIn(event);
      return this.page.act(() =>
        arrivals.attempt(async () => {
          this.textFailures = text.trim() ? await book.takeText("pasted text", text) : [];
        }),
      );
    };
    const failures = [...book.contents.failures, ...this.textFailures];
    return html`<section class="card" aria-labelledby="hand-ins"><h2 id="hand-ins">Hand-ins</h2>
      <div class="drop">${set ? nothing : html`<p>Drop files or a folder here, or the zip of submissions from Canvas or Moodle.</p>`}
        <div class="row">${fileButton("Choose files", chosen, { picks: "many" })}${fileButton("Choose a folder", chosen, { picks: "folder" })}</div></div>
      <textarea rows="1" aria-label="Paste hand-in links" placeholder="Or paste hand-in links here." @input=${pasted}></textarea>
      <div role="status" class="stack">
        ${failures.length ? html`<ul class="failures">${failures.map(this.failure)}</ul>` : nothing}
        <p class=${set || this.progress ? "" : "hint"}>${this.progress || (set ? `Marked ${plural(set.count, "hand-in")}.` : "A hand-in holds only a student’s answers. This page marks them afresh, and sends nothing anywhere.")}</p>
      </div></section>`;
  }

  private readonly failure = (failure: Failure): TemplateResult => {
    const { source, sender, reason } = failure;
    const isOther = (other: Failure): boolean => other.source !== source || other.reason !== reason;
    const dismiss = (): Promise<void> =>
      this.page.act(() => {
        this.textFailures = this.textFailures.filter(isOther);
        book.change(({ failures }) => ({ failures: failures.filter(isOther) }));
      });
    const file = clipped(source.replace(/.*\//, ""), 100);
    const from = sender?.host === "Moodle" ? `, from ${clipped(sender.name, 60)}` : "";
    return html`<li><span title=${source}><b class="problem">Not marked:</b> ${file}${from}. ${reason}</span>${iconButton("close", `Dismiss the note on ${file}`, dismiss)}</li>`;
  };

  private setChooser(sets: MarkedSet[], shown: MarkedSet): unknown {
    if (sets.length < 2) return nothing;
    const choice = ({ code, title, count }: MarkedSet): TemplateResult =>
      html`<button aria-pressed=${code === shown.code} @click=${() => this.page.act(() => book.change(() => ({ code })))}>${clipped(title, 24)} <span class="hint">${code} · ${grouped(count)}</span></button>`;
    const isSuspect = new Set(sets.map(({ title }) => title)).size < sets.length;
    return html`<div class="row" role="group" aria-label="Sets">${sets.map(choice)}</div>
      ${isSuspect ? html`<p class="told wrong">Some hand-ins answer different sets with one title. Check each code against that of the set you made.</p>` : nothing}`;
  }

  private readonly dropped = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    // The browser lets go of a drop's files as soon as this returns.
    const files = filesDropped(event.dataTransfer);
    this.take(() => files);
  };

  private take(files: () => Promise<PlacedFile[]>): void {
    const tell = (progress: string): void => {
      this.progress = progress;
      this.page.redraw();
    };
    const mark = async (): Promise<void> => {
      tell("Reading the files…");
      const parcels: Parcel[] = [];
      for (const file of await files()) parcels.push(...(await parcelsIn(file)));
      const handIns = parcels.filter(
        (parcel) => !isTable(parcel.path) || senderOf(parcel.path) || !this.gradebook.takes(parcel),
      );
      await book.takeFiles(handIns, (done) =>
        tell(`Marking: ${grouped(done)} of ${plural(handIns.length, "file")}…`),
      );
      void askForLastingStorage().then((isLasting) => {
        this.isLasting = isLasting;
        this.page.redraw();
      });
    };
    void this.page.act(() => arrivals.attempt(() => mark().finally(() => tell(""))));
  }
}
