import { Failure, output } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/**
 * The part of `cargo metadata` that the build reads.
 * @typedef {{ name: string, version: string, license: string, manifest_path: string, source: string | null }} Crate
 * @typedef {{ packages: Crate[], target_directory: string }} Metadata
 */

/** @type {Metadata | undefined} */
let known;

/** Cargo downloads any crates that are missing. */
export function metadata() {
  known ??= /** @type {Metadata} */ (
    JSON.parse(askCargo("metadata", "--format-version=1", `--filter-platform=${WASM_TARGET}`))
  );
  return known;
}

/** The other people's crates that are linked into the wasm. */
export function linkedCrates() {
  const tree = askCargo("tree", "--edges=normal,no-proc-macro", "--prefix=none", `--target=${WASM_TARGET}`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  return metadata().packages.filter(
    ({ name, version, source }) => source && linked.has(`${name} v${version}`),
  );
}

/** @param {string[]} question */
function askCargo(...question) {
  const answer = output(["cargo", ...question, "--locked", "--features=wasm"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (!answer) throw new Failure("Cargo could not list the project's crates.");
  return answer;
}
