// The page's own bindings, which engine.js does not export. The wasm is the one inside dist/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generated } from "../scripts/paths.mjs";
import { initSync } from "../www/generated/hasse_lab.js";

export * from "../www/generated/hasse_lab.js";

export const { memory } = initSync({ module: readFileSync(join(generated, "hasse_lab.wasm")) });
