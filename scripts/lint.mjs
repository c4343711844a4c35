import { build } from "./dist/build.mjs";
import { preview } from "./paths.mjs";
import { setUpRust } from "./setup/rust.mjs";
import { attempt, Failure, main, packaged, say } from "./shell.mjs";

await main(async () => {
  // tsc reads the types that the build generates from the Rust ones.
  await build({ quick: true, out: preview });
  /** @param {string[]} scope */
  const clippy = (...scope) => ["cargo", "clippy", "--locked", ...scope, "--", "--deny=warnings"];

  /** @type {[name: string, command: string[]][]} */
  const checks = [
    ["rustfmt", ["cargo", "fmt", "--all", "--check"]],
    ["clippy", clippy("--all-targets")],
    ["clippy with the bindings", clippy("--all-targets", "--features=wasm")],
    ["clippy for wasm", clippy(...setUpRust())],
    ["clippy on bindgen", clippy("--package=bindgen", "--profile=tool")],
    ["Biome", packaged("@biomejs/biome", "biome", "check", "--error-on-warnings")],
    ["tsc on www/", packaged("typescript", "tsc", "--project", "tsconfig.json")],
    ["tsc on scripts/", packaged("typescript", "tsc", "--project", "tsconfig.scripts.json")],
  ];
  const failed = checks.filter(([name, command]) => {
    say(`Running ${name}.`);
    return !attempt(command);
  });
  if (failed.length > 0) throw new Failure(`Failed: ${failed.map(([name]) => name).join(", ")}.`);
  say(`All ${checks.length} checks passed.`);
});
