// Chapter 5: chances that level the leaves, and the importance functions that find them.

import { html } from "lit";
import { picture } from "../../../diagram/still.ts";
import type { Ink } from "../../../picture/palette.ts";
import { gauges } from "../../../ui/gauges.ts";
import { figureText } from "../../../ui/words.ts";
import { pool } from "../../../workers/browser.ts";
import { showByFunction } from "../figures/by-function.ts";
import { showChanceSliders } from "../figures/chance-sliders.ts";
import type { Chapter } from "../parts/chapter.ts";

export async function importance(chapter: Chapter): Promise<void> {
  const [chain, poset] = await Promise.all([chapter.poset("steering"), chapter.poset("question")]);
  chapter.fillBlanks({ count: (await chain.count()).figure });
  await showChanceSliders(chapter.part("steering"), chain);
  await chapter.ask("chance", "descendants");
  await showByFunction(
    chapter.part("shares"),
    [...chapter.functions.inPaper, "ideal"],
    async (importance) => {
      const method = { importance };
      const [walk, { firstChoices }, { figure }] = await Promise.all([
        poset.walk(method),
        pool.askAbout(poset.drawing.poset, "why", [method]),
        poset.variance(method),
      ]);
      return html`<div class="pair">${picture(poset.drawing, { walk, ink: importance as Ink })}
      <div>${gauges(firstChoices, poset.names, "First")}<p role="status">RV is <b>${figureText(figure)}</b>.</p></div></div>`;
    },
  );
}
