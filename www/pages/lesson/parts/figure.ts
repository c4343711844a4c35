// What a live figure needs beyond the element's own attributes.
import { startupHooks } from "../../../lab/hasse-lab.ts";
import type { HasseLabElement } from "../../../public.ts";
import { plural } from "../../../ui/words.ts";
import { drawingNamedBy } from "./poset.ts";

/** Applies `data-example`, `data-show` (shares, forest or plain) and `data-path` (names, top first). */
export function preset(figure: HasseLabElement): void {
  const { example, show, path } = figure.dataset;
  startupHooks.set(figure, async ({ lab, screen }) => {
    screen.plain = show === "plain";
    if (example) await lab.editor.load(async () => ({ drawing: await drawingNamedBy(figure) }));
    lab.showExtras({ shares: show === "shares", forest: show === "forest" });
    if (path) await lab.stepper.follow(path.split(" ").map((name) => lab.names.indexOf(name)));
  });
}

/** Keeps the mean of a figure's samples in `readout`, for the chapters that come before the charts. */
export function showMean(figure: HasseLabElement, readout: HTMLElement): void {
  const update = (): void => {
    const { samples, log10Mean } = figure.results;
    readout.textContent = samples
      ? `${(10 ** log10Mean).toFixed(2)}, from ${plural(samples, "sample")}`
      : "no samples yet";
  };
  for (const type of ["sample", "change"]) figure.addEventListener(type, update);
  update();
}
