import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { generated, www } from "../paths.mjs";
import { Bundler } from "./javascript.mjs";
import { notices } from "./notices.mjs";
import { publicDeclarations } from "./types.mjs";

const pages = join(www, "pages");

/**
 * Fills `folder` with everything that dist/ holds. If bundling fails, the folder stays as it was.
 * @param {string} folder
 */
export async function writeSite(folder) {
  const files = await siteFiles();
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of files) writeFileSync(join(folder, name), contents);
  for (const name of readdirSync(folder))
    if (!files.has(name)) rmSync(join(folder, name), { recursive: true });
}

async function siteFiles() {
  /** @type {Map<string, string>} */
  const files = new Map();
  const bundler = new Bundler();

  const engine = join(www, "engine.ts");
  files.set("engine.js", await bundler.module(engine));
  files.set("engine.d.ts", publicDeclarations(read(engine), read(join(generated, "hasse_lab.d.ts"))));
  files.set("hasse-lab.js", await bundler.classicScript(join(www, "element.ts")));
  files.set("hasse-lab.d.ts", read(join(www, "public.ts")));

  for (const file of readdirSync(pages)) {
    if ([".html", ".css", ".svg"].includes(extname(file))) files.set(file, read(join(pages, file)));
    const name = basename(file, ".html");
    const script = join(pages, name, "main.ts");
    if (name !== file && existsSync(script)) files.set(`${name}.js`, await bundler.classicScript(script));
  }

  return files.set("NOTICES.txt", notices(bundler.packageFolders()));
}

/** @param {string} file */
function read(file) {
  return readFileSync(file, "utf8");
}
