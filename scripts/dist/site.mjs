import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { generated, www } from "../paths.mjs";
import { FONT_PACKAGES } from "./fonts.mjs";
import { Bundler } from "./javascript.mjs";
import { notices } from "./notices.mjs";
import { publicDeclarations } from "./types.mjs";

const pages = join(www, "pages");
const NOTICES = "NOTICES.txt";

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
  const packed = { engine: packedWasm("hasse_lab.wasm"), transcoder: packedWasm("hasse_transcoder.wasm") };
  const bundler = new Bundler(packed);

  const engine = join(www, "engine.ts");
  files.set("engine.js", await bundler.module(engine));
  files.set("engine.d.ts", publicDeclarations(read(engine), read(join(generated, "hasse_lab.d.ts"))));
  files.set(
    "hasse-lab.js",
    await bundler.classicScript(join(www, "element.ts"), "admitsElement", {
      engine: { base64: packed.engine },
      transcoder: { base64: packed.transcoder },
    }),
  );
  files.set("hasse-lab.d.ts", read(join(www, "public.ts")));

  /** @param {string} base64 */
  const addScript = (base64) => {
    // It is named by its contents, so that no cache can pair a page's script with the wasm of another build.
    const file = `wasm-${createHash("sha256").update(base64).digest("hex").slice(0, 8)}.js`;
    files.set(file, `document.currentScript.packedWasm="${base64}";\n`);
    return { file };
  };
  const wasm = { engine: addScript(packed.engine), transcoder: addScript(packed.transcoder) };

  const sources = readdirSync(pages).filter((file) => [".html", ".css", ".svg"].includes(extname(file)));
  for (const file of sources) files.set(file, preloading(wasm.engine.file, read(join(pages, file))));
  const scripted = sources
    .map((file) => basename(file, ".html"))
    .filter((name) => existsSync(join(pages, name, "main.ts")));
  const everything = [...files.keys(), ...scripted.map((name) => `${name}.js`), NOTICES];
  for (const name of scripted) {
    // The lab's page is all element, and so is a file that is downloaded from it.
    const check = name === "index" ? "admitsElement" : "admitsPage";
    files.set(
      `${name}.js`,
      await bundler.classicScript(join(pages, name, "main.ts"), check, wasm, everything),
    );
  }

  return files.set(NOTICES, notices([...bundler.packageFolders(), ...FONT_PACKAGES]));
}

/**
 * Has a page ask for the wasm at once, and not only when its script has arrived. The styles still come first.
 * @param {string} file
 * @param {string} page
 */
function preloading(file, page) {
  return page.replace(
    "</head>",
    `  <link rel="preload" href="${file}" as="script" fetchpriority="low">\n  </head>`,
  );
}

/** @param {string} file */
function packedWasm(file) {
  return deflateSync(readFileSync(join(generated, file)), { level: 9 }).toString("base64");
}

/** @param {string} file */
function read(file) {
  return readFileSync(file, "utf8");
}
