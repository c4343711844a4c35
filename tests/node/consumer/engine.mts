// Checked with no DOM types, as a Node project would be.
import type { Estimate, Interval, Method, Poset, Step } from "hasse-lab/engine";
import { count, estimate, interval, parse, trace, uniformOrder, variance, write } from "hasse-lab/engine";

const poset: Poset = parse("a > c, b > c, b > d");
const method: Method = { importance: "uniform", recursive: true };

export const notes: string[] = parse(new Uint8Array(), { format: "relations" }).notes;
export const text: string = write(poset, "dot");
export const steps: Step[] = trace(poset, { ...method, order: ["b", "a", "d", "c"] }).steps;
export const run: Estimate = estimate(poset, { ...method, samples: 100, seed: 1 });
export const exact: bigint = count(poset);
export const spread: number = variance(poset, method);
export const order: string[] = uniformOrder(poset, { seed: 2, sample: 5 });
export const range: Interval = interval(poset, { confidence: 0.99, watch: ({ pairs }) => pairs < 100 });

// @ts-expect-error The number of samples is required.
estimate(poset, method);
// @ts-expect-error Text must be parsed first.
count("a > b");
