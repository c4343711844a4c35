// Serves the page, builds it again when its source changes, and has open pages reload.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { generated, preview, root, www } from "./paths.mjs";
import { serve } from "./serve/server.mjs";
import { watchSources } from "./serve/watch.mjs";
import { commandLine, main, say } from "./shell.mjs";

await main(async () => {
  const { port, address, release } = commandLine({
    port: { type: "string", default: "8080" },
    address: { type: "string", default: "127.0.0.1" },
    release: { type: "boolean" },
  });
  const server = await serve(preview, address, Number(port));
  const build = [join(root, "scripts", "build.mjs"), "--preview", ...(release ? [] : ["--quick"])];

  const sources = [...["Cargo.toml", "src", "crates"].map((name) => join(root, name)), www];
  await watchSources(sources, generated, async () => {
    say("Building. The first build takes a few minutes.");
    // In a process of its own, so that the server goes on answering.
    const [status] = await once(spawn(process.execPath, build, { stdio: "inherit" }), "exit");
    if (status !== 0) return say("The build failed. It will be tried again at the next change.");
    server.reload();
    say(`The page is at ${server.url}`);
  });
});
