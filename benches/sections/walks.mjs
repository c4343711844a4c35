import { estimate, parse, population } from "../../dist/engine.js";
import { withLab } from "../browser.mjs";
import { poset, typedPoset } from "../posets.mjs";
import { duration, megabytes, table, times } from "../report.mjs";
import { bestOf, inFreshProcess, timed } from "../timing.mjs";

export const title = "Many walks";

const WALKS = 10_000;

function cost(name, importance) {
  const subject = poset(name);
  const [plain, together, resampled] = bestOf(5, [
    (seed) => timed(() => estimate(subject, { importance, samples: WALKS, seed })),
    ...[false, true].map(
      (resample) => (seed) => timed(() => population(subject, { importance, walks: WALKS, resample, seed })),
    ),
  ]);
  return {
    Poset: name,
    Importance: importance,
    "10,000 resampled walks": duration(resampled.seconds),
    "Against no resampling": times(resampled.seconds / together.seconds),
    "Against `estimate`": times(resampled.seconds / plain.seconds),
  };
}

export function largest(family) {
  const subject = parse(typedPoset(family, 2000));
  const { seconds } = timed(() => population(subject, { importance: "uniform", walks: WALKS }));
  return { seconds, bytes: 1024 * process.resourceUsage().maxRSS };
}

function framesASecond() {
  return withLab(async (lab) => {
    await lab.page.evaluate(() => {
      location.hash = "poset=6x6 grid&importance=uniform&panels=diagram,walks&walks=1000&resample&frame=0";
    });
    await lab.page.getByText("stand at the root").waitFor();
    await lab.page.getByRole("button", { name: "Play" }).click();
    return (await lab.watch(() => lab.page.waitForTimeout(16_000))).fps;
  });
}

export async function measure() {
  const costs = ["paper-20", "paper-150", "degree3-128"].flatMap((name) =>
    ["uniform", "descendants"].map((importance) => cost(name, importance)),
  );
  const memory = ["antichain", "sparse", "dense"].map((family) => {
    const { seconds, bytes } = inFreshProcess(import.meta.url, "largest", family);
    return {
      "10,000 walks on 2,000 elements": family,
      Time: duration(seconds),
      "Peak of the process": megabytes(bytes),
    };
  });
  return `${table(costs)}\n\n${table(memory)}\n\n1,000 walks play at ${(await framesASecond()).toFixed(0)} frames a second.`;
}
