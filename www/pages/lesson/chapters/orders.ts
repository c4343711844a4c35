// Chapter 1: the student lists every linear extension by hand.
import type { Chapter } from "../parts/chapter.ts";

export async function orders(chapter: Chapter): Promise<void> {
  const [poset, large] = await Promise.all([chapter.poset("question"), chapter.poset("large")]);
  const count = await poset.count();
  chapter.fillBlanks({ count: count.figure });
  await chapter.ask("known orders", "uniform", Number(count.digits));
  chapter.fillBlanks({ largeSize: large.names.length, largeCount: (await large.count()).figure });
}
