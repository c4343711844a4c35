// Chapter 9: how often an error bar made from the samples alone holds the true count.
import { range } from "d3-array";
import { Series } from "../../../generated/hasse_lab.js";
import { askAbout } from "../../../workers/pool.ts";
import { byRange } from "../answer.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { holdsTruth, type Interval, showIntervals } from "../intervals.ts";
import type { Subject } from "../subject.ts";

const [RUNS, SAMPLES] = [100, 1000];
/** The engine withholds a margin that it distrusts, so the textbook one is made here from its standard error. */
const STANDARD_ERRORS = 1.96;

interface Outcome extends Interval {
  trusted: boolean;
}

async function runOnce(
  subject: Subject,
  importance: string,
  seed: number,
  log10Count: number,
): Promise<Outcome> {
  const [[tallies]] = await askAbout(subject.drawing.poset, "run", [[{ importance }], seed, 0, SAMPLES]);
  const series = new Series();
  series.add(tallies);
  const { log10Mean, relativeError, reliable } = series.estimate();
  series.free();
  const mean = 10 ** (log10Mean - log10Count);
  return { mean, margin: STANDARD_ERRORS * relativeError * mean, trusted: reliable };
}

export async function errorBars(chapter: Chapter): Promise<Marker> {
  const subject = await chapter.subject("figure");
  const count = await subject.count();
  chapter.say({ size: subject.names.length, count: count.figure, runs: RUNS, samples: SAMPLES });

  /** Makes the runs of one function and reports them. Resolves to the share that hold the truth. */
  async function survey(importance: "uniform" | "spaces"): Promise<number> {
    const runs = await Promise.all(
      range(RUNS).map((run) => runOnce(subject, importance, run + 1, count.log10)),
    );
    const held = runs.filter(holdsTruth).length;
    chapter.say({
      [`${importance}Held`]: held,
      [`${importance}Low`]: runs.filter(({ mean }) => mean < 1).length,
      [`${importance}Doubted`]: runs.filter(({ trusted }) => !trusted).length,
      [`${importance}Variance`]: (await subject.variance({ importance })).figure,
    });
    showIntervals(chapter.part(importance), runs, importance);
    return held / RUNS;
  }

  // The runs take seconds, so they wait until the student turns to the question.
  let uniform: Promise<number> | undefined;
  const surveyUniform = (): Promise<number> => (uniform ??= survey("uniform"));
  chapter.find("form").addEventListener("change", () => surveyUniform().catch(chapter.complain));
  chapter.revealed.then(() => Promise.all([surveyUniform(), survey("spaces")])).catch(chapter.complain);
  return byRange(surveyUniform);
}
