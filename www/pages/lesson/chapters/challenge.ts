// Chapter 10: the student's formulas against the paper's, scored by exact variance.

import { showWalks } from "../figures/walk.ts";
import type { Chapter } from "../parts/chapter.ts";
import { varianceRows } from "../parts/rows.ts";

export async function challenge(chapter: Chapter): Promise<void> {
  const [contested, deep, small] = await Promise.all(
    ["question", "deep", "walks"].map((part) => chapter.poset(part)),
  );
  chapter.fillBlanks({ size: contested.names.length });
  await chapter.ask("beat the paper");
  await showWalks(chapter.part("walks"), small, { importance: "shared" });
  const rivals = [...chapter.functions.inPaper, "shared"];
  chapter.draw(
    "rivals",
    await varianceRows(rivals, (importance) =>
      [contested, deep].map((poset) => poset.variance({ importance })),
    ),
  );
}
