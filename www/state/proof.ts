// The proven range of a poset that is too hard to count, as it narrows.
import { signal } from "@preact/signals-core";
import type { PackedPoset, ProvenRange } from "../generated/hasse_lab.js";
import { messageOf } from "../workers/errors.ts";
import type { Pool } from "../workers/pool.ts";
import type { Activity } from "./activity.ts";
import { Latest } from "./latest.ts";

export class Proof {
  readonly range = signal<ProvenRange | undefined>(undefined);
  readonly state = signal<"unasked" | "running" | "stopped" | "done">("unasked");
  /** Why it can go no further. */
  refusal: string | undefined;
  /** Each stage ends at a narrower range. */
  private stage = 0;
  private readonly calls = new Latest();

  constructor(
    private readonly pool: Pool,
    private readonly poset: PackedPoset,
    private readonly activity: Activity,
  ) {}

  /** Goes on from where it was stopped, or to the next stage. */
  start(): void {
    const range = this.range.peek();
    if (range && this.state.peek() === "done") {
      this.stage++;
      this.range.value = { ...range, progress: 0 };
    }
    this.state.value = "running";
    void this.narrow(this.calls.renew());
  }

  /** The range so far holds, wherever it is stopped. */
  stop(): void {
    this.calls.renew();
    if (this.state.peek() === "running") this.state.value = "stopped";
  }

  private async narrow(stopped: AbortSignal): Promise<void> {
    try {
      do {
        await this.activity.untilOnScreen();
        const pairs = this.range.value?.interval.pairs ?? 0;
        this.range.value = await this.pool.askAbout(this.poset, "prove", [this.stage, pairs], stopped);
      } while (this.range.value.progress < 1);
      this.state.value = "done";
    } catch (error) {
      if (stopped.aborted) return;
      this.refusal = messageOf(error);
      this.state.value = "stopped";
    }
  }
}
