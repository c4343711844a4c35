// Builds the recipes of examples/hosts/ with the real tools, and uses the lab in each. It reads the last build.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildHost, HOSTS } from "./hosts/build.mjs";
import { dist } from "./paths.mjs";
import { setUpBrowsers } from "./setup/browsers.mjs";
import { setUpPackages } from "./setup/packages.mjs";
import { Failure, main, say } from "./shell.mjs";

await main(async () => {
  const known = Object.keys(HOSTS);
  const named = process.argv.slice(2);
  const unknown = named.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no host "${unknown}". The hosts are ${known.join(", ")}.`);
  if (!existsSync(join(dist, "index.html")))
    throw new Failure("There is no build. Run `npm run build` first.");
  setUpPackages();
  await setUpBrowsers(["Chromium"]);
  // This module needs the npm packages, which may only now be there.
  const { visit } = await import("./hosts/visit.mjs");

  const failed = [];
  for (const name of named.length > 0 ? named : known) {
    say(`Building the recipe for ${name}.`);
    try {
      for (const line of await visit(buildHost(name))) console.log(`ok ${name}: ${line}`);
    } catch (error) {
      console.log(`FAILED ${name}: ${error instanceof Error ? error.message : error}`);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(", ")}.`);
});
