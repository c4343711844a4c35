import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { www } from "../paths.mjs";
import { Bundler } from "./javascript.mjs";
import { notices } from "./notices.mjs";
import { publicDeclarations } from "./types.mjs";
import { GLUE_TYPES } from "./wasm.mjs";

const pages = join(www, "pages");

/**
 * Writes everything that dist/ holds into `folder`.
 * @param {string} folder
 */
export async function writeSite(folder) {
  mkdirSync(folder, { recursive: true });
  /** @type {(name: string, text: string) => void} */
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const bundler = new Bundler();

  const engine = join(www, "engine.ts");
  write("engine.js", await bundler.module(engine));
  write("engine.d.ts", publicDeclarations(readFileSync(engine, "utf8"), readFileSync(GLUE_TYPES, "utf8")));

  const element = join(www, "element.ts");
  if (existsSync(element)) write("hasse-lab.js", await bundler.classicScript(element));
  copyFileSync(join(www, "public.ts"), join(folder, "hasse-lab.d.ts"));

  for (const file of existsSync(pages) ? readdirSync(pages) : []) {
    if ([".html", ".css", ".svg"].includes(extname(file)))
      copyFileSync(join(pages, file), join(folder, file));
    const name = basename(file, ".html");
    const script = join(pages, name, "main.ts");
    if (name !== file && existsSync(script)) write(`${name}.js`, await bundler.classicScript(script));
  }

  write("NOTICES.txt", notices(bundler.packageFolders()));
}
