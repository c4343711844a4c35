// Each chart's marks, read back against its own scale, give the numbers that are behind them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { meanMarks, varianceMarks } from "../../www/estimates/convergence.ts";
import { findingsOf } from "../../www/estimates/findings.ts";
import { heatMarks } from "../../www/estimates/heatmap.ts";
import { histogramMarks } from "../../www/estimates/histogram.ts";
import { leafMarks } from "../../www/estimates/leaves.ts";
import { sparklineMarks } from "../../www/estimates/sparkline.ts";
import { estimate, parse, trace } from "../../www/generated/hasse_lab.js";
import { flowFigure } from "../../www/tree/flow.ts";
import { rouletteMarks } from "../../www/tree/roulette.ts";
import { Bench, namesIn, runTo, shown } from "./support.js";

const BOX = { left: 0, top: 0, right: 900, bottom: 300 };
const SAMPLES = 1024;
const METHOD = { importance: "spaces", seed: 42 };
const POSET = parse("divisors of 60");
const lab = await new Bench().open("divisors of 60", METHOD);
await runTo(lab, SAMPLES);
await shown(() => lab.exact.variance("spaces"));
const traces = Array.from({ length: SAMPLES }, (_, sample) => trace(POSET, { ...METHOD, sample }));
const estimates = traces.map(({ log10Estimate }) => 10 ** log10Estimate);

const tagged = (marks, tag) => marks.filter((mark) => mark.tag === tag);
const near = (actual, expected, what) =>
  assert(Math.abs(actual / expected - 1) < 1e-6, `${what}: ${actual}, not ${expected}`);

/** From a coordinate to a value, by the first and last numbers that are written on the axis. */
function scaleOf(marks, axis, isLinear = false) {
  const ticks = tagged(marks, `${axis} tick`).map((tick) => [
    tick[axis],
    Number.parseFloat(tick.text.replaceAll(",", "")),
  ]);
  const [[from, first], [to, last]] = [ticks[0], ticks.at(-1)];
  const share = (at) => (at - from) / (to - from);
  return (at) => (isLinear ? first + share(at) * (last - first) : first * (last / first) ** share(at));
}

test("the running mean and its exact count", () => {
  const marks = meanMarks({ ...findingsOf(lab), isWhole: true, isAlone: true }, BOX);
  const [across, up] = [scaleOf(marks, "x"), scaleOf(marks, "y")];
  const [points] = tagged(marks, "curve spaces")[0].lines;
  assert(points.length > 30);
  for (const { x, y } of points) {
    const some = estimates.slice(0, Math.round(across(x)));
    near(up(y), some.reduce((sum, value) => sum + value) / some.length, `after ${some.length}`);
  }
  near(up(tagged(marks, "exact count")[0].lines[0][0].y), 2452, "the count");
  const { log10Mean, relativeError } = estimate(POSET, { ...METHOD, samples: SAMPLES });
  const ends = tagged(marks, "band")[0]
    .lines.at(-1)
    .filter(({ x }) => Math.round(across(x)) === SAMPLES);
  const margin = (up(ends[1].y) - up(ends[0].y)) / 2 / 10 ** log10Mean;
  assert(Math.abs(margin / relativeError - 1.96) < 0.05, `${margin / relativeError} standard errors`);
});

test("the relative variance, and the small chart of the mean", () => {
  const marks = varianceMarks({ ...findingsOf(lab), isWhole: true }, BOX);
  const [across, up] = [scaleOf(marks, "x"), scaleOf(marks, "y")];
  for (const { x, y } of tagged(marks, "curve spaces")[0].lines[0])
    near(
      up(y),
      estimate(POSET, { ...METHOD, samples: Math.round(across(x)) }).relativeVariance,
      `after ${across(x)}`,
    );
  const small = sparklineMarks(findingsOf(lab), BOX);
  const [line] = tagged(small, "curve spaces")[0].lines;
  near(scaleOf(small, "y")(line[0].y), estimates[0], "the first");
  near(
    scaleOf(small, "y")(line.at(-1).y),
    estimates.reduce((sum, value) => sum + value) / SAMPLES,
    "the last",
  );
});

