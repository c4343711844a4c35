// While a run goes on, some of its samples are shown falling down the tree.
import type { Instant } from "./beat.ts";
import type { Context } from "./context.ts";
import { Latest } from "./latest.ts";
import type { Run } from "./run.ts";

const [LEVEL_MS, LANDED_MS] = [70, 350];
/** Of a longer path, only the top would be in view. */
const MOST_LEVELS = 12;

interface RainContext extends Context {
  readonly run: Run;
  readonly sharesShown: boolean;
  readonly stepper: { readonly animated: boolean };
}

export class Rain {
  /** The sample that is falling. */
  instant: Instant | undefined;
  private readonly showers = new Latest();
  private falling = false;

  constructor(private readonly lab: RainContext) {}

  /** It is wanted only while there is a tree to show it in. */
  keepUp(wanted: boolean): void {
    if (wanted === this.falling) return;
    const signal = this.showers.renew();
    [this.falling, this.instant] = [wanted, undefined];
    if (wanted) void this.fall(signal);
  }

  private async fall(signal: AbortSignal): Promise<void> {
    const { lab } = this;
    const wait = (milliseconds: number): Promise<unknown> =>
      new Promise((done) => setTimeout(done, milliseconds));
    while (!signal.aborted) {
      await lab.rest.over;
      const { seed, ...method } = lab.choices;
      const latest = Math.max(0, lab.run.samples - 1);
      const walk = await lab.ask("walk", [method, seed, latest, [], lab.sharesShown], signal).catch(() => {});
      const levels = Math.min(MOST_LEVELS, walk?.steps.length ?? 0);
      for (
        let index = lab.stepper.animated ? 0 : levels - 1;
        walk && index < levels && !signal.aborted;
        index++
      ) {
        this.instant = { walk, index, beat: "delete" };
        lab.listener.redraw();
        await wait(LEVEL_MS);
      }
      await wait(lab.stepper.animated ? LANDED_MS : 4 * LANDED_MS);
    }
  }
}
