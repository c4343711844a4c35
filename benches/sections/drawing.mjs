import { withLab } from "../browser.mjs";
import { FAMILIES, typedPoset } from "../posets.mjs";
import { duration, megabytes, table } from "../report.mjs";

export const title = "The page at 200 and 2,000 elements";

async function row(lab, family, size) {
  const text = typedPoset(family, size);
  const longest = ({ tasks }) => (tasks.length ? duration(Math.max(...tasks)) : "under 50 ms");
  const importing = await lab.watch(() => lab.paste(text));
  const using = await lab.watch(async () => {
    for (let step = 0; step < 5; step++) await lab.press("s", 200);
    await lab.press("r", 3000);
  });
  return {
    Poset: `${family}, ${size}`,
    "From paste to picture": duration(importing.result),
    "Longest task, importing": longest(importing),
    "Longest task, stepping and running": longest(using),
    "Page's process": megabytes((await lab.memory()).resident),
  };
}

export async function measure() {
  const rows = [];
  for (const size of [200, 2000]) {
    for (const family of Object.keys(FAMILIES)) rows.push(await withLab((lab) => row(lab, family, size)));
  }
  return table(rows);
}
