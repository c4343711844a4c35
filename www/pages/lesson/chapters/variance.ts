// Chapter 4: what a lopsided tree costs in samples.
import { extent } from "d3-array";
import { picture } from "../../../diagram/still.ts";
import { grouped } from "../../../ui/words.ts";
import { pool } from "../../../workers/browser.ts";
import { showPile } from "../figures/pile.ts";
import { stillTree } from "../figures/tree.ts";
import type { Chapter } from "../parts/chapter.ts";
import { UNIFORM } from "../parts/poset.ts";
import { row } from "../parts/rows.ts";

/** The chains that follow the figure's own in the table. */
const LONGER_CHAINS = [10, 20, 40];
/** The one that the question asks about. */
const ASKED_CHAIN = 20;

export async function variance(chapter: Chapter): Promise<void> {
  const poset = await chapter.poset("figure");
  chapter.draw("figure", [
    picture(poset.drawing),
    stillTree(await poset.leaves(UNIFORM), poset.names, "uniform"),
  ]);
  await showPile(chapter.part("pile"), poset);
  const [least = "", most = ""] = extent((await poset.leafTable(UNIFORM)).leaves, ({ estimate }) => estimate);
  const costs = await pool.ask("chainCosts", [[poset.names.length - 1, ...LONGER_CHAINS]]);
  const shown = costs[0];
  const asked = costs[1 + LONGER_CHAINS.indexOf(ASKED_CHAIN)];
  chapter.fillBlanks({
    ...shown,
    least,
    most,
    longLength: asked.length,
    longCount: asked.count,
    growth: asked.growth,
  });
  const rows = costs.map(({ length, count, variance, samples }) =>
    row(grouped(length), [count, variance, samples]),
  );
  chapter.draw("costs", rows);
  chapter.askMultipleChoice(() => asked.growth);
}
