// A lecturer drops hand-ins on the page, which marks them afresh.
import { mean } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { percent } from "../../practice/view.ts";
import { codeOf, MOST_BYTES, readHandIn, scoresOf, unpacked } from "../../state/homework.ts";
import { download, toCsv } from "../../ui/download.ts";
import { clipped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { NO_LOCK, type Page, type Screen, typedIn } from "./screen.ts";

interface Mark {
  source: string;
  student: string;
  title: string;
  code: string;
  scores: number[];
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle))];
  const [reader, files] = [(entry as FileSystemDirectoryEntry).createReader(), [] as File[]];
  // A folder is read a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (some.length === 0) return files;
    files.push(...(await Promise.all(some.map(filesIn))).flat());
  }
}

export class Marker implements Screen {
  /** By the hand-in's text, so that one that is dropped twice counts once. */
  private readonly marks = new Map<string, Mark>();
  private readonly failures = new Set<string>();

  constructor(private readonly page: Page) {}

  async open(address: URLSearchParams): Promise<void> {
    // On the whole page, or a drop that just missed would open the file in place of the marks.
    for (const type of ["dragover", "drop"] as const) document.addEventListener(type, this.dropped);
    if (address.has("handin")) await this.take("link", location.hash);
  }

  leave(): void {
    for (const type of ["dragover", "drop"] as const) document.removeEventListener(type, this.dropped);
  }

  render(): TemplateResult {
    const chosen = ({ target }: Event): Promise<void> =>
      this.takeFiles([...((target as HTMLInputElement).files ?? [])]);
    return html`<h1>Mark hand-ins</h1>
      <p>A hand-in holds only a student’s answers. This page marks them afresh, and sends nothing anywhere.</p>
      <div class="drop row"><label>Drop files or a folder here, or choose them: <input type="file" multiple @change=${chosen}></label></div>
      <textarea rows="2" aria-label="Paste hand-in links" placeholder="Or paste hand-in links here."
        @input=${(event: Event) => typedIn(event).includes("#handin=") && this.page.attempt(() => this.take("link", typedIn(event)))}></textarea>
      <div role="status">${[...this.failures].map((failure) => html`<p class="problem">${failure}</p>`)}
        ${this.marks.size ? html`<p>Marked ${plural(this.marks.size, "hand-in")}.</p>` : nothing}</div>
      ${this.marks.size ? this.table() : nothing}
      <p class="hint">${NO_LOCK}</p>`;
  }

  private table(): TemplateResult {
    const marks = [...this.marks.values()].sort(
      (a, b) => a.code.localeCompare(b.code) || a.student.localeCompare(b.student),
    );
    const numbers = Array.from(
      { length: Math.max(...marks.map(({ scores }) => scores.length)) },
      (_, index) => index + 1,
    );
    const note = ({ student, code }: Mark): string =>
      marks.filter((other) => other.code === code && other.student.toLowerCase() === student.toLowerCase())
        .length > 1
        ? "more than one hand-in"
        : "";
    const rounded = (score: number | undefined): number | undefined => score && Number(score.toFixed(4));
    const csv = (): string =>
      toCsv([
        [
          "student",
          "set",
          "set_code",
          "score",
          ...numbers.map((number) => `exercise_${number}`),
          "source",
          "note",
        ],
        ...marks.map((mark) => [
          mark.student,
          mark.title,
          mark.code,
          rounded(mean(mark.scores)),
          ...numbers.map((number) => rounded(mark.scores[number - 1])),
          mark.source,
          note(mark),
        ]),
      ]);
    const row = (
      mark: Mark,
    ): TemplateResult => html`<tr><th scope="row">${clipped(mark.student, 40)} <span class="hint">${note(mark)}</span></th>
      <td>${clipped(mark.title, 30)} ${mark.code}</td><td><b>${percent(mean(mark.scores) ?? 0)}</b></td>${mark.scores.map((score) => html`<td>${percent(score)}</td>`)}</tr>`;
    return html`${marks.some(({ code }) => code !== marks[0].code) ? html`<p class="problem">These answer different sets. Check each code against that of the set you made.</p>` : nothing}
      <div class="scroller" tabindex="0" role="region" aria-label="Marks"><table class="marks">
        <tr>${["Student", "Set", "Score", ...numbers].map((heading) => html`<th scope="col">${heading}</th>`)}</tr>${marks.map(row)}</table></div>
      <div class="row"><button class="primary" @click=${() => download("marks.csv", `\ufeff${csv()}`, "text/csv")}>Download CSV</button></div>`;
  }

  private readonly dropped = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    const found = [...event.dataTransfer.items].map((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? filesIn(entry) : file ? [file] : [];
    });
    void this.page.attempt(async () => this.takeFiles((await Promise.all(found)).flat()));
  };

  private async takeFiles(files: File[]): Promise<void> {
    for (const file of files.filter(({ name }) => !name.startsWith("."))) {
      await this.take(
        file.name,
        await file
          .slice(0, MOST_BYTES)
          .text()
          .catch(() => ""),
      );
      this.page.redraw();
    }
  }

  /** `text` is a hand-in, or anything that holds links to some. One that fails does not stop the rest. */
  private async take(source: string, text: string): Promise<void> {
    const codes = text.trimStart().startsWith("{")
      ? []
      : [...text.matchAll(/#handin=([\w-]*)/g)].map(([, code]) => code);
    for (const [index, code] of (codes.length ? codes : [undefined]).entries()) {
      try {
        const handIn = readHandIn(code === undefined ? text : await unpacked(code));
        const { student, title } = handIn;
        this.marks.set(JSON.stringify(handIn), {
          source,
          student,
          title,
          code: codeOf(handIn),
          scores: await scoresOf(pool, handIn),
        });
      } catch (error) {
        this.failures.add(
          `Not marked: ${clipped(source, 80)}${codes.length > 1 ? ` (number ${index + 1})` : ""}. ${messageOf(error)}`,
        );
      }
    }
  }
}
