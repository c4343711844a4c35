import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { generated, root, www } from "../paths.mjs";
import { Failure } from "../shell.mjs";

const BROWSERS = ["chrome123", "firefox121", "safari17.5"];

const BANNER =
  "/*! Hasse Lab, MIT licence. NOTICES.txt in its package has the licences of all that is inside. */";

/**
 * A script must be ASCII to work on a page of any encoding. esbuild escapes other characters in strings
 * alone, so it is told to write tagged templates and Unicode patterns with strings.
 */
const AS_STRINGS = { "template-literal": false, "regexp-sticky-and-unicode-flags": false };

/** Bundles TypeScript with esbuild, and remembers which files went in. */
export class Bundler {
  /** @type {Set<string>} */
  #inputs = new Set();
  /** @type {Promise<string> | undefined} */
  #worker;

  /** @param {string} entry */
  module(entry) {
    return this.#bundle(entry, { format: "esm", banner: { js: BANNER } });
  }

  /**
   * A script that can quote itself, through `BUNDLE_SOURCE`, with no request to any server.
   * @param {string} entry
   */
  classicScript(entry) {
    const quine = 'const BUNDLE_SOURCE=()=>"("+Function.prototype.toString.call(hasseLab)+")();\\n";';
    return this.#bundle(entry, {
      format: "iife",
      banner: { js: `(function hasseLab(){${BANNER}\n"use strict";${quine}` },
      footer: { js: "})();" },
    });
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
      // Only the glue's own loader, which nothing calls, asks where it is.
      define: { "import.meta.url": '""' },
      plugins: [this.#inliner()],
      ...options,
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
          contents: readFileSync(join(generated, "hasse_lab.wasm.xz")),
          loader: "binary",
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
