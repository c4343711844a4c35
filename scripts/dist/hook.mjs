// Trunk's post-build hook: turns the wasm and glue in Trunk's staging folder into the finished site.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Failure, main } from "../shell.mjs";
import { recordCrateNotices } from "./notices.mjs";
import { writeSite } from "./site.mjs";
import { adoptWasm } from "./wasm.mjs";

await main(async () => {
  const staging = process.env.TRUNK_STAGING_DIR;
  if (!staging) throw new Failure("Trunk runs this script. Use `npm run build`.");
  await adoptWasm(staging);
  recordCrateNotices();
  for (const file of readdirSync(staging)) rmSync(join(staging, file), { recursive: true });
  await writeSite(staging);
});
