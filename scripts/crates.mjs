import { Failure, output } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/**
 * The part of `cargo metadata` that the build reads.
 * @typedef {object} Crate
 * @property {string} id
 * @property {string} name
 * @property {string} version
 * @property {string} license
 * @property {string} manifest_path
 * @property {{ kind: string[] }[]} targets
 *
 * @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Dependent
 * @typedef {{ packages: Crate[], resolve: { root: string, nodes: Dependent[] } }} Metadata
 */

/** The other people's crates that are linked into the wasm. Cargo downloads any that are missing. */
export function linkedCrates() {
  const { packages, resolve } = metadata();
  const macros = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("proc-macro")));
  const linked = new Set([resolve.root]);
  for (const id of linked) {
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? []) {
      const atRunTime = dep_kinds.some(({ kind }) => kind === null);
      if (atRunTime && !macros.some((macro) => macro.id === pkg)) linked.add(pkg);
    }
  }
  return packages.filter(({ id }) => linked.has(id) && id !== resolve.root);
}

/** @returns {Metadata} */
function metadata() {
  const scope = ["--features=wasm", `--filter-platform=${WASM_TARGET}`];
  const json = output(["cargo", "metadata", "--format-version=1", "--locked", ...scope], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (!json) throw new Failure("Cargo could not list the project's crates.");
  return JSON.parse(json);
}
