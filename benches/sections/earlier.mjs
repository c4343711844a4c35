import { pathToFileURL } from "node:url";
import * as engine from "../../dist/engine.js";
import { Absent, absence } from "../native.mjs";
import { poset, REFERENCES, typedPoset } from "../posets.mjs";
import { table } from "../report.mjs";
import { bestOf, timed } from "../timing.mjs";

export const title = "This build's time over an earlier build's";

const SAMPLED = ["paper-20", "paper-150", "degree3-128", "bipartite-128", "grid-100"];
const LARGE = ["sparse", "dense"];
const IMPORTANCE = ["uniform", "descendants", "spaces", "shared"];
const ROUNDS = 9;
/** A run is made this long, or ten times its set-up if that is longer. */
const SHORTEST_SECONDS = 0.03;

export async function measure(peers) {
  if (absence(peers, "earlier")) throw new Absent(absence(peers, "earlier"));
  const earlier = await import(pathToFileURL(peers.earlier));
  const ratio = (work) => {
    const contenders = [engine, earlier].map((build) => () => timed(() => work(build)));
    const [now, before] = bestOf(ROUNDS, contenders);
    return (now.seconds / before.seconds).toFixed(2);
  };
  const sampling = (subject, method) => {
    const run = (samples) => (build) => build.estimate(subject, { ...method, samples });
    const seconds = (samples) => timed(() => run(samples)(earlier)).seconds;
    let samples = 4;
    const shortest = Math.max(SHORTEST_SECONDS, 10 * Math.min(seconds(1), seconds(1)));
    while (seconds(samples) < shortest) samples *= 2;
    return ratio(run(samples));
  };
  const subjects = [
    ...SAMPLED.map((name) => [name, poset(name)]),
    ...LARGE.map((family) => [`${family} 2000`, engine.parse(typedPoset(family, 2000))]),
  ];
  const sampled = subjects.map(([name, subject]) => {
    const cell = (importance) =>
      [false, true].map((recursive) => sampling(subject, { importance, recursive }));
    return { Poset: name, ...Object.fromEntries(IMPORTANCE.map((name) => [name, cell(name).join(", ")])) };
  });
  const counted = Object.keys(REFERENCES).filter((name) => REFERENCES[name].count);
  const counts = counted.map((name) => {
    const subject = poset(name);
    return [name, ratio((build) => build.count(subject))];
  });
  return [
    "Sampling, under Algorithms 1 and 2:",
    table(sampled),
    "The exact count:",
    table([Object.fromEntries(counts)]),
  ].join("\n\n");
}
