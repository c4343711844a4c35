// How news of the state gets out: as a redraw, as words for a screen reader, and as the element's events.
import type { LitElement } from "lit";
import type { Drawing, PackedPoset, Poset } from "../generated/hasse_lab.js";
import type { HasseLabChange } from "../public.ts";
import type { Listener } from "../state/context.ts";
import type { Engine } from "../state/engine.ts";
import { Lab } from "../state/lab.ts";
import { coverCount, coverEnds } from "../state/poset.ts";
import { clipped } from "../ui/words.ts";

/** How often samples are drawn: while they grow fast, and once a logarithmic axis hardly moves. */
const [BRISK_REDRAW_MS, STEADY_REDRAW_MS] = [40, 300];

export class Events implements Listener {
  readonly lab: Lab;
  /** False while the element starts up, which is no change to tell of. */
  live = false;
  announcement = "";
  /** The drawing as relations, unless that is still being written. */
  posetText: string | undefined;
  /** Called before every render, and so after every change to the scene. */
  onUpdate: (() => void) | undefined;
  private sampleTimer: number | undefined;
  private changePending = false;

  readonly redraw = (): void => this.element.requestUpdate();

  constructor(
    private readonly element: LitElement,
    engine: Engine,
    drawing: Drawing,
  ) {
    this.lab = new Lab(engine, drawing, this);
  }

  announce(text: string): void {
    // The same words twice must still differ, or they would not be read again.
    this.announcement = clipped(text === this.announcement ? `${text}\u00a0` : text, 2000);
    this.redraw();
  }

  changed(meaning: boolean): void {
    this.redraw();
    if (this.live && meaning && !this.changePending) void this.tellOfChange();
  }

  sampled(): void {
    const tell = (): void => {
      this.sampleTimer = undefined;
      this.redraw();
      this.dispatch("sample", this.lab.track.estimate());
    };
    this.sampleTimer ??= setTimeout(tell, this.lab.run.steady ? STEADY_REDRAW_MS : BRISK_REDRAW_MS);
  }

  /** Brings `posetText` up to date with the drawing. */
  async rewrite(): Promise<void> {
    const { lab } = this;
    for (let settled: Promise<void> | undefined; settled !== lab.editor.settled; ) {
      settled = lab.editor.settled;
      await settled;
      const text = await lab.ask("write", ["relations"]).catch(() => undefined);
      // If another change has been asked for meanwhile, this text is out of date.
      if (settled === lab.editor.settled) this.posetText = text;
    }
  }

  /** Changes that come together make one event, by which time `poset` has the new text. */
  private async tellOfChange(): Promise<void> {
    this.changePending = true;
    await this.rewrite();
    this.changePending = false;
    const { poset } = this.lab.drawing;
    const detail: HasseLabChange = {
      ...this.lab.choices,
      // Built only if it is read, since it may have a million covers.
      get poset() {
        return posetOf(poset);
      },
    };
    this.dispatch("change", detail);
  }

  private dispatch(type: string, detail: unknown): void {
    this.element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

function posetOf(poset: PackedPoset): Poset {
  const cover = (_: unknown, index: number): [string, string] => {
    const [upper, lower] = coverEnds(poset, index);
    return [poset.elements[upper], poset.elements[lower]];
  };
  return { elements: [...poset.elements], covers: Array.from({ length: coverCount(poset) }, cover) };
}
