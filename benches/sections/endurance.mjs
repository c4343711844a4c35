import { readFileSync } from "node:fs";
import { withLab } from "../browser.mjs";
import { matrixFile } from "../posets.mjs";
import { figure, megabytes, table } from "../report.mjs";

export const title = "Memory over a ten-minute run of paper-150";

export function measure() {
  return withLab(async (lab) => {
    await lab.paste(readFileSync(matrixFile("paper-150"), "utf8"));
    await lab.press("r");
    const began = Date.now();
    const rows = [];
    for (const minute of [1, 2, 4, 6, 8, 10]) {
      await lab.page.waitForTimeout(began + 60_000 * minute - Date.now());
      const { resident, heap } = await lab.memory();
      const samples = await lab.page.evaluate(() => document.querySelector("hasse-lab").results.samples);
      rows.push({
        Minute: minute,
        Samples: figure(samples),
        "Page's process": megabytes(resident),
        "JavaScript heap": megabytes(heap),
      });
    }
    return table(rows);
  });
}
