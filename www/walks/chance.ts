// Other questions: the chance that one element comes before another, estimated in three ways.
import { html, nothing } from "lit";
import { logAxis } from "../chart/axes.ts";
import { type End, endLabels } from "../chart/ends.ts";
import { Plot } from "../chart/plot.ts";
import type { Lens } from "../diagram/lens.ts";
import type { SwapMove, ThreeShares } from "../generated/hasse_lab.js";
import { lines, type Mark } from "../picture/marks.ts";
import type { Ink } from "../picture/palette.ts";
import { lingering } from "../state/calculations.ts";
import { familyOf } from "../state/functions.ts";
import { namesOf } from "../state/scene.ts";
import { selectionOf, withSelection } from "../state/selection.ts";
import { named } from "../ui/maths.ts";
import { pairMenus } from "../ui/pair-menus.ts";
import { clipped, grouped } from "../ui/words.ts";
import { type Experiment, type ExperimentParts, methodIn, type Outcome, withCount } from "./experiment.ts";
import { Frames } from "./frames.ts";

const MOST_MOVES = 100_000;
/** Of a longer order, only the part round the move is shown. */
const MOST_TILES = 40;
const OUTCOMES: Record<SwapMove["outcome"], string> = {
  swapped: "they swap",
  rested: "the coin says to stay",
  comparable: "they are comparable, and stay",
};

export class ChanceBefore implements Experiment {
  readonly title = "Other questions";
  readonly example = { poset: "a > b > c > d > e > f; x", importance: "uniform" };
  readonly frames: Frames;
  private readonly linger = lingering<{ order: number[]; last: SwapMove | undefined; moves: number }>();

  constructor(private readonly parts: ExperimentParts) {
    this.frames = new Frames(parts, () => ({ last: MOST_MOVES, usual: 0, milliseconds: 600 }));
  }

  controls(): unknown {
    const { pair, names } = this;
    return pair
      ? html`<span class="sampling">${pairMenus(names, pair, (next) => this.select(next), "before")}</span>`
      : nothing;
  }

  outcome(): Outcome {
    const { state, calculations } = this.parts;
    const { scene } = state;
    return withCount(this.parts, () => {
      const { pair } = this;
      if (!pair) return { sentence: "Choosing a pair…" };
      const [a, b] = pair;
      const { value: shares, refusal } = calculations.read("threeShares", methodIn(scene), scene.seed, a, b);
      if (!shares) return { sentence: refusal ?? "The samples are on their way…" };
      const [upper, lower] = scene.from === "bottom" ? [b, a] : pair;
      const exact = scene.conceal ? undefined : calculations.read("pairCount", upper, lower).value?.share;
      const { samples, unweighted, weighted, chain } = shares[shares.length - 1];
      const event = pair.map((element) => clipped(this.names[element], 16)).join(" comes before ");
      const truth = exact === undefined ? "" : `${event} in ${percent(exact)} of the orders. `;
      return {
        sentence: `${truth}After ${grouped(samples)} samples, the unweighted share is ${percent(unweighted)}, the self-normalised estimate ${percent(weighted)} and the chain’s ${percent(chain)}.`,
        key: `At equal work, the chain has ${grouped(this.names.length)} moves for each sample.${selectionOf(scene).length < 2 ? " This is the pair that the unweighted share misjudges most." : ""}`,
        draw: (width, height) => chanceMarks(shares, exact, event, familyOf(scene), width, height),
        table: () => [
          ["samples", "unweighted", "self-normalised", "chain"],
          ...shares.map((row) => [row.samples, row.unweighted, row.weighted, row.chain]),
        ],
      };
    });
  }

