import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { root, www } from "../paths.mjs";
import { Failure } from "../shell.mjs";
import { packedFor } from "./pack.mjs";

const BROWSERS = ["chrome123", "firefox121", "safari17.5"];

const BANNER =
  "/*! Hasse Lab, MIT licence. NOTICES.txt in its package has the licences of all that is inside. */";
const LIT_GLOBALS = [
  "litElementVersions",
  "litHtmlVersions",
  "litPropertyMetadata",
  "reactiveElementVersions",
];

/** Bundles TypeScript with esbuild, and remembers which files went in. */
export class Bundler {
  /** @type {Set<string>} */
  #inputs = new Set();
  /** @type {Promise<string> | undefined} */
  #worker;

  /** @param {string} entry */
  async module(entry) {
    return `${BANNER}\n${await withWasm(await this.#bundle(entry, "esm"))}`;
  }

  /**
   * A script that can quote itself, through `BUNDLE_SOURCE`, with no request to any server.
   * @param {string} entry
   */
  async classicScript(entry) {
    const quine = 'const BUNDLE_SOURCE=()=>"("+Function.prototype.toString.call(hasseLab)+")();\\n";';
    const code = await withWasm(inlineSafe(withoutGlobals(await this.#bundle(entry, "iife"))));
    return `(function hasseLab(){${BANNER}\n"use strict";${quine}${code}})();\n`;
  }

  /** The folders of the npm packages that have been bundled. */
  packageFolders() {
    const folders = [...this.#inputs].flatMap(
      (file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
    );
    return [...new Set(folders)].map((folder) => resolve(root, folder));
  }

  /**
   * @param {string} entry
   * @param {esbuild.Format} [format]
   */
  async #bundle(entry, format) {
    const building = esbuild.build({
      entryPoints: [entry],
      absWorkingDir: root,
      bundle: true,
      format,
      target: BROWSERS,
      minify: true,
      // Only the glue's own loader, which nothing calls, asks where it is.
      define: { "import.meta.url": '""' },
      plugins: format ? [this.#inliner()] : [],
      metafile: true,
      write: false,
    });
    const { metafile, outputFiles } = await building.catch(() => {
      throw new Failure(`esbuild could not bundle ${entry}.`);
    });
    for (const file of Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))) {
      this.#inputs.add(file);
    }
    return outputFiles[0].text;
  }

  /**
   * Supplies the imports that www/wasm/bundler.d.ts declares.
   * @returns {esbuild.Plugin}
   */
  #inliner() {
    return {
      name: "inline",
      setup: (build) => {
        build.onResolve({ filter: /^inline:(wasm|worker)$/ }, ({ path }) => ({ path, namespace: "inline" }));
        build.onLoad({ namespace: "inline", filter: /wasm/ }, () => ({
          contents: "export default PACKED_WASM",
        }));
        build.onLoad({ namespace: "inline", filter: /worker/ }, async () => {
          this.#worker ??= this.#bundle(join(www, "workers", "worker.ts"), "iife");
          return { contents: await this.#worker, loader: "text" };
        });
        build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
          // Indentation means nothing to TypeScript or to HTML, and esbuild leaves it in templates.
          contents: readFileSync(path, "utf8").replace(/^ +/gm, ""),
          loader: "ts",
        }));
        build.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
          contents: await this.#bundle(path),
          loader: "text",
        }));
      },
    };
  }
}

/**
 * Turns the records that Lit keeps on the window into local variables, out of the host page's way.
 * @param {string} code
 */
function withoutGlobals(code) {
  const onWindow = new RegExp(`[\\w$]+\\.(${LIT_GLOBALS.join("|")})\\b`, "g");
  return `let ${LIT_GLOBALS.join()};${code.replace(onWindow, "$1")}`;
}

/**
 * Lets code stand in a script tag, on a page of any encoding. esbuild escapes `</script` itself, but neither
 * `<!--` nor the characters beyond ASCII in tagged templates and regular expressions.
 * @param {string} code
 */
function inlineSafe(code) {
  return code.replace(/<(?=!--)|[\u0080-\uffff]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/**
 * The wasm goes first. Between the glue and the worker's copy of it, it would keep gzip from seeing that they match.
 * @param {string} code
 */
async function withWasm(code) {
  return `const PACKED_WASM="${(await packedFor(code)).toString("base64")}";${code}`;
}
