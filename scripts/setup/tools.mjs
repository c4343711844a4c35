import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cache, root } from "../paths.mjs";
import { output, putFirstOnPath, run, say } from "../shell.mjs";
import { downloadProgram } from "./download.mjs";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {string} version
 * @property {string} release The address of an archive that holds the program for this machine.
 * @property {string[]} crate The arguments with which `cargo install` compiles it.
 */

const TRUNK_VERSION = "0.21.14";
const DOWNLOAD_TIME_LIMIT_MS = 90_000;

/** Puts Trunk and wasm-bindgen on this process's PATH. */
export async function setUpTools() {
  for (const tool of [wasmBindgen(), trunk()]) await provide(tool);
}

/** @param {Tool} tool */
async function provide({ name, version, release, crate }) {
  const found = () => output([name, "--version"])?.split(" ")[1] === version;
  if (found()) return;

  const home = join(cache, `${name}-${version}`);
  putFirstOnPath(join(home, "bin"));
  if (found()) return;

  say(`Downloading ${name} ${version}.`);
  const problem = await downloadProgram(release, name, join(home, "bin"), DOWNLOAD_TIME_LIMIT_MS);
  if (found()) return;

  say(`That did not work: ${problem ?? "the program does not run on this machine"}.`);
  say(`Compiling ${name} into ${home} instead, once. This can take ten minutes.`);
  // Full optimisation would take far longer than it ever saves.
  const env = { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: "1", CARGO_PROFILE_RELEASE_LTO: "off" };
  run(["cargo", "install", ...crate, "--version", version, "--root", home, "--force"], { env });
}

/** @returns {Tool} */
function trunk() {
  const archive = `trunk-${hostTriple("gnu")}.${process.platform === "win32" ? "zip" : "tar.gz"}`;
  return {
    name: "trunk",
    version: TRUNK_VERSION,
    release: `https://github.com/trunk-rs/trunk/releases/download/v${TRUNK_VERSION}/${archive}`,
    crate: ["trunk", "--locked", "--no-default-features"],
  };
}

/**
 * The program must be of the very version of the library that the crate is locked to.
 * @returns {Tool}
 */
function wasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const [, version] = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/) ?? [];
  const archive = `wasm-bindgen-${version}-${hostTriple(process.arch === "x64" ? "musl" : "gnu")}.tar.gz`;
  return {
    name: "wasm-bindgen",
    version,
    release: `https://github.com/wasm-bindgen/wasm-bindgen/releases/download/${version}/${archive}`,
    crate: ["wasm-bindgen-cli", "--bin", "wasm-bindgen"],
  };
}

/** @param {"gnu" | "musl"} libc Which of its Linux builds to ask a project for. */
function hostTriple(libc) {
  const processor = { x64: "x86_64", arm64: "aarch64" }[String(process.arch)] ?? process.arch;
  if (process.platform === "darwin") return `${processor}-apple-darwin`;
  if (process.platform === "win32") return `${processor}-pc-windows-msvc`;
  return `${processor}-unknown-${process.platform}-${libc}`;
}
