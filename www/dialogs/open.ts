// Bringing a poset in, from a file or from pasted text.
import { html } from "lit";
import { formats } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { divertLongPaste } from "../ui/textbox.ts";
import type { Dialog, DialogHost } from "./host.ts";

export function openDialog(lab: Lab, host: DialogHost): Dialog {
  let [text, format] = ["", ""];
  const read = (source: string | Blob): Promise<void> =>
    host.attempt(async (signal) => {
      await lab.editor.open(source, format || undefined);
      if (!signal.aborted) host.close();
      return undefined;
    });
  const picked = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) await read(input.files[0]);
    // Or the same file, mended, could not be picked again.
    input.value = "";
  };
  const changed = (event: Event): void => {
    const control = event.target as HTMLTextAreaElement | HTMLSelectElement;
    if (control instanceof HTMLSelectElement) format = control.value;
    else text = control.value;
  };
  const options = formats().map(({ name, title }) => html`<option value=${name}>${title}</option>`);
  return {
    title: "Open a poset",
    render: () => html`
      <p>Relations, textbook pairs, Sage, DOT, Mermaid, an edge list, a task table, a matrix, JSON, GraphML or PSPLIB.
        You can also drop a file on the lab, or paste into it.</p>
      <label class="row">File <input type="file" @change=${picked}></label>
      <label class="stack">Or paste text
        <textarea rows="8" spellcheck="false" wrap="off" placeholder="a > c, b > c, b > d" @input=${changed} @paste=${divertLongPaste(read)}></textarea>
      </label>
      <div class="row">
        <label>Format <select @change=${changed}><option value="">Tell from the content</option>${options}</select></label>
        <button class="primary" @click=${() => read(text)}>Read</button>
      </div>`,
  };
}
