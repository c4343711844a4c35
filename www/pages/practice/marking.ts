// A lecturer drops hand-ins on the page, which marks them afresh.
import { html, nothing, type TemplateResult } from "lit";
import { type Mark, Markbook } from "../../practice/state/markbook.ts";
import { percent } from "../../practice/view.ts";
import { download, toCsv } from "../../ui/download.ts";
import { clipped, plural } from "../../ui/words.ts";
import { pool } from "../../workers/browser.ts";
import { CHEATING_NOTICE, type Page, type Screen, typedIn } from "./screen.ts";

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files = [] as File[];
  // A folder is read a hundred entries at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (some.length === 0) return files;
    files.push(...(await Promise.all(some.map(filesIn))).flat());
  }
}

/** It outlasts the screen, so that links that are opened one after another add up. */
const book = new Markbook(pool);

export class Marking implements Screen {
  private readonly failures = new Set<string>();
  /** Those of the text that is in the box now. */
  private pasteFailures: string[] = [];

  constructor(private readonly page: Page) {}

  async open(address: URLSearchParams): Promise<void> {
    // On the whole page, or a drop that just missed would open the file in place of the marks.
    for (const type of ["dragover", "drop"] as const) document.addEventListener(type, this.dropped);
    if (address.has("handin")) this.pasteFailures = await book.takeText("this link", location.hash);
  }

  leave(): void {
    for (const type of ["dragover", "drop"] as const) document.removeEventListener(type, this.dropped);
  }

  render(): TemplateResult {
    const { marks } = book;
    const chosen = async ({ target }: Event): Promise<void> => {
      const input = target as HTMLInputElement;
      const files = [...(input.files ?? [])];
      // So that the same file can be chosen again, once it has been mended.
      input.value = "";
      await this.page.act(() => this.takeFiles(files));
    };
    const chooser = (text: string, isFolder: boolean): TemplateResult =>
      html`<button @click=${({ target }: Event) => ((target as Element).nextElementSibling as HTMLElement).click()}>${text}</button>
        <input type="file" hidden multiple ?webkitdirectory=${isFolder} @change=${chosen}>`;
    const pasted = (event: Event): Promise<void> =>
      this.page.act(async () => {
        const text = typedIn(event);
        this.pasteFailures = text.trim() ? await book.takeText("pasted text", text) : [];
      });
    return html`<h1>Mark hand-ins</h1>
      <p>A hand-in holds only a student’s answers. This page marks them afresh, and sends nothing anywhere.</p>
      <div class="drop row"><p>Drop files or a folder here.</p>${chooser("Choose files", false)}${chooser("Choose a folder", true)}</div>
      <textarea rows="2" aria-label="Paste hand-in links" placeholder="Or paste hand-in links here." @input=${pasted}></textarea>
      <div role="status">${[...this.failures, ...this.pasteFailures].map((failure) => html`<p class="problem">${failure}</p>`)}
        ${marks.length ? html`<p>Marked ${plural(marks.length, "hand-in")}.</p>` : nothing}</div>
      ${marks.length ? table(marks) : nothing}
      <p class="hint">${CHEATING_NOTICE}</p>`;
  }

  private readonly dropped = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    const found = [...event.dataTransfer.items].map((item) => {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      if (!entry?.isDirectory) return file ? [file] : [];
      // Chrome lists no dropped folder for a page that was opened from a disk.
      return filesIn(entry).catch(() => {
        throw new Error(`The browser would not open the folder “${entry.name}”. Use Choose a folder.`);
      });
    });
    void this.page.act(async () => this.takeFiles((await Promise.all(found)).flat()));
  };

  private async takeFiles(files: File[]): Promise<void> {
    for (const file of files.filter(({ name }) => !name.startsWith("."))) {
      for (const failure of await book.takeFile(file)) this.failures.add(failure);
      this.page.redraw();
    }
  }
}

function table(marks: Mark[]): TemplateResult {
  const row = (mark: Mark): TemplateResult =>
    html`<tr><th scope="row">${clipped(mark.student, 40)} <span class="hint">${book.noteOn(mark)}</span></th>
      <td>${clipped(mark.title, 30)} <span class="hint">${mark.code}</span></td><td><b>${percent(mark.score)}</b></td>
      ${mark.scores.map((score) => html`<td>${percent(score)}</td>`)}</tr>`;
  const isMixed = marks.some(({ code }) => code !== marks[0].code);
  // The byte order mark tells Excel that the names are in UTF-8.
  const save = (): void => download("marks.csv", `\ufeff${toCsv(book.rows())}`, "text/csv");
  return html`${isMixed ? html`<p class="problem">These answer different sets. Check each code against that of the set you made.</p>` : nothing}
    <div class="scroller" tabindex="0" role="region" aria-label="Marks"><table class="marks">
      <thead><tr>${["Student", "Set", "Score", ...book.numbers].map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${marks.map(row)}</tbody></table></div>
    <div class="row"><button class="primary" @click=${save}>Download CSV</button></div>`;
}
