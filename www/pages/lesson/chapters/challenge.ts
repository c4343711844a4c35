// Chapter 10: the student's formulas against the paper's, scored by exact variance.
import type { Variance } from "../../../generated/hasse_lab.js";
import { familyOf, PAPER_FUNCTIONS } from "../../../state/methods.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { functionRow, varianceRows } from "../rows.ts";

/** Variances this close, in proportion, differ only by rounding. */
const TIE = 1e-9;
const MOST_KEPT = 4;

interface Score {
  importance: string;
  variance: Variance;
}

function ranked(scores: Score[]): Score[] {
  return scores.toSorted((a, b) => a.variance.value - b.variance.value);
}

export async function challenge(chapter: Chapter): Promise<Marker> {
  const [arena, deep] = await Promise.all([chapter.subject("arena"), chapter.subject("deep")]);
  const scoreOf = async (importance: string): Promise<Score> => ({
    importance,
    variance: await arena.variance({ importance }),
  });
  const paper = await Promise.all(PAPER_FUNCTIONS.map(scoreOf));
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

  const rows = await varianceRows([...PAPER_FUNCTIONS, "shared"], (importance) =>
    [arena, deep].map((subject) => subject.variance({ importance })),
  );
  chapter.draw("rivals", rows);

  return async (formula) => {
    if (!formula) throw new Error("Type a formula first, such as d + h.");
    if (familyOf(formula) !== "formula") return "named";
    // A walk is refused with the reason, where a variance would only be missing.
    await arena.walk({ importance: formula });
    const score = await scoreOf(formula);
    const earlier = ranked(tries.filter(({ importance }) => importance !== formula));
    tries = [...earlier.slice(0, MOST_KEPT - 1), score];
    showBoard();
    chapter.say({ score: score.variance.figure });
    const ratio = score.variance.value / best.variance.value;
    return Math.abs(ratio - 1) < TIE ? "tie" : ratio < 1 ? "right" : "wrong";
  };
}
