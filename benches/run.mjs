// Measures the built engine beside its peers, and prints Markdown. docs/develop/benchmarks.md has the method.
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { dist } from "../scripts/paths.mjs";
import { Failure, main } from "../scripts/shell.mjs";
import { Absent } from "./native.mjs";

/**
 * Each names a module in sections/, which exports a `title` and `measure(peers)`. That returns Markdown,
 * or throws `Absent` if it lacks something that it needs.
 */
const SECTIONS = [
  "sampling",
  "recursive",
  "proof",
  "exact",
  "earlier",
  "size",
  "phone",
  "scale",
  "workers",
  "search",
  "frames",
  "reading",
  "drawing",
  "facts",
  "walks",
  "endurance",
];
/** The peers' programs, a folder of matrices for `proof`, and the engine.js of an earlier build. */
const PEERS = ["lecount", "linext", "families", "earlier"];

const USAGE = `Usage: npm run bench -- ${PEERS.map((peer) => `[--${peer} PATH]`).join(" ")} [SECTION...]
Sections: ${SECTIONS.join(", ")}. With none named, all are run.`;

await main(async () => {
  const { sections, peers, help } = readArguments();
  if (help) return console.log(USAGE);
  if (!existsSync(join(dist, "engine.js")))
    throw new Failure("There is no build. Run `npm run build` first.");
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}`,
  );
  for (const name of sections) {
    const { title, measure } = await import(`./sections/${name}.mjs`);
    console.log(`\n### ${title}\n`);
    try {
      console.log(await measure(peers));
    } catch (error) {
      if (!(error instanceof Absent)) throw error;
      console.log(`Not measured. ${error.message}`);
    }
  }
});

function readArguments() {
  const options = Object.fromEntries(PEERS.map((peer) => [peer, { type: "string" }]));
  try {
    const { values, positionals } = parseArgs({
      options: { ...options, help: { type: "boolean" } },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !SECTIONS.includes(name));
    if (unknown) throw new Error(`There is no section "${unknown}".`);
    // npm runs scripts in the project's root, wherever it was called.
    const located = (path) => path && resolve(process.env.INIT_CWD ?? "", path);
    return {
      sections: positionals.length > 0 ? positionals : SECTIONS,
      peers: Object.fromEntries(PEERS.map((peer) => [peer, located(values[peer])])),
      help: values.help,
    };
  } catch (error) {
    throw new Failure(`${error.message}\n${USAGE}`);
  }
}
