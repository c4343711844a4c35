// Chapter 11: the two humps, and the range that is proven from them.
import { html } from "lit";
import { ref } from "lit/directives/ref.js";
import { histogramMarks } from "../../../estimates/histogram.ts";
import { type Bar, type ProvenRange, Series } from "../../../generated/hasse_lab.js";
import type { Family } from "../../../state/functions.ts";
import { pool } from "../../../workers/browser.ts";
import { showByFunction } from "../figures/by-function.ts";
import { Chart } from "../figures/chart.ts";
import type { Chapter } from "../parts/chapter.ts";
import type { LessonPoset } from "../parts/poset.ts";

const FUNCTIONS = ["uniform", "descendants", "spaces", "race"];
const SEED = 1;
const SAMPLES = 2000;

async function barsOf({ drawing }: LessonPoset, importance: string): Promise<Bar[]> {
  const [[[[tallies]]], uniform] = await Promise.all([
    pool.askAbout(drawing.poset, "run", [[{ importance }], SEED, 0, SAMPLES]),
    pool.askAbout(drawing.poset, "uniformEstimates", [{ importance }, SEED]),
  ]);
  const series = new Series();
  series.add(tallies);
  return series.histogram([], uniform.masses);
}

async function provenRange({ drawing }: LessonPoset): Promise<ProvenRange> {
  for (let pairs = 0; ; ) {
    const range = await pool.askAbout(drawing.poset, "prove", [0, pairs]);
    if (range.progress === 1) return range;
    pairs = range.interval.pairs;
  }
}

async function fillIn(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("humps");
  const [count, range] = await Promise.all([poset.count(), provenRange(poset)]);
  chapter.fillBlanks({ count: count.figure, range: range.figure ?? "", pairs: range.interval.pairs });
  let chart: Chart | undefined;
  await showByFunction(chapter.part("humps"), FUNCTIONS, async (importance) => {
    const histogram = {
      title: "Coloured: samples. Grey: fair orders.",
      bars: await barsOf(poset, importance),
      ink: importance as Family,
      near: count.log10,
      count: { log10: count.log10, text: "true count" },
    };
    const draw = (frame?: Element): void => {
      if (!frame) return;
      chart ??= new Chart(frame as HTMLElement);
      chart.show((right, bottom) => histogramMarks(histogram, { left: 0, top: 0, right, bottom }));
    };
    const description = `Under ${importance}, the samples’ estimates and the fair orders’ form two humps, on either side of the true count.`;
    return html`<div class="plot" role="img" aria-label=${description} ${ref(draw)}></div>`;
  });
}

/** It takes a second or two of work, so it waits until the reader is near. */
export async function proof(chapter: Chapter): Promise<void> {
  const watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      watcher.disconnect();
      fillIn(chapter).catch(chapter.showProblem);
    },
    { rootMargin: "600px" },
  );
  watcher.observe(chapter.section);
}
