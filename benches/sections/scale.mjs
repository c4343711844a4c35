import { memory, parse, read, Workbench } from "../generated.mjs";
import { FAMILIES, typedPoset } from "../posets.mjs";
import { duration, figure, megabytes, table } from "../report.mjs";
import { bestOf, inFreshProcess, timed } from "../timing.mjs";

export const title = "Scale";

const SIZES = [200, 2000];
/** `ideal` is measured after these, and left out of the set-up and memory: its counts have their own budget. */
const IMPORTANCE = ["uniform", "descendants", "spaces", "shared", "race", "d + c / i"];
const ROUNDS = 3;
const SHORTEST_SECONDS = 0.03;

export function measure() {
  const rows = (...jobs) =>
    Object.keys(FAMILIES).flatMap((family) =>
      SIZES.map((n) => {
        const cells = jobs.map(([name, ...args]) =>
          inFreshProcess(import.meta.url, name, family, n, ...args),
        );
        return Object.assign({ Poset: `${family} ${n}` }, ...cells);
      }),
    );
  return [
    table(rows(["parsing"], ["layingOut"])),
    "The time for one sample of Algorithm 1, as the page draws it:",
    table(rows(["sampling", false])),
    "And of Algorithm 2:",
    table(rows(["sampling", true])),
  ].join("\n\n");
}

// Each of these runs in a process of its own, since the wasm's memory never shrinks.

export function parsing(family, n) {
  const text = typedPoset(family, n);
  return { Text: `${figure(text.length / 1e3)} KB`, Parse: cost(() => parse(text)) };
}

export function layingOut(family, n) {
  const text = typedPoset(family, n);
  return { "Parse, lay out and route": cost(() => read(text)) };
}

export function sampling(family, n, recursive) {
  const { elements, covers } = parse(typedPoset(family, n));
  const indices = new Map(elements.map((name, index) => [name, index]));
  const ends = Uint16Array.from(covers.flat(), (name) => indices.get(name));
  const workbench = new Workbench({ elements, covers: new Uint8Array(ends.buffer) }, false);
  const cells = {};
  const setUps = [];
  for (const importance of IMPORTANCE) {
    cells[importance] = withinBudget(() => {
      setUps.push(timed(() => workbench.run([{ importance, recursive }], 1, 0, 1)).seconds);
      return secondsPerSample(workbench, { importance, recursive });
    });
  }
  const bytes = memory.buffer.byteLength;
  cells.ideal = withinBudget(() => secondsPerSample(workbench, { importance: "ideal", recursive }));
  return { ...cells, "Longest set-up": duration(Math.max(...setUps)), Memory: megabytes(bytes) };
}

function withinBudget(seconds) {
  try {
    return duration(seconds());
  } catch (error) {
    if (error.code !== "budget") throw error;
    return "refused";
  }
}

function cost(work) {
  const [{ seconds }] = bestOf(ROUNDS, [() => timed(work)]);
  return `${duration(seconds)}, ${megabytes(memory.buffer.byteLength)}`;
}

function secondsPerSample(workbench, method) {
  // Far into a run, where a batch is one tally.
  const first = 2 ** 30;
  const batch = (samples) => timed(() => workbench.run([method], 1, first, first + samples));
  batch(1);
  let samples = 4;
  while (batch(samples).seconds < SHORTEST_SECONDS) samples *= 2;
  return bestOf(ROUNDS, [() => batch(samples)])[0].seconds / samples;
}
