// Work whose answer is kept under all that it depends on, so that a stale answer is known for one.
import { Latest } from "../../state/latest.ts";
import type { Page } from "./page.ts";

/** While a box is typed in, work waits for a pause of this length. */
const TYPING_MS = 250;

/** `show` puts an unfinished answer on show, and `soFar` is the last such of work that was stopped. */
type Work<T> = (signal: AbortSignal, show: (soFar: T) => void, soFar: T | undefined) => Promise<T>;

export class Job<T> {
  state: "running" | "stopped" | "done" | "failed" = "done";
  /** The answer, or as much of it as there is. */
  value: T | undefined;
  /** The latest `value` that there was, perhaps to an earlier question. */
  latest: T | undefined;
  error: unknown;
  private key: string | undefined;
  private work: Work<T> | undefined;
  private readonly runs = new Latest();

  constructor(private readonly page: Page) {}

  /** Starts the work, unless it was last started for the same `inputs`. */
  follow(inputs: unknown, work: Work<T>): this {
    const key = JSON.stringify(inputs);
    if (key !== this.key) {
      this.key = key;
      this.work = work;
      this.value = undefined;
      void this.run();
    }
    return this;
  }

  stop(): void {
    this.runs.renew();
    this.state = "stopped";
    this.page.redrawSoon();
  }

  /** Unfinished work is dropped, and starts again when it is next followed. */
  leave(): void {
    if (this.state !== "running") return;
    this.runs.renew();
    this.key = undefined;
  }

  async run(): Promise<void> {
    const { work, page } = this;
    if (!work) return;
    const signal = this.runs.renew();
    const show = (value: T): void => {
      if (signal.aborted) return;
      this.value = value;
      this.latest = value;
      page.redrawSoon();
    };
    this.state = "running";
    this.error = undefined;
    page.redrawSoon();
    try {
      if (page.address.typing) await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
      signal.throwIfAborted();
      show(await work(signal, show, this.value));
      if (!signal.aborted) this.state = "done";
    } catch (error) {
      if (signal.aborted) return;
      // Parts of the work may still be waiting for a worker.
      this.runs.renew();
      this.state = "failed";
      this.error = error;
      page.redrawSoon();
    }
  }
}
