import { WASM_TARGET } from "./crates.mjs";
import { attempt, Failure, main, packaged, say } from "./shell.mjs";
import { trunk } from "./trunk.mjs";

await main(async () => {
  // tsc reads the types that the build generates from the Rust ones.
  const wasmVariables = await trunk("build");
  /** @param {string[]} scope */
  const clippy = (...scope) => ["cargo", "clippy", "--locked", ...scope, "--", "--deny=warnings"];

  /** @type {[name: string, command: string[], variables?: NodeJS.ProcessEnv][]} */
  const checks = [
    ["rustfmt", ["cargo", "fmt", "--check"]],
    ["clippy", clippy("--all-targets")],
    ["clippy with the bindings", clippy("--all-targets", "--features=wasm")],
    ["clippy for wasm", clippy("--features=wasm", `--target=${WASM_TARGET}`), wasmVariables],
    ["Biome", packaged("@biomejs/biome", "biome", "check", "--error-on-warnings")],
    ["tsc on www/", packaged("typescript", "tsc", "--project", "tsconfig.json")],
    ["tsc on scripts/", packaged("typescript", "tsc", "--project", "tsconfig.scripts.json")],
  ];
  const failed = checks.filter(([name, command, variables]) => {
    say(`Running ${name}.`);
    return !attempt(command, { env: { ...process.env, ...variables } });
  });
  if (failed.length > 0) throw new Failure(`Failed: ${failed.map(([name]) => name).join(", ")}.`);
  say(`All ${checks.length} checks passed.`);
});
