// The engine that has just been compiled, for what the page must know before its own engine has loaded.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generated } from "../paths.mjs";

/** @typedef {typeof import("../../www/generated/hasse_lab.js")} BuiltEngine */

/** @returns {Promise<BuiltEngine>} */
export async function builtEngine() {
  // The query makes Node load the glue afresh at each build of `npm start`.
  const engine = await import(`${pathToFileURL(join(generated, "hasse_lab.js"))}?${Date.now()}`);
  engine.initSync({ module: readFileSync(join(generated, "hasse_lab.wasm")) });
  return engine;
}

/**
 * The paper's Figure 2, which the lab opens on.
 * @param {BuiltEngine} engine
 */
export function writeFirstDrawing(engine) {
  const { poset, ...rest } = engine.example("figure-2", []);
  const packed = `{ elements: ${JSON.stringify(poset.elements)}, covers: Uint8Array.of(${poset.covers}) }`;
  const lines = [
    'import type { Drawing } from "./hasse_lab.js";',
    `export const FIRST_DRAWING = { poset: ${packed}, ...${JSON.stringify(rest)} } as unknown as Drawing;`,
  ];
  writeFileSync(join(generated, "first-drawing.ts"), `${lines.join("\n")}\n`);
}
