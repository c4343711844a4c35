// The set-up's download of a tool, against a local server.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { downloadProgram } from "../../scripts/setup/download.mjs";
import { EXECUTABLE_SUFFIX, run } from "../../scripts/shell.mjs";
import { scratchFolder } from "./support.js";

const scratch = scratchFolder();
const program = `tool${EXECUTABLE_SUFFIX}`;
mkdirSync(join(scratch, "tool-1.0"));
writeFileSync(join(scratch, "tool-1.0", program), "the program");
run(["tar", "-czf", "tool.tar.gz", "tool-1.0"], { cwd: scratch });

const server = createServer(({ url }, response) => {
  if (url === "/release") response.end(readFileSync(join(scratch, "tool.tar.gz")));
  else if (url === "/stalled") response.write("the first bytes");
  else response.writeHead(404).end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close().closeAllConnections());

const download = (path, name, timeLimitMs = 60_000) =>
  downloadProgram(
    `http://127.0.0.1:${server.address().port}/${path}`,
    name,
    join(scratch, path),
    timeLimitMs,
  );

test("a download takes the program out of its archive", async () => {
  assert.equal(await download("release", "tool"), undefined);
  assert.equal(readFileSync(join(scratch, "release", program), "utf8"), "the program");
});

test("a failed download says why, and leaves nothing behind", async () => {
  assert.match(await download("release", "other"), /holds no other/);
  assert.match(await download("missing", "tool"), /404/);
  assert.match(await download("stalled", "tool", 100), /timeout/);
  assert(!existsSync(join(scratch, "missing")) && !existsSync(join(scratch, "stalled")));
});
