// What tests/fixtures/samples.json pins of a poset and a method. tests/stability.rs works out the same.

const SEEDS = [0, 1, 2 ** 53 - 1];
const SAMPLES = [0, 1, 2, 3, 4, 7, 1000, 2 ** 40 + 3];

/** In the fixture, "4: 0>2 1>2" is a poset of four elements, named by their numbers. */
export function numbered(text) {
  const [size, ...covers] = text.split(/:? /).filter(Boolean);
  const elements = Array.from({ length: Number.parseInt(size, 10) }, (_, v) => `${v}`);
  return { elements, covers: covers.map((cover) => cover.split(">")) };
}

/** A hash of the orders of 24 samples, then sums over them, then what a run of 203 gives. */
export function pins({ trace, estimate }, poset, method) {
  const options = { importance: method.replace("+recursive", ""), recursive: method.endsWith("+recursive") };
  const traces = SEEDS.flatMap((seed) => SAMPLES.map((sample) => trace(poset, { ...options, seed, sample })));
  const names = traces.flatMap(({ order, steps }) => [...order, ...steps.map((step) => step.chosen)]);
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const run = estimate(poset, { ...options, samples: 203, seed: 7 });
  return [
    names.reduce((hash, name) => (hash * 2003 + Number(name)) % 4_294_967_291, 0),
    sum(traces.map((one) => one.log10Estimate)),
    sum(traces.map((one) => one.log10ForestBound)),
    sum(traces.flatMap(({ steps }) => steps.map((step) => step.draw))),
    run.log10Mean,
    run.relativeVariance,
    Number(run.reliable),
  ];
}
