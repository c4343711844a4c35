import { build } from "./dist/build.mjs";
import { dist, preview } from "./paths.mjs";
import { commandLine, main } from "./shell.mjs";

await main(() => {
  const options = commandLine({ quick: { type: "boolean" }, preview: { type: "boolean" } });
  return build({ quick: options.quick, out: options.preview ? preview : dist });
});
