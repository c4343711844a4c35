// Chapter 9: how often an error bar made from the samples alone holds the true count.
import { range } from "d3-array";
import { coverage } from "../../../generated/hasse_lab.js";
import { pool } from "../../../workers/browser.ts";
import { showIntervals } from "../figures/intervals.ts";
import type { Chapter } from "../parts/chapter.ts";

const RUNS = 100;
const SAMPLES = 10_000;

export async function errorBars(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("figure");
  const count = await poset.count();
  chapter.fillBlanks({ size: poset.names.length, count: count.figure, runs: RUNS, samples: SAMPLES });

  /** Makes the runs of one function and reports them. Resolves to the share that hold the truth. */
  async function runMany(importance: "uniform" | "spaces"): Promise<number> {
    const runs = await Promise.all(
      range(RUNS).map((run) =>
        pool.askAbout(poset.drawing.poset, "errorBar", [{ importance }, run + 1, SAMPLES, count.log10]),
      ),
    );
    const { held, shareHeld, low, doubted } = coverage(runs);
    chapter.fillBlanks({
      [`${importance}Held`]: held,
      [`${importance}Low`]: low,
      [`${importance}Doubted`]: doubted,
      [`${importance}Variance`]: (await poset.variance({ importance })).figure,
    });
    showIntervals(chapter.part(importance), runs, importance);
    return shareHeld;
  }

  // The runs take seconds, so they wait until the student turns to the question.
  let uniform: Promise<number> | undefined;
  const runUniform = (): Promise<number> => (uniform ??= runMany("uniform"));
  chapter.find("form").addEventListener("change", () => runUniform().catch(chapter.showProblem));
  chapter.revealed.then(() => Promise.all([runUniform(), runMany("spaces")])).catch(chapter.showProblem);
  chapter.askMultipleChoice(runUniform);
}
