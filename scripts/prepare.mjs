// npm runs this before packing and on installing from git, which both need dist/. It also runs it after a
// plain `npm install` in the checkout, where nobody asked to wait for a build.
import { realpathSync } from "node:fs";
import { build } from "./dist/build.mjs";
import { root } from "./paths.mjs";
import { main } from "./shell.mjs";

const { INIT_CWD = root, npm_command = "", npm_config_ignore_scripts } = process.env;
const installingHere = ["install", "ci"].includes(npm_command) && realpathSync(INIT_CWD) === root;

// npm 10 runs `prepare` even under `npm pack --ignore-scripts`.
if (!installingHere && npm_config_ignore_scripts !== "true") await main(build);
