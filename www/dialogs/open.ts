// Bringing a poset in, from a file or from pasted text.
import { html, nothing, type TemplateResult } from "lit";
import { type FormatName, formats } from "../generated/hasse_lab.js";
import type { Editor } from "../state/editor.ts";
import { type Fault, faultIn } from "../state/fault.ts";
import { textBox } from "../ui/textbox.ts";
import type { Dialog, DialogHost } from "./host.ts";
import { readable } from "./readable.ts";

export function openDialog(editor: Editor, host: DialogHost): Dialog {
  let text = "";
  let format = "";
  let fault: Fault | undefined;
  const read = (source: string | Blob): Promise<void> =>
    host.attempt(async (signal) => {
      try {
        await editor.open(source, format || undefined);
      } catch (error) {
        if (source === text) fault = faultIn(text, error);
        throw error;
      }
      if (source === text) text = "";
      format = "";
      fault = undefined;
      if (!signal.aborted) host.close();
      return undefined;
    });
  const picked = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) await read(input.files[0]);
    // Or the same file, mended, could not be picked again.
    input.value = "";
  };
  const typed = (value: string): void => {
    text = value;
    host.redraw();
  };
  const chosen = (event: Event): void => {
    format = (event.target as HTMLSelectElement).value;
  };
  const option = ({ name, title }: FormatName): TemplateResult =>
    html`<option value=${name} ?selected=${name === format}>${title}</option>`;
  return {
    title: "Open a poset",
    render: () => html`
      <label class="row">File <input type="file" @change=${picked}></label>
      <div class="stack"><span aria-hidden="true">Or paste text</span>
        ${textBox({ label: "Or paste text", text, fault: fault?.text === text ? fault : undefined, typed, divert: read })}
      </div>
      <div class="row">
        <label>Format <select @change=${chosen}>${[{ name: "", title: "Tell from the content" }, ...formats()].map(option)}</select></label>
        <button class="primary" @click=${() => read(text)}>Read</button>
      </div>
      ${fault ? nothing : html`<p>You can also drop or paste any of these into the lab.</p>${readable()}`}`,
  };
}
