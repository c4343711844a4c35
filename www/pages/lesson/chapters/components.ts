// Chapter 7: Algorithm 2, which counts the interleavings of components exactly.

import { html } from "lit";
import { showSamples } from "../figures/another-sample.ts";
import { showWalks } from "../figures/walk.ts";
import type { Chapter } from "../parts/chapter.ts";
import { varianceRows } from "../parts/rows.ts";

const SPLITTING = { importance: "uniform", recursive: true };

export async function components(chapter: Chapter): Promise<void> {
  const [chains, whole, piece] = await Promise.all(
    ["riffle", "question", "piece"].map((part) => chapter.poset(part)),
  );
  chapter.fillBlanks({ pieceCount: (await piece.count()).figure });
  await showSamples(chapter.part("riffle"), chains, {
    method: SPLITTING,
    button: "Riffle again",
    picture: ({ order, steps: [{ split }] }) => {
      const larger = split?.components.toSorted((a, b) => b.length - a.length)[0];
      return html`<p class="cards">${order.map((element) => html`<b class=${larger?.includes(element) ? "ink-accent" : "ink-shared lowered"}>${chains.names[element]}</b>`)}</p>`;
    },
    caption: ({ steps: [{ split }] }) => `This is one of ${split?.formula} = ${split?.factor} interleavings.`,
  });
  await chapter.ask("count");
  await showWalks(chapter.part("walks"), whole, SPLITTING);
  chapter.draw(
    "gains",
    await varianceRows(chapter.functions.inPaper, (importance) =>
      [false, true].map((recursive) => whole.variance({ importance, recursive })),
    ),
  );
}
