// Chapter 7: Algorithm 2, which counts the interleavings of components exactly.
import { readNumber } from "../../../generated/hasse_lab.js";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { varianceRows } from "../parts/rows.ts";

export async function components(chapter: Chapter): Promise<Marker> {
  const [whole, piece] = await Promise.all([chapter.poset("figure"), chapter.poset("piece")]);
  const [count, pieceCount] = await Promise.all([whole.count(), piece.count()]);
  const [{ split }] = (await whole.walk({ importance: "uniform", recursive: true })).steps;
  if (!split) throw new Error("The poset of this chapter must have several components.");
  chapter.say({
    count: count.figure,
    pieceCount: pieceCount.figure,
    size: whole.names.length,
    formula: split.formula,
    interleavings: split.factor,
  });

  const rows = await varianceRows(chapter.functions.inPaper, (importance) =>
    [false, true].map((recursive) => whole.variance({ importance, recursive })),
  );
  chapter.draw("gains", rows);
  return byNumber({
    right: Number(count.digits),
    unmixed: Number(pieceCount.digits),
    interleavings: readNumber(split.factor),
  });
}
