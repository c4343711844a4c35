// Chapter 10: the student's formulas against the paper's, scored by exact variance.
import { compareVariances, type Variance } from "../../../generated/hasse_lab.js";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { functionRow, varianceRows } from "../parts/rows.ts";

const MOST_KEPT = 4;

interface Score {
  importance: string;
  variance: Variance;
}

function ranked(scores: Score[]): Score[] {
  return scores.toSorted((a, b) => a.variance.value - b.variance.value);
}

export async function challenge(chapter: Chapter): Promise<Marker> {
  const [arena, deep] = await Promise.all([chapter.poset("arena"), chapter.poset("deep")]);
  const scoreOf = async (importance: string): Promise<Score> => ({
    importance,
    variance: await arena.variance({ importance }),
  });
  const paper = await Promise.all(chapter.functions.inPaper.map(scoreOf));
  const [best] = ranked(paper);
  let tries: Score[] = [];

  const showBoard = (): void =>
    chapter.draw(
      "board",
      ranked([...paper, ...tries]).map(({ importance, variance }) =>
        functionRow(importance, [variance.figure]),
      ),
    );
  showBoard();
  chapter.say({ size: arena.names.length, target: best.variance.figure, deepSize: deep.names.length });

  const rows = await varianceRows([...chapter.functions.inPaper, "shared"], (importance) =>
    [arena, deep].map((poset) => poset.variance({ importance })),
  );
  chapter.draw("rivals", rows);

  return async (formula) => {
    if (!formula) throw new Error("Type a formula first, such as d + h.");
    if (chapter.functions.familyOf(formula) !== "formula") return "named";
    // A walk is refused with the reason, where a variance would only be missing.
    await arena.walk({ importance: formula });
    const score = await scoreOf(formula);
    const earlier = ranked(tries.filter(({ importance }) => importance !== formula));
    tries = [...earlier.slice(0, MOST_KEPT - 1), score];
    showBoard();
    chapter.say({ score: score.variance.figure });
    const comparison = compareVariances(score.variance.value, best.variance.value);
    return comparison === 0 ? "tie" : comparison < 0 ? "right" : "wrong";
  };
}
