// Chapter 9: how often an error bar made from the samples alone holds the true count.
import { range } from "d3-array";
import { coverage } from "../../../generated/hasse_lab.js";
import { pool } from "../../../workers/browser.ts";
import { showIntervals } from "../figures/intervals.ts";
import type { Chapter } from "../parts/chapter.ts";

const [RUNS, SAMPLES] = [100, 10_000];

export async function errorBars(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("figure");
  const count = await poset.count();
  chapter.say({ size: poset.names.length, count: count.figure, runs: RUNS, samples: SAMPLES });

  /** Makes the runs of one function and reports them. Resolves to the share that hold the truth. */
  async function survey(importance: "uniform" | "spaces"): Promise<number> {
    const runs = await Promise.all(
      range(RUNS).map((run) =>
        pool.askAbout(poset.drawing.poset, "errorBar", [{ importance }, run + 1, SAMPLES, count.log10]),
      ),
    );
    const { held, shareHeld, low, doubted } = coverage(runs);
    chapter.say({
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
  const surveyUniform = (): Promise<number> => (uniform ??= survey("uniform"));
  chapter.find("form").addEventListener("change", () => surveyUniform().catch(chapter.complain));
  chapter.revealed.then(() => Promise.all([surveyUniform(), survey("spaces")])).catch(chapter.complain);
  chapter.offer(surveyUniform);
}
