import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { linkedCrates, WASM_TARGET } from "../crates.mjs";
import { root } from "../paths.mjs";
import { attempt, Failure, findOnPath, output, say } from "../shell.mjs";
import { debianIsPrepared, useDebianRust } from "./debian.mjs";

const RUSTUP_TIME_LIMIT_MS = 180_000;

/** Makes sure that Rust can compile for wasm, and returns the variables with which cargo should do so. */
export function setUpRust() {
  if (!findOnPath("cargo")) throw new Failure("Rust is not installed. Get it from https://rustup.rs.");
  const ready = hasWasmTarget() || (!debianIsPrepared() && addWasmTarget());
  const toolchainFlags = ready ? [] : useDebianRust();
  const flags = [...configuredFlags(), ...toolchainFlags, ...flagsThatHidePaths()];
  // The only form that survives a space in a path. It overrides the configured flags, so it repeats them.
  return { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
}

function hasWasmTarget() {
  return existsSync(output(["rustc", "--print=target-libdir", `--target=${WASM_TARGET}`]) ?? "");
}

function addWasmTarget() {
  say("Adding Rust's WebAssembly target.");
  const options = { timeout: RUSTUP_TIME_LIMIT_MS };
  return attempt(["rustup", "target", "add", WASM_TARGET], options) && hasWasmTarget();
}

/** @returns {string[]} */
function configuredFlags() {
  const config = readFileSync(join(root, ".cargo", "config.toml"), "utf8");
  return JSON.parse(config.match(/^rustflags = (\[.*\])/m)?.[1] ?? "[]");
}

/** Panic messages name source files, which would put the builder's home folder in the wasm. */
function flagsThatHidePaths() {
  const crateStores = new Set(linkedCrates().map((crate) => dirname(dirname(crate.manifest_path))));
  const standardLibrary = join(output(["rustc", "--print=sysroot"]) ?? "", "lib", "rustlib", "src", "rust");
  return [...crateStores, standardLibrary].map((folder) => `--remap-path-prefix=${folder}=`);
}
