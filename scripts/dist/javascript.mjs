import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { root, www } from "../paths.mjs";
import { Failure } from "../shell.mjs";

const BROWSERS = ["chrome115", "firefox121", "safari16.4"];

/** A much older browser must still parse a classic script, to reach the check that says what is needed. */
const OLD_SYNTAX = "es2018";

const BANNER =
  "/*! Hasse Lab, MIT licence. NOTICES.txt in its package has the licences of all that is inside. */";

/**
 * A script must be ASCII to work on a page of any encoding. esbuild escapes other characters in strings
 * alone, so it is told to write tagged templates and Unicode patterns with strings.
 */
const AS_STRINGS = {
  "template-literal": false,
  "regexp-sticky-and-unicode-flags": false,
  // Safari before 16.4 would refuse the whole script for one such literal.
  "regexp-lookbehind-assertions": false,
};

/** Bundles TypeScript with esbuild, and remembers which files went in. */
export class Bundler {
  /** @type {Set<string>} */
  #inputs = new Set();
  /** @type {Promise<string> | undefined} */
  #worker;
  #packedWasm;

  /** @param {Record<string, string>} packedWasm Each wasm module by its name, deflated, in base64. */
  constructor(packedWasm) {
    this.#packedWasm = packedWasm;
  }

  /** @param {string} entry */
  module(entry) {
    return this.#bundle(entry, { format: "esm", banner: { js: BANNER } });
  }

  /**
   * A script that first checks the browser, and that can quote itself with no request to any server.
   * www/wasm/bundler.d.ts declares the constants that it is given.
   * @param {string} entry
   * @param {"admitsElement" | "admitsPage"} check A function of www/browser-check.ts.
   * @param {Record<string, { base64: string } | { file: string }>} wasm
   * @param {string[]} siteFiles
   */
  async classicScript(entry, check, wasm, siteFiles = []) {
    /** @type {esbuild.BuildOptions} */
    const options = { format: "iife", target: [...BROWSERS, OLD_SYNTAX] };
    const checks = await this.#bundle(join(www, "browser-check.ts"), { ...options, globalName: "checks" });
    const body = await this.#bundle(entry, { ...options, define: { SITE_FILES: JSON.stringify(siteFiles) } });
    const quine =
      'const BUNDLE_SOURCE=()=>"("+Function.prototype.toString.call(hasseLab)+")("+JSON.stringify(PACKED_WASM)+");\\n";';
    const start = `${BANNER}\n"use strict";${checks}if(!checks.${check}())return;${quine}`;
    return `(function hasseLab(PACKED_WASM){${start}\n${body}})(${JSON.stringify(wasm)});\n`;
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
   * @param {esbuild.BuildOptions} options
   */
  async #bundle(entry, options) {
    const building = esbuild.build({
      entryPoints: [entry],
      absWorkingDir: root,
      bundle: true,
      target: BROWSERS,
      supported: AS_STRINGS,
      minify: true,
      // Such a literal becomes a call of BigInt, which no browser reaches that fails the check.
      logOverride: { bigint: "silent" },
      plugins: [this.#inliner()],
      ...options,
      // Only the glue's own loader, which nothing calls, asks where it is.
      define: { "import.meta.url": '""', ...options.define },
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
        build.onResolve({ filter: /^inline:(engine|transcoder|worker)$/ }, ({ path }) => ({
          path,
          namespace: "inline",
        }));
        build.onLoad({ namespace: "inline", filter: /engine|transcoder/ }, ({ path }) => ({
          contents: this.#packedWasm[path.replace("inline:", "")],
          loader: "text",
        }));
        build.onLoad({ namespace: "inline", filter: /worker/ }, async () => {
          this.#worker ??= this.#bundle(join(www, "workers", "worker.ts"), { format: "iife" });
          return { contents: await this.#worker, loader: "text" };
        });
        build.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
          contents: await this.#bundle(path, { plugins: [] }),
          loader: "text",
        }));
      },
    };
  }
}
