// Back, Step and Play, for an experiment that goes on a frame at a time. The scene's `frame` holds the place.
import { html, type TemplateResult } from "lit";
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { whenever } from "../state/signals.ts";

/** A frame glides into place in this share of its time. */
const GLIDE = 0.7;

export class Frames {
  private isPlaying = false;
  private began = Number.NEGATIVE_INFINITY;
  private request = 0;

  /** With no `frame` in the scene, it rests at `usual`. After the `last`, Step begins again. */
  constructor(
    private readonly parts: Parts<"state" | "activity" | "redraw">,
    private readonly range: () => { last: number; usual: number; milliseconds: number },
  ) {
    whenever(
      () => [
        parts.state.scene.id,
        parts.state.scene.experiment,
        parts.state.scene.repeat,
        parts.activity.onScreen.value,
      ],
      () => Object.assign(this, { isPlaying: false }),
    );
  }

  get frame(): number {
    const { last, usual } = this.range();
    return Math.min(last, this.parts.state.scene.frame ?? usual);
  }

  /** How far the newest frame has glided, from 0 to 1. */
  get arrival(): number {
    const share = (performance.now() - this.began) / (GLIDE * this.range().milliseconds);
    return share >= 1 || !this.parts.activity.animated ? 1 : share * share * (3 - 2 * share);
  }

  readonly forward = (): void => {
    this.isPlaying = false;
    this.advance();
  };

  readonly back = (): void => {
    this.isPlaying = false;
    this.began = Number.NEGATIVE_INFINITY;
    this.parts.state.apply(withSettings, { frame: Math.max(0, this.frame - 1) });
  };

  buttons(): TemplateResult {
    const toggle = (): void => {
      this.isPlaying = !this.isPlaying;
      if (this.isPlaying) this.advance();
      this.parts.redraw();
    };
    return html`<span class="frames"><button aria-disabled=${this.frame === 0} @click=${this.back}>Back</button>
      <button class="primary" @click=${this.forward}>Step</button>
      <button @click=${toggle}>${this.isPlaying ? "Pause" : "Play"}</button></span>`;
  }

  private advance(): void {
    const { last } = this.range();
    const frame = this.frame < last ? this.frame + 1 : 0;
    // There is no last frame until the run has come in.
    this.isPlaying &&= frame < last || last === 0;
    this.began = performance.now();
    this.parts.state.apply(withSettings, { frame });
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(this.tick);
  }

  private readonly tick = (): void => {
    const isOver = performance.now() - this.began >= this.range().milliseconds;
    if (!isOver) this.request = requestAnimationFrame(this.tick);
    else if (this.isPlaying) this.advance();
    this.parts.redraw();
  };
}
