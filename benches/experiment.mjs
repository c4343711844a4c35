// Runs a part of the experiment with the page's own wasm, and prints the tables of docs/develop/experiment.md.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { generated } from "../scripts/paths.mjs";
import { Failure, main } from "../scripts/shell.mjs";
import { timed } from "./timing.mjs";

const P = 0.2;
const SEED = 1;
const SIZES = [10, 20, 30, 50, 75, 100, 150];
const FUNCTIONS = ["uniform", "descendants", "spaces", "shared", "race"];
/** A poset costs about n³, and each size gets this much, or its full n² posets. */
const STEPS_PER_SIZE = 6e7;

await main(async () => {
  const wasm = join(generated, "hasse_lab.wasm");
  if (!existsSync(wasm)) throw new Failure("There is no build. Run `npm run build` first.");
  const engine = await import("../www/generated/hasse_lab.js");
  engine.initSync({ module: readFileSync(wasm) });
  const rows = SIZES.map((size) => measure(engine, size));

  console.log(`${cpus()[0].model}, ${process.platform}, Node ${process.versions.node}`);
  printTable("Sampled, Algorithm 1", rows, ({ mean }, name) => flagged(mean(name, false, false)));
  printTable("Exact, Algorithm 1", rows, ({ mean }, name) => flagged(mean(name, false, true)));
  printTable("Algorithm 2 over Algorithm 1: sampled, exact", rows, ({ mean }, name) =>
    [false, true]
      .filter((exact) => mean(name, false, exact))
      .map((exact) => (mean(name, true, exact)[0] / mean(name, false, exact)[0]).toFixed(2))
      .join(", "),
  );
  console.log("");
  for (const recursive of [false, true]) {
    const slopes = FUNCTIONS.map((name) => {
      const means = rows.map(({ mean }) => mean(name, recursive, false)[0]);
      return `${name} ${engine.fitPowerLaw(SIZES, means)[0].toFixed(2)}`;
    });
    console.log(`Slopes of the sampled means, Algorithm ${recursive ? 2 : 1}: ${slopes.join(", ")}`);
  }
  const costs = rows.map(
    ({ size, posets, seconds }) =>
      `${seconds.map((all) => (all / posets).toPrecision(2)).join(" and ")} at ${size}`,
  );
  console.log(`Processor seconds for a poset, without and with race: ${costs.join(", ")}`);
  console.log(`Processor seconds in all: ${processorSeconds().toFixed(0)}`);
});

function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function measure({ Averages, trials }, size) {
  const posets = Math.min(size ** 2, Math.ceil(STEPS_PER_SIZE / size ** 3));
  const averagesOf = (functions) => {
    const averages = new Averages();
    for (let number = 0; number < posets; number++)
      averages.add(trials(P, size, SEED, number, number + 1, true, functions));
    return averages;
  };
  // The functions of a trial share one budget for exact answers, so `race` is kept from spending the others' part.
  const others = timed(() => averagesOf(FUNCTIONS.length - 1));
  const all = timed(() => averagesOf(FUNCTIONS.length));
  const mean = (name, recursive, exact) => (name === "race" ? all : others).result.of(name, recursive, exact);
  return { size, posets, mean, seconds: [others.seconds, all.seconds] };
}

function amount(value, digits = 2) {
  if (value >= 1e5) return value.toExponential(digits - 1).replace("+", "");
  return value.toLocaleString("en", { minimumSignificantDigits: digits, maximumSignificantDigits: digits });
}

/** A standard error says little of a mean that is mostly one poset's. */
function flagged(found) {
  if (!found) return "past the budget";
  const [mean, error, largestShare] = found;
  return largestShare > 0.5 ? `${amount(mean)} †` : `${amount(mean)} ± ${amount(error, 1)}`;
}

function printTable(title, rows, cell) {
  const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const header = ["n", "Posets", ...FUNCTIONS.map((name) => `\`${name}\``)];
  console.log(`\n### ${title}\n`);
  line(header);
  line(header.map(() => "--:"));
  for (const row of rows) line([row.size, row.posets, ...FUNCTIONS.map((name) => cell(row, name))]);
}
