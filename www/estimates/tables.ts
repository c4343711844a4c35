// Compare and Orders as tables, to take away.

import type { Variance } from "../generated/hasse_lab.js";
import { escapeTex } from "../picture/tikz.ts";
import { type Calculation, isDone } from "../state/calculations.ts";
import { namesOf } from "../state/scene.ts";
import { until } from "../state/signals.ts";
import { figureText } from "../ui/words.ts";
import { withEnd } from "./data.ts";
import { type Ranked, type RankingParts, ranking, samplesToRank } from "./ranking.ts";
import { byRank } from "./ranks.ts";

/** The first row is the heading. */
export type Table = (string | number)[][];

/** The most names that a list of orders holds in all. */
const MOST_NAMES = 500_000;
const MOST_ORDERS = 10_000;

async function finalRanking(parts: RankingParts, rival: string): Promise<Ranked[]> {
  const scores = (): Calculation<Variance | undefined>[] =>
    ranking(parts, rival).flatMap((row) => row.scores.flatMap(({ sampled, exact }) => [sampled, exact]));
  await until(() => scores().every(isDone));
  return ranking(parts, rival);
}

export async function compareRows(parts: RankingParts, rival: string): Promise<Table> {
  const rows = (await finalRanking(parts, rival)).flatMap(({ importance, scores }) =>
    scores.map(({ sampled, exact }, index) => [
      ...[importance, index + 1, parts.state.scene.seed, samplesToRank(parts), sampled.value?.value ?? ""],
      ...[sampled.value ? String(sampled.value.reliable) : "", exact.value?.value ?? ""],
    ]),
  );
  const header = ["importance", "algorithm", "seed", "samples", "sample_rv", "reliable", "exact_rv"];
  return withEnd([header, ...rows], parts.state.scene.from);
}

/** As few columns as fit a slide. */
export async function compareSummary(parts: RankingParts, rival: string): Promise<Table> {
  const cell = ({ value }: Calculation<Variance | undefined>): string =>
    value ? figureText(value.figure) + (value.reliable ? "" : " (unreliable)") : "–";
  const rows = (await finalRanking(parts, rival)).map(({ importance, scores }) => [
    importance,
    ...scores.flatMap(({ sampled, exact }) => [cell(sampled), cell(exact)]),
  ]);
  return [
    [`Rel. variance${endNote(parts)}`, "Alg. 1, sampled", "exact", "Alg. 2, sampled", "exact"],
    ...rows,
  ];
}

/** A table leaves the page behind, so it says where it counts from unless that is the top. */
function endNote({ state }: RankingParts): string {
  return state.scene.from ? " from the bottom" : "";
}

/** The first orders, and whether those are all. */
export async function orderRows(parts: RankingParts): Promise<{ table: Table; isWhole: boolean }> {
  const names = namesOf(parts.state.scene);
  const most = Math.min(MOST_ORDERS, Math.floor(MOST_NAMES / (names.length || 1)));
  const orders = await parts.calculations.ask("orders", undefined, most + 1);
  const rows = orders
    .slice(0, most)
    .map((order, index) => [index + 1, ...order.map((element) => names[element])]);
  return {
    table: [["order", ...names.map((_, place) => `place ${place + 1}${endNote(parts)}`)], ...rows],
    isWhole: orders.length <= most,
  };
}

export async function rankRows(parts: RankingParts): Promise<Table> {
  const names = namesOf(parts.state.scene);
  const ranks = await parts.calculations.ask("meanRanks");
  return [
    ["element", `mean rank${endNote(parts)}`],
    ...byRank(ranks).map((element) => [names[element], Number(ranks[element].toFixed(4))]),
  ];
}

export function toTabular([heading, ...rows]: Table): string {
  // A row that began with a bracket would be taken for an option of the line break before it.
  const line = (cells: Table[number]): string =>
    `{}${cells.map((cell) => escapeTex(String(cell))).join(" & ")} \\\\`;
  const columns = `l${"r".repeat(heading.length - 1)}`;
  return [
    `\\begin{tabular}{${columns}}`,
    line(heading),
    "\\hline",
    ...rows.map(line),
    "\\end{tabular}\n",
  ].join("\n");
}
