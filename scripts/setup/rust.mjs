import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { metadata, WASM_TARGET } from "../crates.mjs";
import { attempt, Failure, findOnPath, output, say } from "../shell.mjs";
import { debianRustIsPrepared, useDebianRust } from "./debian-rust.mjs";

const RUSTUP_TIME_LIMIT_MS = 180_000;

/** Makes sure that Rust can compile for wasm, and returns the arguments that make cargo do so. */
export function setUpRust() {
  if (!findOnPath("cargo")) throw new Failure("Rust is not installed. Get it from https://rustup.rs.");
  const ready = hasWasmTarget() || (!debianRustIsPrepared() && addWasmTarget());
  const toolchainFlags = ready ? [] : useDebianRust();
  // Cargo adds these flags to those in .cargo/config.toml.
  const flags = JSON.stringify([...toolchainFlags, ...flagsThatHidePaths()]);
  return ["--features=wasm", `--target=${WASM_TARGET}`, `--config=target.${WASM_TARGET}.rustflags=${flags}`];
}

function hasWasmTarget() {
  return existsSync(output(["rustc", "--print=target-libdir", `--target=${WASM_TARGET}`]) ?? "");
}

function addWasmTarget() {
  say("Adding Rust's WebAssembly target.");
  const options = { timeout: RUSTUP_TIME_LIMIT_MS };
  return attempt(["rustup", "target", "add", WASM_TARGET], options) && hasWasmTarget();
}

/** Panic messages name source files, which would put the builder's home folder in the wasm. */
function flagsThatHidePaths() {
  const downloaded = metadata().packages.filter(({ source }) => source);
  const crateStores = new Set(downloaded.map((crate) => dirname(dirname(crate.manifest_path))));
  const standardLibrary = join(output(["rustc", "--print=sysroot"]) ?? "", "lib", "rustlib", "src", "rust");
  return [...crateStores, standardLibrary].map((folder) => `--remap-path-prefix=${folder}=`);
}
