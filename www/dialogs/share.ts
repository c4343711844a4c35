// The Share dialog.

import { html, nothing, type TemplateResult } from "lit";
import { DEFAULTS, type Settings } from "../generated/settings.ts";
import { kindOptions } from "../practice/kind-options.ts";
import { marked } from "../practice/state/attempt.ts";
import { withPanel, withSettings } from "../state/actions.ts";
import { Latest } from "../state/latest.ts";
import type { Parts } from "../state/model.ts";
import { methodOf, namesOf, type Panel, type Scene, settingsIn, titleOf } from "../state/scene.ts";
import { isLocal, lengthWarning } from "../ui/address.ts";
import { checkbox } from "../ui/checkbox.ts";
import { download, fileStem } from "../ui/download.ts";
import { clipped } from "../ui/words.ts";
import { copies, type Site } from "./copies.ts";
import type { Dialog, DialogHost } from "./host.ts";
import { type Snippets, snippetsOf } from "./snippets.ts";

const LONGEST_PREVIEW = 20_000;

export function shareDialog(
  { pool, runner, activity }: Parts<"pool" | "runner" | "activity">,
  host: DialogHost,
  panels: Panel[],
  site: Site | undefined,
): Dialog {
  // What is shared must stay what is on the screen.
  activity.halt();
  const onShow = runner.sceneOnShow;
  const writing = new Latest();
  let scene = onShow;
  let snippets: Snippets | undefined;
  const share = (next: Scene): Promise<void> =>
    host.attempt(async () => {
      scene = next;
      snippets = await snippetsOf(pool, next, writing.renew());
      // This rejects, with the reason, if the poset does not suit the exercise.
      const { drawing, seed, practice, from } = next;
      const method = { ...methodOf(next), from };
      if (practice) await marked(pool, { drawing, method, seed, kind: practice }, []);
      return undefined;
    });
  const update = (changes: Settings): Promise<void> => share(withSettings(scene, changes));
  void share(scene);

  const option = (text: string, on: boolean, changes: (on: boolean) => Settings): TemplateResult =>
    checkbox(text, on, (ticked) => void update(changes(ticked)));
  const panel = (name: Panel): TemplateResult =>
    checkbox(
      name,
      (scene.panels ?? DEFAULTS.panels).includes(name),
      (on) => void share(withPanel(scene, name, on)),
    );
  const part = (text: string, name: NonNullable<Settings["hide"]>[number]): TemplateResult =>
    option(text, !scene.hide?.includes(name), (on) => {
      const hide = [...(scene.hide ?? []).filter((other) => other !== name), ...(on ? [] : [name])];
      return { hide: hide.length ? hide : undefined };
    });
  const hasMoment = (of: Scene): boolean => Object.values(settingsIn(of, "moment")).some(Boolean);
  const moment = (): TemplateResult =>
    option("this very moment", hasMoment(scene), (on) => settingsIn(on ? onShow : {}, "moment"));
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
  const save = async (): Promise<string> => {
    const file = `${fileStem(titleOf(scene, namesOf(scene)))}.html`;
    download(file, (await snippets?.offlineFile()) ?? "", "text/html");
    return `Saved as ${file}.`;
  };
  const linked = ({ link, preview }: NonNullable<Snippets["page"]>): TemplateResult => html`
    ${snippet("link", "Link", link)}
    <p class="hint"><a href=${preview} target="_blank" rel="noopener">Preview it in a new tab.</a> ${caveat(link)}</p>`;
  return {
    title: "Share",
    render: () => html`
      <p>Everyone gets what you see now, down to the step and the samples.</p>
      ${snippets?.page ? linked(snippets.page) : nothing}
      <div class="row start" role="group" aria-label="What to share">
        ${panels.map(panel)}${part("menu bar", "bar")}${part("settings", "settings")}${part("controls", "controls")}${part("summary", "summary")}${hasMoment(onShow) ? moment() : nothing}
        ${option("read-only", scene.readonly ?? false, (readonly) => ({ readonly }))}
        ${option("autoplay", scene.autoplay ?? false, (autoplay) => ({ autoplay }))}
        <label>Exercise <select @change=${(event: Event) => update({ practice: ((event.target as HTMLSelectElement).value as Settings["practice"]) || undefined })}>
          <option value="">None</option>${kindOptions()}</select></label>
      </div>
      ${snippets?.page ? snippet("iframe", "Iframe, for Canvas, Moodle and other platforms that strip scripts", snippets.page.iframe) : nothing}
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
  const warning = lengthWarning(link);
  return warning && `${warning} The file below is safer.`;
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
