// The part of the Share dialog that hands on Hasse Lab itself, so that nobody needs to build it.
import { html, nothing, type TemplateResult } from "lit";
import { download } from "../ui/download.ts";
import { wholeScript } from "../wasm/module.ts";
import type { DialogHost } from "./host.ts";

/** The files of a hosted site, which only the lab's own page can reach. */
export interface Site {
  script(): Promise<Blob>;
  zip(signal: AbortSignal): Promise<Blob>;
}

export function copies(host: DialogHost, site: Site | undefined): TemplateResult {
  const offer = (text: string, file: string, make: (signal: AbortSignal) => Promise<Blob>, use: string) => {
    const save = async (signal: AbortSignal): Promise<string> => {
      const content = await make(signal);
      signal.throwIfAborted();
      download(file, content);
      return `Saved as ${file}. ${use}`;
    };
    return html`<button @click=${() => host.attempt(save, "Gathering the files…")}>${text}</button>`;
  };
  const script = async (): Promise<Blob> =>
    site?.script() ?? new Blob([await wholeScript()], { type: "text/javascript" });
  return html`<div class="row"><span>Hasse Lab itself, to host yourself</span><span class="pair">
    ${offer("The script", "hasse-lab.js", script, "Put it beside a page that holds the element.")}
    ${site ? offer("The site as a zip", "hasse-lab-site.zip", site.zip, "Unpack it in any folder of a web host.") : nothing}
  </span></div>`;
}
