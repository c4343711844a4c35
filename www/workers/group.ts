// A queue of jobs, and the threads that work through it.
import type { Call, Reply } from "./calls.ts";
import { messageOf } from "./errors.ts";

/** A cancelled call gets this long to finish, since that is cheaper than a new worker. */
const GRACE_MS = 120;
/** WebAssembly's memory never shrinks, so an idle worker is ended to give it back. */
const IDLE_MS = 15_000;

/** One place where calls run, one at a time. */
export interface Thread {
  run(call: Call): Promise<Reply>;
  /** Ends the thread, and any call that it is running. The page's own thread cannot be ended. */
  end?(): void;
}

interface Job {
  call: Call;
  signal: AbortSignal | undefined;
  settle(reply: Reply): void;
}

export interface GroupOwner {
  start(): Promise<Thread>;
  crashed(): void;
  inUse(): boolean;
}

export class WorkerGroup {
  private readonly queue: Job[] = [];
  private readonly idle: Thread[] = [];
  private busy = 0;
  private idleTimer: number | undefined;

  constructor(
    private readonly size: number,
    private readonly owner: GroupOwner,
  ) {}

  /** Always resolves, whatever becomes of the threads. */
  run(call: Call, signal: AbortSignal | undefined): Promise<Reply> {
    return new Promise((settle) => {
      this.queue.push({ call, signal, settle });
      if (this.busy < this.size) void this.work();
    });
  }

  endIdleThreads(): void {
    for (const thread of this.idle.splice(0)) thread.end?.();
  }

  private async work(): Promise<void> {
    this.busy++;
    clearTimeout(this.idleTimer);
    for (let job = this.queue.shift(); job; job = this.queue.shift()) {
      let reply = await this.runOnce(job);
      if ("crash" in reply && !job.signal?.aborted) {
        this.owner.crashed();
        // Whatever ended this one may have hurt the others too, so the second try gets a new worker.
        this.endIdleThreads();
        reply = await this.runOnce(job);
      }
      job.settle(reply);
    }
    if (--this.busy === 0)
      this.idleTimer = setTimeout(() => this.endIdleThreads(), this.owner.inUse() ? IDLE_MS : 0);
  }

  private async runOnce({ call, signal }: Job): Promise<Reply> {
    if (signal?.aborted) return { crash: "Cancelled." };
    const thread = this.idle.pop() ?? (await this.owner.start());
    let deadline: number | undefined;
    const cancel = (): void => {
      deadline = setTimeout(() => thread.end?.(), GRACE_MS);
    };
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    const reply = await thread.run(call).catch((error): Reply => ({ crash: messageOf(error) }));
    signal?.removeEventListener("abort", cancel);
    clearTimeout(deadline);
    if ("crash" in reply) thread.end?.();
    // The page's own thread is not kept, so that the next job may get a worker.
    else if (thread.end) this.idle.push(thread);
    return reply;
  }
}
