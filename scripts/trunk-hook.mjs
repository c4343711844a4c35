// Trunk's post-build hook: turns the wasm and glue in Trunk's staging folder into the finished site.
import { bundle } from "./dist/build.mjs";
import { Failure, main } from "./shell.mjs";

await main(() => {
  const staging = process.env.TRUNK_STAGING_DIR;
  if (!staging) throw new Failure("Trunk runs this script. Use `npm run build`.");
  return bundle(staging, staging);
});
