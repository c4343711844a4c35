// The run's numbers, as the rows of a CSV file.
import type { ExperimentRun } from "./run.ts";
import { type Importance, type SizeSeries, VARIANCE_KINDS } from "./series.ts";

type Row = (string | number | undefined)[];

export function csvRows({ design, series, functions }: ExperimentRun): Row[] {
  const header = [
    ...["p", "seed", "n", "posets", "samples_per_poset", "importance", "algorithm"],
    ...VARIANCE_KINDS.flatMap((kind) => [`${kind}_mean`, `${kind}_standard_error`, `${kind}_largest_share`]),
  ];
  const row = (one: SizeSeries, name: Importance, recursive: boolean): Row => [
    ...[design.p, design.seed, one.size, one.posets, one.size ** 2, name, recursive ? 2 : 1],
    ...VARIANCE_KINDS.map((kind) => one.mean(name, recursive, kind)).flatMap((mean) => [
      mean?.value,
      mean?.standardError,
      mean?.largestShare,
    ]),
  ];
  const begun = series.filter(({ posets }) => posets > 0);
  return [
    header,
    ...begun.flatMap((one) => functions.flatMap((name) => [row(one, name, false), row(one, name, true)])),
  ];
}