  /** The chain's order, a move at a time. */
  foot(): unknown {
    const { names, pair, frames } = this;
    const { scene } = this.parts.state;
    const { value } = this.parts.calculations.read("swaps", scene.seed, frames.frame);
    const shown = this.linger(scene.drawing.poset, { value: value && { ...value, moves: frames.frame } });
    if (!shown || names.length < 2 || scene.hide?.includes("controls")) return nothing;
    const { order, last, moves } = shown;
    const first = Math.max(0, Math.min((last?.place ?? 0) - MOST_TILES / 2, order.length - MOST_TILES));
    const tile = (element: number, index: number): unknown => {
      const side = last && [last.place, last.place + 1].indexOf(first + index);
      const isMoved = side === 0 || side === 1;
      const slide =
        isMoved && last?.outcome === "swapped" && moves === frames.frame
          ? (side ? -100 : 100) * (1 - frames.arrival)
          : 0;
      return html`<li class="${isMoved ? "moved" : ""} ${pair?.includes(element) ? "asked" : ""}" .style=${`translate:${slide}%`}>${named(names[element], 8)}</li>`;
    };
    return html`<div class="chain-watch">${frames.buttons()}
      <p class="hint">${last ? `Move ${grouped(moves)} picks two neighbours: ${OUTCOMES[last.outcome]}.` : "Watch the Karzanov–Khachiyan chain swap neighbours."}</p>
      <ol class="tiles" aria-label="The chain’s order">${order.slice(first, first + MOST_TILES).map(tile)}</ol></div>`;
  }

  lens(): Lens {
    const selected = selectionOf(this.parts.state.scene);
    return {
      highlight: {
        tints: [
          { elements: selected.length === 1 ? selected : (this.pair ?? []), ink: "accent", solid: true },
        ],
      },
      caption: "",
      key: "",
      press: (element) => {
        this.select([...selected.filter((other) => other !== element), element].slice(-2));
        return false;
      },
      choose: () => false,
    };
  }

  private get names(): string[] {
    return namesOf(this.parts.state.scene);
  }

  private get pair(): number[] | undefined {
    const { state, calculations, exact } = this.parts;
    const selected = selectionOf(state.scene);
    if (selected.length >= 2) return selected.slice(-2);
    if (this.names.length < 2 || !exact.count.value) return undefined;
    const { value, refusal } = calculations.read("mostMisjudgedPair", methodIn(state.scene));
    return refusal ? [0, 1] : value;
  }

  private select(elements: number[]): void {
    this.parts.state.apply(withSelection, elements);
  }
}

/** Only what is certain reads 0% or 100%. */
function percent(share: number): string {
  if (share % 1 === 0) return `${100 * share}%`;
  return share < 0.0005 ? "under 0.1%" : share >= 0.9995 ? "over 99.9%" : `${(100 * share).toFixed(1)}%`;
}

export function chanceMarks(
  shares: ThreeShares[],
  exact: number | undefined,
  event: string,
  ink: Ink,
  width: number,
  height: number,
): Mark[] {
  const xAxis = logAxis(0, Math.log10(shares[shares.length - 1].samples), width / 110);
  const yAxis = {
    from: 0,
    to: 1,
    ticks: [0, 25, 50, 75, 100].map((at) => ({ at: at / 100, text: `${at}%` })),
  };
  const plot = new Plot({ left: 0, top: 0, right: width, bottom: height }, xAxis, yAxis, { right: 124 });
  const curves = [
    { field: "unweighted", text: "unweighted", ink: "line", strokeWidth: 2 },
    { field: "chain", text: "chain", ink: "text", strokeWidth: 1.3 },
    { field: "weighted", text: "self-normalised", ink, strokeWidth: 2.4 },
  ] as const;
  const ends = curves.map(
    ({ field, text, ink }): End => ({
      y: shares[shares.length - 1][field],
      text,
      ink: ink === "line" ? "muted" : ink,
      bold: field === "weighted",
    }),
  );
  return [
    ...plot.frame(`The chance that ${event}`, "samples", "The chance"),
    lines(exact === undefined ? [] : [plot.level(exact)], { stroke: "text", dashed: true, tag: "exact" }),
    ...curves.map(({ field, ink, strokeWidth }) =>
      lines(plot.curve(shares.map((row) => [Math.log10(row.samples), row[field]])), {
        stroke: ink,
        strokeWidth,
        tag: field,
      }),
    ),
    ...endLabels(
      plot,
      exact === undefined ? ends : [...ends, { y: exact, text: "exact (dashed)", ink: "text" }],
    ),
  ];
}
