// The scene in an HTML file that Share has made.
import { SETTING_KINDS, type Settings } from "../generated/settings.ts";
import { settingOf } from "./setting-text.ts";

/** How every such file has begun, in every release. */
const OPENING = /^<!doctype html>\r?\n<html lang="en">\r?\n.*<title>Hasse Lab<\/title>.*<main><hasse-lab /s;
const OPENING_LENGTH = 1000;

/** The file is parsed as inert text, so that its script never runs. */
export async function sceneInPage(
  given: string | Blob,
): Promise<{ poset: string; settings: Settings } | undefined> {
  const head =
    typeof given === "string" ? given.slice(0, OPENING_LENGTH) : await given.slice(0, OPENING_LENGTH).text();
  if (!OPENING.test(head)) return undefined;
  const text = typeof given === "string" ? given : await given.text();
  const tag = text.slice(text.indexOf("<hasse-lab "), text.indexOf("</hasse-lab>"));
  const element = new DOMParser().parseFromString(tag, "text/html").querySelector("hasse-lab");
  if (!element || !text.includes("</hasse-lab>")) throw new Error("This file from Share is cut short.");
  const names = Object.keys(SETTING_KINDS) as (keyof Settings)[];
  const settings = names.map((name) => [name, settingOf(name, element.getAttribute(name))]);
  return { poset: element.getAttribute("poset") ?? "", settings: Object.fromEntries(settings) };
}
