// Writes the TypeScript for the settings that src/app/scene/declared.rs declares. The page cannot ask the engine
// for them, since an element must name its attributes before the engine has loaded.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generated } from "../paths.mjs";

/** @typedef {{ name: string, kind: { type: string, choices: string[] }, group: string, default?: string }} Setting */

/** @param {import("./built-engine.mjs").BuiltEngine} engine */
export function writeSettings(engine) {
  /** @type {Setting[]} */
  const settings = engine.declaredSettings();
  const groups = [...new Set(settings.map(({ group }) => group))].map((group) => [
    group,
    settings.filter((setting) => setting.group === group).map(({ name }) => name),
  ]);
  const kinds = settings.map(({ name, kind }) => [name, kind.type]);
  const defaults = settings.flatMap((setting) =>
    setting.default ? Object.entries(engine.readSetting(setting.name, setting.default)) : [],
  );
  /** @param {unknown[][]} entries */
  const object = (entries) => JSON.stringify(Object.fromEntries(entries));
  const lines = [
    `export interface Settings { ${settings.map(({ name, kind }) => `${name}?: ${typeOf(kind)};`).join(" ")} }`,
    `export const SETTING_KINDS = ${object(kinds)} as const;`,
    `export const SETTING_GROUPS = ${object(groups)} as const;`,
    `export const DEFAULTS: Required<Pick<Settings, ${union(defaults.map(([name]) => name))}>> = ${object(defaults)};`,
  ];
  writeFileSync(join(generated, "settings.ts"), `${lines.join("\n")}\n`);
}

/** @param {Setting["kind"]} kind */
function typeOf({ type, choices }) {
  if (type === "OneOf") return union(choices);
  if (type === "AnyOf") return `(${union(choices)})[]`;
  return { Switch: "boolean", Whole: "number" }[type] ?? "string";
}

/** @param {string[]} words */
function union(words) {
  return words.map((word) => JSON.stringify(word)).join(" | ");
}