test("each bar of the histogram is as high as the share of the samples between its sides", () => {
  const bars = lab.runner.track().series.histogram([], []);
  const marks = histogramMarks({ title: "", bars, ink: "spaces", near: 0 }, BOX);
  const [across, up] = [scaleOf(marks, "x"), scaleOf(marks, "y", true)];
  const outlines = tagged(marks, "sampled bars")[0].lines;
  assert(outlines.length > 10);
  for (const [left, right] of outlines) {
    // The bars are drawn 0.7 short of each side.
    const [from, to] = [left.x - 0.7, right.x + 0.7].map((x) => across(x) * (1 - 1e-9));
    const percent = (100 * estimates.filter((value) => from <= value && value < to).length) / SAMPLES;
    // A rare estimate gets a bar that can be seen.
    if (percent > 0.2) near(up(left.y), percent, `${from} to ${to}`);
  }
});

test("each outline of the histogram is the chance of the orders whose estimates lie between its sides", async () => {
  const orders = await lab.calculations.ask("orders", undefined, 3000);
  assert.equal(orders.length, 2452);
  const named = (order) => order.map((element) => namesIn(lab)[element]);
  const leaves = orders.map((order) => trace(POSET, { ...METHOD, order: named(order) }).log10Estimate);
  const bars = lab.runner
    .track()
    .series.histogram(await lab.calculations.ask("distribution", METHOD, 3000), []);
  for (const { from, to, exact } of bars) {
    // Under Algorithm 1 an order's chance is one over its estimate.
    const inside = leaves.filter((log10) => from <= log10 + 1e-12 && log10 + 1e-12 < to);
    near(
      exact,
      inside.reduce((sum, log10) => sum + 10 ** -log10, 0),
      `${10 ** from} to ${10 ** to}`,
    );
  }
});

test("a branch of the flow is as thick as its share, and a piece of the roulette as long as its chance", () => {
  const { openings } = lab.runner.track();
  const { marks } = flowFigure(
    { names: namesIn(lab), ink: "spaces", openings, path: [] },
    { width: 400, height: 200 },
  );
  const thickness = (path) => tagged(marks, `visits ${path}`)[0].strokeWidth;
  for (const name of ["12", "20", "30"])
    near(
      thickness(`60 ${name}`) / thickness("60"),
      traces.slice(0, 1000).filter(({ order }) => order[1] === name).length / 1000,
      name,
    );
  const pieces = tagged(
    rouletteMarks(lab.stepper.walk.steps[1], false, "spaces", { left: 0, right: 1000, y: 0 }),
    "piece",
  );
  for (const [index, { width }] of pieces.entries())
    near((width + 2) / 1000, traces[0].steps[1].probabilities[index], "a piece");
});

test("a flow that is too wide under a forced first choice keeps its busiest branches", () => {
  const names = Array.from({ length: 31 }, (_, element) => `e${element}`);
  const openings = [...names.slice(1).map((_, index) => [0, index + 1]), ...Array(20).fill([0, 17])];
  const { marks } = flowFigure({ names, ink: "spaces", openings, path: [] }, { width: 200, height: 200 });
  const total = tagged(marks, "visits e0")[0].strokeWidth;
  near(tagged(marks, "visits e0 e17")[0].strokeWidth / total, 21 / 50, "the busiest");
  const below = marks.filter(({ tag }) => tag === "visits" || tag?.startsWith("visits e0 "));
  near(
    below.reduce((sum, { strokeWidth }) => sum + strokeWidth, 0),
    total,
    "all the branches",
  );
});

test("the leaves' areas add up to the count, and a heat map writes its chances", async () => {
  const small = await new Bench().open("a > c, b > c, b > d");
  const { leaves } = await small.calculations.ask("why", { importance: "uniform", recursive: false });
  const marks = leafMarks(leaves, await small.calculations.ask("count"), {
    ink: "uniform",
    reach: 2,
    width: 300,
    height: 200,
  });
  const boxes = tagged(marks, "leaves")[0].lines;
  const level = marks.find(({ dashed }) => dashed).lines[0][0].y;
  const whole = (boxes.at(-1)[1].x - boxes[0][0].x) * (boxes[0][2].y - level);
  assert.equal(boxes.length, 5);
  for (const [corner, , opposite] of boxes)
    near(((opposite.x - corner.x) * (opposite.y - corner.y)) / whole, 1 / 5, "a leaf");
  const heat = {
    title: "",
    rows: ["a", "b"],
    columns: ["1", "2"],
    chance: (row, column) => (row === column ? 0.4 : 0.6),
  };
  const cells = heatMarks(heat, 300, 200).filter(({ text }) => /^\d+%$/.test(text ?? ""));
  assert.deepEqual(
    cells.map(({ text }) => text),
    ["40%", "60%", "60%", "40%"],
  );
});
