import { dist } from "../paths.mjs";
import { setUpPackages } from "../setup/packages.mjs";
import { setUpRust } from "../setup/rust.mjs";
import { builtEngine, writeFirstDrawing } from "./built-engine.mjs";
import { writeSettings } from "./settings.mjs";
import { adoptBindings, compileWasm } from "./wasm.mjs";

/**
 * Sets up whatever is missing, compiles the crate and writes the site.
 * @param {{ quick?: boolean, out?: string }} options `quick` builds sooner, but the engine runs slower.
 */
export async function build({ quick = false, out = dist } = {}) {
  setUpPackages();
  await bundle(compileWasm(quick ? "quick" : "web", setUpRust()), out);
}

/**
 * The part of the build that follows wasm-bindgen, which Trunk's hook shares.
 * @param {string} bindings Their folder.
 * @param {string} out Whatever this folder held is replaced.
 */
export async function bundle(bindings, out) {
  adoptBindings(bindings);
  const engine = await builtEngine();
  writeSettings(engine);
  writeFirstDrawing(engine);
  setUpPackages();
  // These modules need the npm packages, which may only now be there.
  const { writeFonts } = await import("./fonts.mjs");
  await writeFonts();
  const { writeSite } = await import("./site.mjs");
  await writeSite(out);
}
