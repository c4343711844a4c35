// Rebuilds dist/ from www/ alone, around the wasm of the last full build.
import { existsSync } from "node:fs";
import { writeSite } from "./dist/site.mjs";
import { OPTIMISED_WASM } from "./dist/wasm.mjs";
import { dist } from "./paths.mjs";
import { Failure, main } from "./shell.mjs";

await main(() => {
  if (!existsSync(OPTIMISED_WASM)) throw new Failure("There is no wasm yet. Run `npm run build` first.");
  return writeSite(dist);
});
