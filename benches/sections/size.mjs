import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../../scripts/paths.mjs";
import { figure, table } from "../report.mjs";

export const title = "Size";

const FILE = "hasse-lab.js";

export function measure() {
  const script = readFileSync(join(dist, FILE));
  const gzipped = gzipSync(script).length;
  const kilobytes = (bytes) => `${figure(bytes / 1e3)} KB`;
  return table([
    {
      File: FILE,
      Size: kilobytes(script.length),
      Gzipped: kilobytes(gzipped),
    },
  ]);
}
