// The proven range of a poset that is too hard to count, as it narrows.
import type { ProvenRange } from "../generated/hasse_lab.js";
import { messageOf } from "../workers/errors.ts";
import type { Context } from "./context.ts";
import { Latest } from "./latest.ts";

export class Proof {
  range: ProvenRange | undefined;
  /** Why it can go no further. */
  refusal: string | undefined;
  state: "unasked" | "running" | "stopped" | "done" = "unasked";
  /** Each stage ends at a narrower range. */
  private stage = 0;
  private readonly calls = new Latest();

  constructor(private readonly lab: Context) {}

  /** Goes on from where it was stopped, or to the next stage. */
  start(): void {
    if (this.state === "running") return;
    if (this.state === "done") this.stage++;
    if (this.range && this.state === "done") this.range = { ...this.range, progress: 0 };
    this.state = "running";
    void this.narrow(this.calls.renew());
  }

  /** The range so far holds, wherever it is stopped. */
  stop(): void {
    this.calls.renew();
    if (this.state === "running") this.state = "stopped";
  }

  private async narrow(signal: AbortSignal): Promise<void> {
    const { lab } = this;
    while (this.state === "running") {
      try {
        await lab.rest.over;
        this.range = await lab.ask("prove", [this.stage, this.range?.interval.pairs ?? 0], signal);
        if (this.range.progress === 1) this.state = "done";
      } catch (error) {
        if (signal.aborted) return;
        [this.refusal, this.state] = [messageOf(error), "stopped"];
      }
      lab.listener.redraw();
    }
  }
}
