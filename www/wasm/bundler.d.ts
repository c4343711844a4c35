// What scripts/dist/javascript.mjs gives the code that it bundles.

declare module "inline:engine" {
  /** The engine's wasm, deflated, in base64. */
  const text: string;
  export default text;
}

declare module "inline:transcoder" {
  /** The same of the module that turns workbooks and older encodings into text. */
  const text: string;
  export default text;
}

declare module "inline:worker" {
  /** A classic script made from www/workers/worker.ts. It holds the glue but not the wasm. */
  const source: string;
  export default source;
}

declare module "*.css" {
  const minified: string;
  export default minified;
}

/**
 * In a classic script, each wasm module, deflated. hasse-lab.js has it in `base64`. A page's script has only
 * the name of the `file` that all the pages share, which is a script that leaves the text on its own element.
 */
declare const PACKED_WASM: Record<"engine" | "transcoder", { base64?: string; file?: string }>;

/** The running script with both modules inside, once they have loaded, as ASCII that is safe inside a script tag. */
declare const BUNDLE_SOURCE: () => string;

/** The names of the files in dist/. */
declare const SITE_FILES: string[];
