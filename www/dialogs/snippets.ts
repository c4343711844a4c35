// The ways to hand a lab to someone else: a link, two snippets and a file.
import { escapeMarkup } from "../picture/svg.ts";
import { type Scene, settingsOf } from "../state/scene.ts";
import { SECTIONS, sectionOfPage, switchedPanel } from "../state/sections.ts";
import { attributeOf } from "../state/setting-text.ts";
import { wholeScript } from "../wasm/module.ts";
import { SCRIPT } from "../wasm/script.ts";
import type { Pool } from "../workers/pool.ts";

export interface Snippets {
  /** These two need the lab's own page to point at. */
  page?: { link: string; preview: string; iframe: string };
  /** This needs a script to point at. */
  element?: string;
  offlineFile(): Promise<string>;
}

export async function snippetsOf(pool: Pool, scene: Scene, signal: AbortSignal): Promise<Snippets> {
  const { poset, points } = scene.drawing;
  const settings = settingsOf(scene);
  const [fragment, tidy] = await Promise.all([
    pool.askAbout(poset, "link", [points, settings], signal),
    pool.askAbout(poset, "edit", [points, "tidy"], signal),
  ]);
  // Relations are easier to read and to edit, but only the saved form keeps the positions.
  const laidOut = JSON.stringify(tidy.drawing?.points) === JSON.stringify(points);
  const written = laidOut
    ? await pool.askAbout(poset, "write", ["relations"], signal)
    : JSON.stringify(JSON.parse(await pool.askAbout(poset, "save", [points, {}], signal)));
  // An element has no switch between panels, so it gets the one that is on show.
  const { file, switch: turned } = SECTIONS[sectionOfPage()];
  const panels = turned && { [turned.setting]: undefined, panels: ["diagram", switchedPanel(turned, scene)] };
  const attributes = Object.entries({ poset: written.trim(), ...settings, ...panels }).flatMap(
    ([name, value]) => {
      const text = attributeOf(value);
      if (text === null) return [];
      return value === true ? [name] : [`${name}=${quoted(text)}`];
    },
  );
  const tag = `<hasse-lab ${attributes.join(" ")}></hasse-lab>`;
  const offlineFile = async (): Promise<string> => page(tag, await wholeScript());
  // An author may have copied hasse-lab.js alone, or bundled it into a script of their own.
  const name = SCRIPT?.match(/^(?:https?|file):.*\/(hasse-lab|index)\.js(?:\?|$)/)?.[1];
  const ownPage = name === "index" && document.body.matches(".lab-page");
  if (!SCRIPT || (name !== "hasse-lab" && !ownPage)) return { offlineFile };
  const element = `<script src="${escapeMarkup(new URL("hasse-lab.js", SCRIPT).href)}"></script>\n${tag}`;
  if (!ownPage) return { element, offlineFile };
  const link = `${new URL(file, SCRIPT)}#${fragment}`;
  const preview = `${new URL(`${file}?preview`, SCRIPT)}#${fragment}`;
  const iframe = `<iframe src="${escapeMarkup(link)}" title="Hasse Lab" width="100%" height="720" allowfullscreen></iframe>`;
  return { page: { link, preview, iframe }, element, offlineFile };
}

/** An attribute's value. Single quotes keep JSON legible. */
function quoted(text: string): string {
  const escaped = escapeMarkup(text);
  return text.includes('"') && !text.includes("'")
    ? `'${escaped.replaceAll("&quot;", '"')}'`
    : `"${escaped}"`;
}

function page(tag: string, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Hasse Lab</title>
<style>:root { color-scheme: light dark } body { margin: 0 } hasse-lab { height: 100dvh }</style>
<main>${tag}</main>
<script>${script}</script>
</html>
`;
}
