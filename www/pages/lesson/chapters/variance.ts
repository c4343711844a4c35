// Chapter 4: what a lopsided tree costs in samples.
import { greatest, least } from "d3-array";
import type { Count, Figure, Variance } from "../../../generated/hasse_lab.js";
import { grouped } from "../../../ui/words.ts";
import { ask } from "../../../workers/pool.ts";
import { byRange } from "../answer.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { showMean } from "../figure.ts";
import { row } from "../rows.ts";
import { estimateOf, Subject, UNIFORM } from "../subject.ts";

/** The chains that follow the figure's own in the table, and the one that the question asks about. */
const [LONGER_CHAINS, ASKED_CHAIN] = [[10, 20, 40], 20];

interface Cost {
  length: number;
  count: Count;
  spread: Variance;
}

/** For a chain of `length` beside one free element. */
async function costOf(length: number): Promise<Cost> {
  const chain = Array.from({ length }, (_, index) => `v${index}`).join(" > ");
  const subject = new Subject((await ask("read", [`x, ${chain}`, undefined])).drawing);
  return { length, count: await subject.count(), spread: await subject.variance(UNIFORM) };
}

function rounded(value: number, digits: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

/** The rule behind this number is an approximation, so it is not shown to the last sample. */
function samplesNeeded({ samplesForOnePercent: figure }: Variance): Figure {
  return { ...figure, digits: rounded(Number(figure.digits.replaceAll(",", "")), 2) };
}

export async function variance(chapter: Chapter): Promise<Marker> {
  showMean(chapter.part("figure"), chapter.part("mean"));
  const subject = await chapter.subject("figure");
  const leaves = await subject.leaves(UNIFORM);
  const costs = await Promise.all([subject.names.length - 1, ...LONGER_CHAINS].map(costOf));
  const [shown, asked] = [costs[0], costs[1 + LONGER_CHAINS.indexOf(ASKED_CHAIN)]];
  const growth = asked.spread.value / shown.spread.value;
  chapter.say({
    length: shown.length,
    count: shown.count.figure,
    least: least(leaves, estimateOf)?.estimate.label ?? "",
    most: greatest(leaves, estimateOf)?.estimate.label ?? "",
    variance: shown.spread.figure,
    samples: samplesNeeded(shown.spread),
    longLength: asked.length,
    longCount: asked.count.figure,
    growth: rounded(growth, 2),
  });
  chapter.draw(
    "costs",
    costs.map(({ length, count, spread }) =>
      row(grouped(length), [count.figure, spread.figure, samplesNeeded(spread)]),
    ),
  );
  return byRange(() => growth);
}
