// The way to a wasm target where rustup cannot download one: Debian's own Rust, which comes with the source
// of the standard library. Debian's ready-made wasm library is for a compiler too old for this crate.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WASM_TARGET } from "../crates.mjs";
import { cache } from "../paths.mjs";
import { Failure, output, putFirstOnPath, run, say } from "../shell.mjs";
import { apt, commandForUser } from "./apt.mjs";

const PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", "lld-22"];
const LINKER = "wasm-ld-22";
const PROGRAMS = ["cargo", "cargo-clippy", "cargo-fmt", "clippy-driver", "rustc", "rustdoc", "rustfmt"];

/** Whether an earlier run came this way, so that rustup need not be waited for again. */
export function debianRustIsPrepared() {
  return existsSync(sysroot());
}

/** Switches this process to Debian's Rust, and returns the flags with which that compiles for wasm. */
export function useDebianRust() {
  if (!debianRustIsPrepared()) installPackages();
  putFirstOnPath(linkPrograms());
  if (!debianRustIsPrepared()) buildStandardLibrary(sysroot());
  return [`--sysroot=${sysroot()}`, `-Clinker=${LINKER}`];
}

function sysroot() {
  const version = output(["/usr/bin/rustc", "--version"])?.split(" ")[1];
  return join(cache, `debian-sysroot-${version}`);
}

function installPackages() {
  if (apt.has(PACKAGES)) return;
  const advice = `Rust has no WebAssembly target. Add it with \`rustup target add ${WASM_TARGET}\``;
  if (!apt.isPresent) throw new Failure(`${advice}.`);
  if (!apt.mayInstall) throw new Failure(`${advice}, or run \`${commandForUser(PACKAGES)}\`.`);
  say("rustup could not add the target. Installing Debian's Rust instead.");
  if (!apt.install(PACKAGES)) throw new Failure(`${advice}. Debian's Rust could not be installed.`);
}

/** A folder with Debian's Rust alone, since all of /usr/bin might hide the user's Node behind an older one. */
function linkPrograms() {
  const folder = join(cache, "debian-programs");
  mkdirSync(folder, { recursive: true });
  for (const program of PROGRAMS) {
    rmSync(join(folder, program), { force: true });
    symlinkSync(join("/usr/bin", program), join(folder, program));
  }
  return folder;
}

/** @param {string} destination */
function buildStandardLibrary(destination) {
  say("Compiling Rust's standard library for WebAssembly, once. This takes about a minute.");
  const crate = mkdtempSync(join(tmpdir(), "hasse-lab-"));
  const manifest = '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n';
  writeFileSync(join(crate, "Cargo.toml"), manifest);
  writeFileSync(join(crate, "lib.rs"), "");
  const env = {
    ...process.env,
    CARGO_TARGET_DIR: join(crate, "target"),
    RUSTC_BOOTSTRAP: "1",
    RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
  };
  const build = ["cargo", "build", "--release", "-Zbuild-std=std,panic_abort", `--target=${WASM_TARGET}`];
  run(build, { cwd: crate, env });

  const built = join(crate, "target", WASM_TARGET, "release", "deps");
  const unfinished = `${destination}.part`;
  const libraries = join(unfinished, "lib", "rustlib", WASM_TARGET, "lib");
  mkdirSync(libraries, { recursive: true });
  for (const file of readdirSync(built)) {
    if (/^lib(?!empty-).*\.(rlib|rmeta)$/.test(file)) cpSync(join(built, file), join(libraries, file));
  }
  renameSync(unfinished, destination);
  rmSync(crate, { recursive: true });
}
