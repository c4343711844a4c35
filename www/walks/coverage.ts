// Does the error bar hold? A hundred runs, each an interval against the exact count.
import { max, min, ticks } from "d3-array";
import type { Axis } from "../chart/axes.ts";
import { CHART_TEXT, Plot } from "../chart/plot.ts";
import { type BothBars, coverage } from "../generated/hasse_lab.js";
import { DEFAULTS } from "../generated/settings.ts";
import { type Box, label, lines, type Mark } from "../picture/marks.ts";
import { withSettings } from "../state/actions.ts";
import { plural } from "../ui/words.ts";
import { type Experiment, type ExperimentParts, methodIn, type Outcome, withCount } from "./experiment.ts";
import { Gatherer } from "./gather.ts";
import { numberMenu } from "./menus.ts";

export const RUNS = 100;
const USUAL_SAMPLES = [10, 30, 100, 300, 1000, 3000, 10_000];
/** In multiples of the count. A longer bar runs off the chart. */
const HIGHEST = 3;

interface Bar {
  low: number;
  high: number;
  holds: boolean;
}

export class Coverage implements Experiment {
  readonly title = "Error bars";
  readonly example = { poset: "6x6 grid", importance: "uniform" };
  private readonly runs = new Gatherer();

  constructor(private readonly parts: ExperimentParts) {}

  controls(): unknown {
    return numberMenu("Samples in a run", USUAL_SAMPLES, this.samples, (each) =>
      this.parts.state.apply(withSettings, { each }),
    );
  }

  outcome(isStopped: boolean): Outcome {
    const { scene } = this.parts.state;
    return withCount(this.parts, (log10Count) => {
      const read = (run: number) =>
        this.parts.calculations.read("bothBars", methodIn(scene), scene.seed, run, this.samples, log10Count);
      const { runs, refusal, progress } = this.runs.gather(RUNS, read, isStopped);
      if (runs.length === 0) return { sentence: refusal ?? "The first runs are on their way…", progress };
      const { held, doubted } = coverage(runs.map(({ ordinary }) => ordinary));
      const proven = runs.flatMap(({ proven }) => proven ?? []);
      const ofProven = proven.length
        ? `The proven interval held in ${proven.filter(({ holds }) => holds).length} of ${proven.length}.`
        : "No interval could be proved here.";
      return {
        sentence: `The ordinary 95% error bar held the count in ${held} of ${plural(runs.length, "run")}. ${ofProven}`,
        key: `Red bars miss, and long ones run off the chart. The lab, which asks for many effective samples, would vouch for ${runs.length - doubted} of the ordinary bars.`,
        draw: (width, height) => coverageMarks(runs, width, height),
        table: () => [
          ["run", "mean / count", "low", "high", "holds", "reliable", "proven low", "proven high"],
          ...runs.map(({ ordinary: { mean, low, high, holds, reliable }, proven }, run) => [
            run,
            mean,
            low,
            high,
            String(holds),
            String(reliable),
            proven?.low ?? "",
            proven?.high ?? "",
          ]),
        ],
        progress,
      };
    });
  }

  private get samples(): number {
    return this.parts.state.scene.each ?? DEFAULTS.each;
  }
}

/** The two charts share their scale, so that the widths can be compared. */
export function coverageMarks(runs: BothBars[], width: number, height: number): Mark[] {
  const all = runs.flatMap(({ ordinary, proven }): Bar[] => (proven ? [ordinary, proven] : [ordinary]));
  const from = Math.max(0, Math.min(0.99, min(all, ({ low }) => low) ?? 0));
  const to = Math.min(HIGHEST, Math.max(1.01, max(all, ({ high }) => high) ?? 0));
  const axis = {
    from,
    to,
    ticks: ticks(from, to, Math.max(2, height / 110)).map((at) => ({ at, text: String(at) })),
  };
  const half = (index: number): Box => ({
    left: 0,
    right: width,
    top: (index * height) / 2,
    bottom: ((index + 1) * height) / 2,
  });
  return [
    ...barMarks(
      half(0),
      axis,
      ["Ordinary 95% error bars, divided by the count", "Ordinary bars"],
      runs.map(({ ordinary }) => ordinary),
    ),
    ...barMarks(
      half(1),
      axis,
      ["Proven 95% intervals, divided by the count", "Proven intervals"],
      runs.map(({ proven }) => proven),
    ),
  ];
}

function barMarks(box: Box, axis: Axis, [title, shortTitle]: string[], bars: (Bar | undefined)[]): Mark[] {
  const plot = new Plot(box, { from: -1, to: RUNS, ticks: [] }, axis, { left: 40, right: 4, bottom: 10 });
  const strokeWidth = Math.min(4, (0.5 * box.right) / RUNS);
  const drawn = (holds: boolean) =>
    bars.flatMap((bar, run) =>
      bar?.holds === holds ? [[bar.low, bar.high].map((end) => plot.clamped(plot.at(run, end)))] : [],
    );
  const missed = drawn(false);
  return [
    ...plot.frame(box.right < 480 ? shortTitle : title, undefined),
    lines(drawn(true), { stroke: "line", strokeWidth, opacity: 0.6, tag: "held" }),
    lines(missed, { stroke: "warning", strokeWidth, tag: "missed" }),
    // A mark under each miss, so that colour is not the only cue.
    lines(
      missed.map(([{ x }]) => [4, 8].map((down) => ({ x, y: plot.area.bottom + down }))),
      { stroke: "warning", strokeWidth: 1.2 },
    ),
    lines([plot.level(1)], { stroke: "text", strokeWidth: 1.2 }),
    label(
      `${missed.length} missed`,
      { x: box.right - 4, y: box.top + 9 },
      {
        size: CHART_TEXT + 1,
        fill: missed.length ? "warning" : "muted",
        bold: true,
        anchor: "end",
        tag: "misses",
      },
    ),
  ];
}
