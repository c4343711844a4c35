import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { linkedCrates } from "../crates.mjs";
import { root } from "../paths.mjs";
import { Failure, readJson } from "../shell.mjs";

const LICENCE_FILE = /^(licen[cs]e|notice|copying)/i;

const STANDARD_LIBRARY = `Copyright (c) The Rust Project Contributors. Used under the MIT licence, whose terms are
those at the top of this file.`;

/**
 * The licences of this project, of the npm packages in `packageFolders` and of the crates in the wasm.
 * @param {string[]} packageFolders
 */
export function notices(packageFolders) {
  const folders = [root, ...packageFolders.toSorted()];
  return [
    ...folders.map((folder) => notice(readJson(join(folder, "package.json")), folder)),
    section("The Rust standard library", STANDARD_LIBRARY),
    ...linkedCrates().map((crate) => notice(crate, dirname(crate.manifest_path))),
  ].join("");
}

/**
 * @param {{ name: string, version: string, license: string }} manifest
 * @param {string} folder
 */
function notice({ name, version, license }, folder) {
  // Some packages keep their licences in a folder.
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => LICENCE_FILE.test(entry.name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? readdirSync(join(folder, entry.name)).map((file) => join(entry.name, file))
        : [entry.name],
    );
  const title = `${name} ${version} (${license})`;
  if (files.length === 0) throw new Failure(`${name} ${version} comes with no licence to pass on.`);
  // Where the authors offer a choice, the project takes MIT, its own licence.
  const mit = / AND /.test(license) ? [] : files.filter((file) => /\bMIT\b/i.test(file));
  const texts = (mit.length > 0 ? mit : files).map((file) => readFileSync(join(folder, file), "utf8").trim());
  return section(title, texts.join("\n\n"));
}

/**
 * @param {string} title
 * @param {string} text
 */
function section(title, text) {
  return `${title}\n${"=".repeat(title.length)}\n\n${text}\n\n\n`;
}
