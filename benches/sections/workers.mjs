import { readFileSync } from "node:fs";
import { withLab } from "../browser.mjs";
import { matrixFile } from "../posets.mjs";
import { figure, table, times } from "../report.mjs";

export const title = "Run, with two workers against one";

/** Run starts slowly on purpose, and is at full speed by this time. */
const WARM_UP_MS = 9000;
const ROUNDS = 2;

async function fullSpeed(lab, name) {
  await lab.paste(readFileSync(matrixFile(name), "utf8"));
  await lab.press("r", WARM_UP_MS);
  return lab.rate(5000);
}

export async function measure() {
  const rows = [];
  for (const name of ["paper-20", "paper-150"]) {
    const best = [0, 0];
    for (let round = 0; round < 2 * ROUNDS; round++) {
      best[round % 2] = Math.max(
        best[round % 2],
        await withLab((lab) => fullSpeed(lab, name), 1 + (round % 2)),
      );
    }
    const [one, two] = best;
    rows.push({
      Poset: name,
      "One worker, samples/s": figure(one),
      "Two workers": figure(two),
      Ratio: times(two / one),
    });
  }
  return table(rows);
}
