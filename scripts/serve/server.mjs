import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { Failure } from "../shell.mjs";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

const BUILDS = "/builds";
const WAITING =
  "<!doctype html><title>Hasse Lab</title><p>The first build is not done. Its progress is in the terminal.";

/**
 * Serves the files of a folder, once `reload` has said that they are built. A script that is added to each
 * page on its way out reloads the page after every later build.
 * @param {string} folder
 * @param {string} address
 * @param {number} port
 */
export async function serve(folder, address, port) {
  let build = 0;
  const server = createServer(({ url = "/", headers }, response) => {
    // Share fetches the pages to zip them, and must get them as they were built.
    const isViewed = headers.accept?.includes("text/html");
    /** @type {(status: number, type: string, body: string) => void} */
    const send = (status, type, body) => {
      response.writeHead(status, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-store" });
      response.end(type === "text/html" && isViewed ? body + reloader(build) : body);
    };
    const [path] = url.split("?");
    const file = path.slice(1) || "index.html";
    if (path === BUILDS) send(200, "text/plain", String(build));
    else if (!build) send(503, "text/html", WAITING);
    else if (!existsSync(folder) || !readdirSync(folder).includes(file))
      send(404, "text/plain", "There is no such file.");
    else send(200, TYPES[extname(file)] ?? "text/plain", readFileSync(join(folder, file), "utf8"));
  });

  try {
    await once(server.listen(port, address), "listening");
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    throw new Failure(`The server could not start (${cause}). Try another port: npm start -- --port 9000`);
  }
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://${bound.family === "IPv6" ? `[${address}]` : address}:${bound.port}/`,
    reload() {
      build = Date.now();
    },
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * It polls because a browser allows a server six connections, so six tabs that each held one would hang.
 * @param {number} build
 */
function reloader(build) {
  return `<script>
setInterval(async () => {
  const latest = await fetch("${BUILDS}").then((response) => response.text(), () => "0");
  if (latest !== "0" && latest !== "${build}") location.reload();
}, 500);
</script>`;
}
