// A histogram of the single-sample estimates, over their exact distribution.
import { ticks } from "d3-array";
import { logAxis, rangeOf } from "../chart/axes.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import type { Bar, Mass, Point } from "../generated/hasse_lab.js";
import { corners, label, lines, type Mark, type Scene, textWidth } from "../scene/scene.ts";
import type { Answer } from "../state/answers.ts";
import type { Lab } from "../state/lab.ts";
import { roughlyText } from "../ui/words.ts";

/** The steps that visiting every leaf may take, in a worker and on the page's own thread. */
const [MOST_STEPS, MOST_STEPS_HERE] = [4_000_000, 200_000];

/** For a bar that stands for one value. */
const SPIKE_WIDTH = 12;

function mostLeaves({ engine, names }: Lab): number {
  const steps = engine.pool.onMainThread ? MOST_STEPS_HERE : MOST_STEPS;
  return Math.ceil(steps / (names.length + 1) / (1 + names.length / 100));
}

export function requestDistribution(lab: Lab): void {
  lab.answers.request("distribution", lab.method, mostLeaves(lab));
}

/** Empty if the tree is too large. */
function exactDistribution(lab: Lab): Answer<Mass[]> {
  return lab.view.conceal ? {} : lab.answers.get("distribution", lab.method, mostLeaves(lab));
}

export function barsOf(lab: Lab): Bar[] {
  return lab.track.histogram(exactDistribution(lab).value ?? []);
}

export function distributionScene(lab: Lab, width: number, height: number): Scene {
  const [bars, count, ink] = [barsOf(lab), lab.shownCount, lab.family];
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  const ends = [
    ...bars.flatMap(({ from, to }) => [from, to]),
    ...(count || !bars.length ? [(count ?? lab.drawing.lowerBound).log10] : []),
  ];
  const tallest = 1.15 * Math.max(0.1, ...bars.flatMap(({ sampled, exact }) => [sampled, exact]));
  const percents = ticks(0, Math.min(100, 100 * tallest), 4).map((percent) => ({
    at: percent / 100,
    text: `${percent}%`,
  }));
  const plot = new Plot(bounds, logAxis(...rangeOf(ends, 0.5), width / 90), {
    from: 0,
    to: tallest,
    ticks: percents,
  });
  const columns = (part: "sampled" | "exact"): Point[][] =>
    bars
      .filter((bar) => bar[part] > 0)
      .map((bar) => {
        const [corner, foot] = [plot.at(bar.from, bar[part]), plot.at(bar.to, 0)];
        // However rare, an estimate that occurs must show: the rare large ones are the point.
        const inset = bar.from === bar.to ? -SPIKE_WIDTH / 2 : 0.7;
        return corners({
          left: corner.x + inset,
          top: Math.min(corner.y, foot.y - 1.5),
          right: foot.x - inset,
          bottom: foot.y,
        });
      });
  const outlines = columns("exact").map((outline) => [...outline, outline[0]]);
  const tooLarge = exactDistribution(lab).value?.length === 0;
  const exactPart = outlines.length ? "filled: samples, outlined: exact" : "samples only";
  const key = tooLarge ? "samples only: too many leaves to list" : exactPart;
  const marks: Mark[] = [
    ...plot.frame("Single samples", "estimate"),
    label(key, { x: width - 6, y: 10 }, { size: CHART_TEXT, fill: "muted", anchor: "end" }),
    lines(columns("sampled"), { fill: ink, opacity: 0.6, tag: "sampled bars" }),
    lines(outlines, { stroke: "text", tag: "exact bars" }),
  ];
  if (count) {
    const [foot, head, text] = [
      plot.at(count.log10, 0),
      plot.at(count.log10, tallest),
      `true count ${roughlyText(count.figure)}`,
    ];
    const leftward = head.x + textWidth(text, CHART_TEXT) + 10 > width;
    marks.push(
      lines([[foot, head]], { stroke: "text", dashed: true }),
      label(
        text,
        { x: head.x + (leftward ? -6 : 6), y: head.y + 5 },
        { size: CHART_TEXT, fill: "text", anchor: leftward ? "end" : "start", halo: true },
      ),
    );
  }
  return { bounds, marks };
}
