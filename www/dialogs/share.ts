// The Share dialog.

import { html, nothing, type TemplateResult } from "lit";
import type { Panel, Practice, Settings } from "../generated/hasse_lab.js";
import { kindOptions } from "../practice/kind-options.ts";
import { marked } from "../practice/state/attempt.ts";
import type { Lab } from "../state/lab.ts";
import { Latest } from "../state/latest.ts";
import { MOMENT, nameOf, picked } from "../state/scene.ts";
import { isLocal } from "../ui/address.ts";
import { PANELS, USUAL_PANELS, withPanel } from "../ui/attributes.ts";
import { checkbox } from "../ui/checkbox.ts";
import { download, fileStem } from "../ui/download.ts";
import { clipped, grouped } from "../ui/words.ts";
import { copies, type Site } from "./copies.ts";
import type { Dialog, DialogHost } from "./host.ts";
import { type Snippets, snippetsOf } from "./snippets.ts";

/** Mail and chat programs cut links longer than about this. */
const LONG_LINK = 8000;
const LONGEST_PREVIEW = 20_000;

export function shareDialog(lab: Lab, host: DialogHost, current: Settings, site: Site | undefined): Dialog {
  const settings = { ...current };
  const writing = new Latest();
  let snippets: Snippets | undefined;
  const update = (changes: Settings): Promise<void> =>
    host.attempt(async () => {
      snippets = await snippetsOf(lab, { ...Object.assign(settings, changes) }, writing.renew());
      // This rejects, with the reason, if the poset does not suit the exercise.
      const { drawing, method, seed, engine } = lab;
      if (settings.practice)
        await marked(engine.pool, { drawing, method, seed, kind: settings.practice }, []);
      return undefined;
    });
  void update({});

  const option = (text: string, on: boolean, changes: (on: boolean) => Settings): TemplateResult =>
    checkbox(text, on, (ticked) => void update(changes(ticked)));
  const panel = (name: Panel): TemplateResult =>
    option(name, (settings.panels ?? USUAL_PANELS).includes(name), (on) => ({
      panels: withPanel(settings.panels, name, on),
    }));
  const part = (text: string, name: "bar" | "settings"): TemplateResult =>
    option(text, !settings.hide?.includes(name), (on) => {
      const hide = [...(settings.hide ?? []).filter((other) => other !== name), ...(on ? [] : [name])];
      return { hide: hide.length ? hide : undefined };
    });
  const hasMoment = (of: Settings): boolean => MOMENT.some((name) => of[name] !== undefined);
  const moment = (): TemplateResult =>
    option("this very moment", hasMoment(settings), (on) => picked(on ? current : {}, MOMENT));
  const snippet = (id: string, title: string, text: string): TemplateResult => {
    const copy = (event: Event): Promise<void> => {
      const box = (event.target as Element).closest(".snippet")?.querySelector("textarea");
      return host.attempt(() => copied(text, box));
    };
    return html`<div class="snippet">
      <div class="row"><label for=${id}>${title}</label><button aria-label="Copy the ${id}" @click=${copy}>Copy</button></div>
      <textarea id=${id} readonly rows="2" .value=${clipped(text, LONGEST_PREVIEW)}></textarea>
    </div>`;
  };
  const save = (): string => {
    const file = `${fileStem(nameOf(lab.title, lab.names))}.html`;
    download(file, snippets?.offlineFile() ?? "", "text/html");
    return `Saved as ${file}.`;
  };
  const linked = ({ link, iframe }: NonNullable<Snippets["page"]>): TemplateResult => html`
    ${snippet("link", "Link", link)}
    <p class="hint"><a href=${link} target="_blank" rel="noopener">Preview it in a new tab.</a> ${caveat(link)}</p>
    ${snippet("iframe", "Iframe, for Canvas, Moodle and other platforms that strip scripts", iframe)}`;
  return {
    title: "Share",
    render: () => html`
      <p>Everyone gets what you see now, down to the step and the samples.</p>
      <div class="row start" role="group" aria-label="What to share">
        ${PANELS.map(panel)}${part("menu bar", "bar")}${part("settings", "settings")}${hasMoment(current) ? moment() : nothing}
        ${option("read-only", settings.readonly ?? false, (on) => ({ readonly: on || undefined }))}
        ${option("autoplay", settings.autoplay ?? false, (on) => ({ autoplay: on || undefined }))}
        <label>Exercise <select @change=${(event: Event) => update({ practice: ((event.target as HTMLSelectElement).value as Practice) || undefined })}>
          <option value="">None</option>${kindOptions()}</select></label>
      </div>
      ${snippets?.page ? linked(snippets.page) : nothing}
      ${snippets?.element ? snippet("element", "Element, for a page of your own", snippets.element) : nothing}
      <div class="row"><span>One HTML file that works offline</span>
        <button ?disabled=${!snippets} @click=${() => host.attempt(save)}>Download</button></div>
      ${copies(host, site)}`,
  };
}

function caveat(link: string): string {
  if (isLocal(link)) {
    return "This copy of Hasse Lab is on your own computer, so for other people only the files below will work.";
  }
  return link.length > LONG_LINK
    ? `At ${grouped(link.length)} characters, it may be cut short on its way. The file below is safer.`
    : "";
}

/** Frames and plain HTTP have no clipboard API, but most still allow the older command. */
async function copied(text: string, box: HTMLTextAreaElement | null | undefined): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (box) box.value = text;
    box?.select();
    if (!document.execCommand("copy"))
      throw new Error("The clipboard is blocked here. The text is selected: copy it yourself.");
  }
  return "Copied.";
}
