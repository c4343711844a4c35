// Samples pile up on their estimates, beside a chart of their mean.
import { max, ticks } from "d3-array";
import { html, render } from "lit";
import { type Axis, logAxis } from "../../../chart/axes.ts";
import { Plot } from "../../../chart/plot.ts";
import type { Pile } from "../../../generated/hasse_lab.js";
import { corners, label, lines, type Mark } from "../../../picture/marks.ts";
import { grouped, plural } from "../../../ui/words.ts";
import { pool } from "../../../workers/browser.ts";
import { type LessonPoset, UNIFORM } from "../parts/poset.ts";
import { Chart } from "./chart.ts";

const MOST_SAMPLES = 3000;
/** The samples come one at a time at first, and then each frame adds this share. */
const GROWTH = 0.06;
const FRAME_MS = 110;

function evenAxis(to: number, count: number): Axis {
  return {
    from: 0,
    to,
    ticks: ticks(0, to, count)
      .filter(Number.isInteger)
      .map((at) => ({ at, text: grouped(at) })),
  };
}

function stackMarks({ stacks, means }: Pile, estimates: number[], width: number, height: number): Mark[] {
  const across = {
    from: 0,
    to: 1.3 * Math.max(...estimates),
    ticks: estimates.map((at) => ({ at, text: String(at) })),
  };
  const plot = new Plot(
    { left: 0, top: 0, right: width, bottom: height },
    across,
    evenAxis(1.15 * Math.max(8, max(stacks, ([, times]) => times) ?? 0), 4),
  );
  const half = Math.min(18, (plot.at(estimates[1], 0).x - plot.at(estimates[0], 0).x) / 2 - 1);
  // While there are few, each sample is a brick of its own.
  const bricks = stacks.flatMap(([estimate, times]) => {
    const each = (means.at(-1)?.[0] ?? 0) > 60 ? times : 1;
    return Array.from({ length: times / each }, (_, below) => {
      const foot = plot.at(estimate, below * each);
      const head = plot.at(estimate, (below + 1) * each);
      return corners({
        left: foot.x - half,
        right: foot.x + half,
        top: Math.min(head.y + 1, foot.y - 1),
        bottom: foot.y,
      });
    });
  });
  return [
    ...plot.frame("How often each estimate came", "estimate"),
    lines(bricks, { fill: "accent", opacity: 0.75, tag: "pile" }),
  ];
}

function meanMarks({ means }: Pile, count: number, width: number, height: number): Mark[] {
  const plot = new Plot(
    { left: 0, top: 0, right: width, bottom: height },
    logAxis(0, 1.25 * Math.log10(MOST_SAMPLES), 4),
    evenAxis(2 * count, 4),
    { right: 24 },
  );
  return [
    ...plot.frame("Their mean so far", "samples"),
    lines([plot.level(count)], { stroke: "text", dashed: true }),
    label("L", { x: plot.area.right + 10, y: plot.at(0, count).y }, { size: 14, fill: "text" }),
    lines(plot.curve(means.map(([samples, mean]) => [Math.log10(samples), mean])), {
      stroke: "accent",
      strokeWidth: 2.2,
      tag: "mean",
    }),
  ];
}

export async function showPile(frame: HTMLElement, poset: LessonPoset): Promise<void> {
  const { leaves, total } = await poset.leafTable(UNIFORM);
  const estimates = [...new Set(leaves.map(({ estimate }) => Math.round(estimate)))].sort((a, b) => a - b);
  const plots = [0, 1].map(() => Object.assign(document.createElement("div"), { className: "plot" }));
  const [left, right] = plots.map((plot) => new Chart(plot));
  let seed = 1;
  let samples = 0;
  let falling = false;
  let timer: number | undefined;

  const draw = async (): Promise<void> => {
    const pile = await pool.askAbout(poset.drawing.poset, "pile", [UNIFORM, seed, samples]);
    const [drawn, mean] = pile.means.at(-1) ?? [];
    render(
      html`<div class="pair">${plots}</div>
        <div class="control"><button class="primary" @click=${toggle}>${falling ? "Pause" : samples === MOST_SAMPLES ? "Try again" : "Drop samples"}</button>
          <p aria-live=${falling ? "off" : "polite"}>${drawn ? html`The mean of ${plural(drawn, "sample")} is <b class="ink-accent">${mean?.toFixed(2)}</b>.` : "There are no samples yet."}</p></div>`,
      frame,
    );
    left.show((width, height) => stackMarks(pile, estimates, width, height));
    right.show((width, height) => meanMarks(pile, total, width, height));
  };
  const fall = (): void => {
    samples = Math.min(MOST_SAMPLES, Math.ceil(samples * (1 + GROWTH)) || 1);
    falling = samples < MOST_SAMPLES;
    if (falling) timer = setTimeout(fall, FRAME_MS);
    void draw();
  };
  const toggle = (): void => {
    clearTimeout(timer);
    if (samples === MOST_SAMPLES) {
      seed = seed + 1;
      samples = 0;
    }
    falling = !falling;
    if (falling) fall();
    else void draw();
  };
  await draw();
}
