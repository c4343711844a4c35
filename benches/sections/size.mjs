import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../../scripts/paths.mjs";
import { figure, table, verdict } from "../report.mjs";

export const title = "Size (reach: at most 350 KB gzipped)";

const FILE = "hasse-lab.js";
const MOST_BYTES = 350e3;

export function measure() {
  const script = readFileSync(join(dist, FILE));
  const gzipped = gzipSync(script).length;
  const kilobytes = (bytes) => `${figure(bytes / 1e3)} KB`;
  return table([
    {
      File: FILE,
      Size: kilobytes(script.length),
      Gzipped: kilobytes(gzipped),
      Reach: verdict(gzipped <= MOST_BYTES),
    },
  ]);
}
