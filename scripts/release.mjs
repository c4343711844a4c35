// Writes the files of a release to target/assets/: the script, the site as a zip, and the npm package.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "./dist/build.mjs";
import { dist, root } from "./paths.mjs";
import { commandLine, Failure, main, npm, readJson, run, say } from "./shell.mjs";

await main(async () => {
  const { tag } = commandLine({ tag: { type: "string" } });
  const { version } = readJson(join(root, "package.json"));
  if (tag && tag !== `v${version}`)
    throw new Failure(`The tag is ${tag}, but the version in package.json is ${version}.`);
  await build();
  // The npm packages may have been installed since this process began.
  const { zipSync } = await import("fflate");

  const assets = join(root, "target", "assets");
  rmSync(assets, { recursive: true, force: true });
  mkdirSync(assets, { recursive: true });
  const files = readdirSync(dist).map((name) => [name, readFileSync(join(dist, name))]);
  writeFileSync(join(assets, "hasse-lab-site.zip"), zipSync(Object.fromEntries(files)));
  copyFileSync(join(dist, "hasse-lab.js"), join(assets, "hasse-lab.js"));
  run(npm("pack", "--ignore-scripts", "--silent", "--pack-destination", assets));
  say(`${assets} holds ${readdirSync(assets).join(", ")}.`);
});
