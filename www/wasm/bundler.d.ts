// What scripts/dist/javascript.mjs gives the code that it bundles.

declare module "inline:wasm" {
  /** The engine's wasm, compressed with xz. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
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

/** The whole of the running script, as ASCII that is safe inside a script tag. */
declare const BUNDLE_SOURCE: () => string;
