// The numbers in each chapter's words. Each comes from the same runs as the figure beside it.
import { range } from "d3-array";
import { coverage as countHeld, errorCurve, typicalError } from "../../generated/hasse_lab.js";
import { powerText } from "../../ui/words.ts";
import { RUNS as COVERAGE_RUNS } from "../../walks/coverage.ts";
import { RUNS as NEEDED_RUNS, samplesFor, workingFrom } from "../../walks/needed.ts";
import { RUNS } from "../../walks/side-by-side.ts";
import { pool } from "../../workers/browser.ts";
import type { Chapter } from "../lesson/parts/chapter.ts";
import { UNIFORM } from "../lesson/parts/poset.ts";

const SEED = 1;

/** A figure starts its runs as soon as it is in the page, so it waits for its chapter's result. */
function showFigures(chapter: Chapter): void {
  void chapter.revealed.then(() => {
    for (const template of chapter.section.querySelectorAll("template")) {
      template.content.firstElementChild?.setAttribute("poset", template.parentElement?.dataset.poset ?? "");
      template.replaceWith(template.content);
    }
  });
}

/** Runs `work` once, when the student turns to the question or skips it. */
function whenWanted<T>(chapter: Chapter, work: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  const start = (): Promise<T> => (started ??= work());
  chapter.revealed.then(start).catch(chapter.showProblem);
  showFigures(chapter);
  return start;
}

export async function degeneracy(chapter: Chapter): Promise<void> {
  const walks = 300;
  await chapter.ask("effective");
  showFigures(chapter);
  const { drawing, names } = await chapter.poset("figure");
  const options = { importance: "uniform", seed: SEED, walks, resample: false, lookAhead: false };
  const { rows } = await pool.askAbout(drawing.poset, "descent", [options, names.length]);
  chapter.fillBlanks({ walks, effective: Math.round(rows[rows.length - 1].effective) });
}

export async function resampling(chapter: Chapter): Promise<void> {
  await chapter.ask("resample");
  showFigures(chapter);
}

export async function lookAhead(chapter: Chapter): Promise<void> {
  const walks = 30;
  const errorsOn = async (part: string, importance: string): Promise<string[]> => {
    const poset = await chapter.poset(part);
    const { log10 } = await poset.count();
    const runs = await Promise.all(
      range(RUNS).map((run) =>
        pool.askAbout(poset.drawing.poset, "errorsOfThreeMethods", [
          { importance, seed: SEED, walks, run },
          log10,
        ]),
      ),
    );
    return range(3).map((method) => typicalError(runs.map((run) => run[method])).toFixed(2));
  };
  chapter.fillBlanks({ walks });
  const blindError = whenWanted(chapter, async () => {
    const [plain, blind, ahead] = await errorsOn("figure", "descendants");
    const [gridPlain, gridBlind, gridAhead] = await errorsOn("grid", "uniform");
    chapter.fillBlanks({ plain, blind, ahead, gridPlain, gridBlind, gridAhead });
    return Number(blind);
  });
  chapter.askMultipleChoice(blindError);
}

export async function coverage(chapter: Chapter): Promise<void> {
  const samples = 100;
  chapter.fillBlanks({ runs: COVERAGE_RUNS, samples });
  const shareHeld = whenWanted(chapter, async () => {
    const poset = await chapter.poset("figure");
    const { log10 } = await poset.count();
    const runs = await Promise.all(
      range(COVERAGE_RUNS).map((run) =>
        pool.askAbout(poset.drawing.poset, "bothBars", [UNIFORM, SEED, run, samples, log10]),
      ),
    );
    const { held, shareHeld } = countHeld(runs.map(({ ordinary }) => ordinary));
    chapter.fillBlanks({ held });
    return shareHeld;
  });
  chapter.askMultipleChoice(shareHeld);
}

export async function needed(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("figure");
  const byDivergence = (await pool.askAbout(poset.drawing.poset, "divergence", [UNIFORM])) / Math.LN10;
  const { value: variance } = await poset.variance(UNIFORM);
  const byVariance = Math.log10(1 + variance);
  chapter.fillBlanks({ byDivergence: powerText(byDivergence, 3), byVariance: powerText(byVariance, 3) });
  /** How far it is from the first forecast to the second, on a logarithmic scale. */
  const placeOfStart = whenWanted(chapter, async () => {
    const { log10 } = await poset.count();
    const samples = samplesFor(variance);
    const runs = await Promise.all(
      range(NEEDED_RUNS).map((run) =>
        pool.askAbout(poset.drawing.poset, "runningRatios", [UNIFORM, SEED, run, samples, log10]),
      ),
    );
    const start = workingFrom(errorCurve(runs, samples)) ?? samples;
    chapter.fillBlanks({ start });
    return Math.max(0, (Math.log10(start) - byDivergence) / (byVariance - byDivergence));
  });
  chapter.askMultipleChoice(placeOfStart);
}

export async function otherQuestions(chapter: Chapter): Promise<void> {
  await chapter.ask("weighted");
  showFigures(chapter);
}
